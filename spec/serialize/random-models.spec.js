import { expect } from 'chai';
import { defineFields, equals, FieldError, getFields } from 'declared-fields';
import { DecodeError, fromPlain, patch, setCodegen, toPlain } from 'declared-fields/serialize';
import fc from 'fast-check';
import { holds } from '../support/property.js';
import { Dice, seeds } from '../support/random/dice.js';
import { Target, TARGETS } from '../support/random/leaves.js';
import { disguise, randomModel, randomOptions, SECRET } from '../support/random/models.js';
import { mutate } from '../support/random/mutate.js';

const resolve = (_, id) => TARGETS.find((target) => target.id === id);

/** Holds for random models on both routes, which must come to the same result. Gives the kinds of result that were seen. */
function holdsOnBothRoutes(runs, test) {
  const kinds = new Set();
  const property = fc.property(seeds, (seed) => {
    const [compiled, closures] = [true, false].map((isCompiled) => {
      setCodegen(isCompiled);
      const dice = new Dice(seed);
      return test(randomModel(dice), randomOptions(dice), dice);
    });
    expect(compiled).to.eql(closures);
    kinds.add(typeof compiled);
  });
  holds(property, runs);
  return [...kinds];
}

/** Every object that can be reached, and every value that each holds. */
function stateOf(root) {
  const objects = new Set([root]);
  const state = [];
  for (const object of objects) {
    const values = [
      ...Object.entries(object),
      ...(object.entries?.() ?? []),
      ...getFields(object).map((field) => [field.get(object)]),
    ].flat();
    state.push(...values);
    for (const value of values) if (typeof value === 'object' && value) objects.add(value);
  }
  return state;
}

describe('random models with every type, setting and option', () => {
  afterEach(() => setCodegen(true));

  it('come back equal from JSON, with their references linked', () => {
    holdsOnBothRoutes(500, ({ type, draw }, options) => {
      const Root = defineFields(class Root {}, { value: { type }, targets: { type: [Target] } });
      const root = Object.assign(new Root(), { value: draw(), targets: TARGETS });
      const text = JSON.stringify(toPlain(root, options));
      expect(equals(fromPlain(Root, JSON.parse(text), options), root), text).to.equal(true);
      expect(JSON.stringify(toPlain(root, { ...options, as: Root }))).to.equal(text);
      return text;
    });
  });

  it('never have a hidden value written, whatever holds it', () => {
    const kinds = holdsOnBothRoutes(1000, ({ type, draw }, options, dice) => {
      const Root = defineFields(class Root {}, { value: { type } });
      const root = Object.assign(new Root(), { value: draw({ hasSecrets: true, disguise }) });
      try {
        const text = JSON.stringify(toPlain(root, dice.oneIn(3) ? { ...options, as: Root } : options));
        expect(text).not.to.include(SECRET);
        return text;
      } catch (error) {
        if (!(error instanceof FieldError)) throw error;
        expect([error.code, error.message.includes(SECRET)], error.message).to.eql(['ENCODE', false]);
        return [error.message];
      }
    });
    expect(kinds).to.have.members(['string', 'object']);
  });

  it('are left as they were by a refused patch, and by one with their own data', () => {
    const kinds = holdsOnBothRoutes(700, ({ draw }, chosen, dice) => {
      const options = {
        ...chosen,
        resolve,
        coerce: dice.oneIn(4),
        create: dice.pick(undefined, () => undefined),
      };
      const object = draw({ hasSecrets: true });
      const before = stateOf(object);
      try {
        patch(object, mutate(toPlain(draw(), options), dice), options);
      } catch (error) {
        if (!(error instanceof DecodeError)) throw error;
        expect(stateOf(object), error.message).to.have.ordered.members(before);
        return error.issues;
      }
      const text = JSON.stringify(toPlain(object, options));
      if (!options.coerce)
        expect(JSON.stringify(toPlain(patch(object, JSON.parse(text), options), options))).to.equal(text);
      return text;
    });
    expect(kinds).to.have.members(['string', 'object']);
  });

  it('give an instance that can be written, or a DecodeError, for input with slips in it', () => {
    const kinds = holdsOnBothRoutes(700, ({ type, draw }, chosen, dice) => {
      const options = { ...chosen, resolve, coerce: dice.oneIn(3) };
      const plain = mutate(mutate(toPlain(draw(), options), dice), dice);
      const text = JSON.stringify(plain);
      try {
        return JSON.stringify(toPlain(fromPlain(type, plain, options), options));
      } catch (error) {
        if (!(error instanceof DecodeError)) throw error;
        return error.issues;
      } finally {
        expect(JSON.stringify(plain)).to.equal(text);
      }
    });
    expect(kinds).to.have.members(['string', 'object']);
  });
});
