// A patch changes what it names and nothing else, all or none.
import { expect } from 'chai';
import { getFields, PartialClass } from 'declared-fields';
import { DecodeError, fromPlain, patch, schemaOf, toPlain } from 'declared-fields/serialize';
import { holdsOnBothRoutes } from '../support/random/both-routes.js';
import { define } from '../support/random/leaves.js';
import { traitsOf, unlessOutOfReach } from '../support/random/models.js';
import { mutate } from '../support/random/mutate.js';
import { changingWith, smallPatch } from '../support/random/small-patch.js';
import { changedPaths, goesBothWays, objectsIn, stateOf } from '../support/random/state.js';

/** Puts a spread copy in the place of the last object on the way, where that loses nothing and can be told by its keys. */
function spreadLast(way) {
  const [holder, field] = way.at(-1) ?? [];
  const object = holder && field.get(holder);
  const isPlain =
    object &&
    !traitsOf(object).hasPrivateState &&
    !('serial' in object) &&
    !Object.hasOwn(object, '__proto__');
  if (isPlain && !Object.isFrozen(holder) && field.type === object.constructor)
    define(holder, field.key, { ...object });
}

describe('random models, patched', () => {
  it('change only in the field that a patch names, and in what follows from it', () => {
    const kinds = holdsOnBothRoutes(800, ({ draw }, options, dice) => {
      const object = draw({ hasSecrets: true });
      const before = stateOf(object);
      const { data, way, path, name, value } = smallPatch(object, options, dice);
      const excuse = [...objectsIn(object)];
      if (dice.oneIn(3)) spreadLast(way);
      const isDone = unlessOutOfReach(excuse, () => patch(object, data, options));
      if (!isDone) return undefined;
      const after = stateOf(object);
      expect(after[`${path}/${name}`]).to.match(new RegExp(` #?${value}$`));
      expect(changingWith(name).map((each) => `${path}/${each}`)).to.include.members(
        changedPaths(before, after),
      );
      return 'patched';
    });
    expect(kinds).to.include('string');
  });

  it('are left as they were by a refused patch, and by one with their own data', () => {
    const kinds = holdsOnBothRoutes(500, ({ draw }, chosen, dice) => {
      const options = { ...chosen, coerce: dice.oneIn(4), create: dice.pick(undefined, () => undefined) };
      const object = draw({ hasSecrets: true });
      const before = [stateOf(object), [...objectsIn(object)]];
      try {
        patch(object, mutate(toPlain(draw(), options), dice), options);
      } catch (error) {
        if (!(error instanceof DecodeError)) unlessOutOfReach(object, () => expect.fail(error.message));
        expect(stateOf(object), error.message).to.eql(before[0]);
        expect([...objectsIn(object)]).to.have.ordered.members(before[1]);
        return error.issues ?? [];
      }
      const state = stateOf(object, goesBothWays);
      if (!options.coerce) {
        unlessOutOfReach(object, () => patch(object, toPlain(object, options), options));
        expect(stateOf(object, goesBothWays)).to.eql(state);
      }
      return JSON.stringify(state);
    });
    expect(kinds).to.have.members(['string', 'object']);
  });

  it('take from an instance of their partial class what they take from its data', () => {
    const kinds = holdsOnBothRoutes(300, ({ type, draw }, chosen) => {
      const options = { ...chosen, unknown: 'ignore' };
      const source = draw();
      // A derived class has no #private field.
      if (getFields(type).some(({ isPrivate }) => isPrivate)) return undefined;
      const plain = toPlain(source, options);
      const update = fromPlain(PartialClass(type), plain, options);
      const [byData, byInstance] = [plain, update].map((given) =>
        unlessOutOfReach(source, () => stateOf(patch(new type(), given, options), goesBothWays)),
      );
      if (byInstance) expect(byInstance).to.eql(byData);
      return byInstance && 'patched';
    });
    expect(kinds).to.include('string');
  });

  it('keep what an instance of their partial class was not given, however deep', () => {
    const kinds = holdsOnBothRoutes(600, ({ type, draw }, options, dice) => {
      const object = draw();
      const { data, way, path } = smallPatch(object, options, dice);
      if (way.length === 0 || getFields(type).some(({ isPrivate }) => isPrivate)) return undefined;
      // Only the partial class itself is partial, so what it holds may lack a required field.
      const { value: update } = schemaOf(PartialClass(type), options)['~standard'].validate(data);
      const levelOf = (state) => state[`${path}/level`];
      const before = levelOf(stateOf(object));
      if (!update || !before) return undefined;
      if (!unlessOutOfReach([...objectsIn(object)], () => patch(object, update, options))) return undefined;
      expect(levelOf(stateOf(object))).to.equal(before);
      return 'patched';
    });
    expect(kinds).to.include('string');
  });
});
