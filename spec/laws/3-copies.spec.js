// A copy equals its source and shares nothing mutable that the library can look into. With changes, it differs in
// those and in what the class derives from them.
import { expect } from 'chai';
import { clone, diff, equals, getFields, withFields } from 'declared-fields';
import { reactive } from 'vue';
import { holdsOnBothRoutes } from '../support/random/both-routes.js';
import { Target } from '../support/random/leaves.js';
import { traitsOf, unlessOutOfReach } from '../support/random/models.js';
import { changingWith } from '../support/random/small-patch.js';
import { changedPaths, objectsIn, stateOf } from '../support/random/state.js';

const mutablePartsOf = (root) => objectsIn(root, (value) => value instanceof Target);

describe('random models, copied', () => {
  it('have a clone that is equal and shares nothing mutable', () => {
    const kinds = holdsOnBothRoutes(500, ({ draw }) => {
      const original = draw({ hasSecrets: true });
      const copy = unlessOutOfReach(original, () => clone(original));
      if (!copy) return undefined;
      expect(stateOf(copy)).to.eql(stateOf(original));
      const parts = mutablePartsOf(original);
      expect([equals(copy, original), [...mutablePartsOf(copy)].filter((part) => parts.has(part))]).to.eql([
        true,
        [],
      ]);
      return 'copied';
    });
    expect(kinds).to.have.members(['string', 'undefined']);
  });

  it('have the same clone inside a reactive proxy', () => {
    const kinds = holdsOnBothRoutes(300, ({ draw }) => {
      const original = draw({ hasSecrets: true });
      const state = stateOf(original);
      // A #private field cannot be read through a Proxy, and Vue hides the key __proto__.
      const isPrivate = [...objectsIn(original)].some((each) => traitsOf(each).hasPrivateState);
      if (
        isPrivate ||
        /__proto__/.test(Object.keys(state).join()) ||
        Object.values(state).some((each) => /^[x5]$/.test(each))
      )
        return undefined;
      const copy = unlessOutOfReach(original, () => clone(reactive(original)));
      if (copy) expect(stateOf(copy)).to.eql(state);
      return copy && 'copied';
    });
    expect(kinds).to.include('string');
  });

  it('have a copy with a change that differs in that, and in what follows from it', () => {
    const kinds = holdsOnBothRoutes(600, ({ draw }, _, dice) => {
      const original = dice.pick(
        ...[...objectsIn(draw({ hasSecrets: true }))].filter((each) => 'guarded' in each),
      );
      const before = stateOf(original);
      const offered = [
        ['guarded', 7, 'number 7'],
        ['title', ' new', 'string new'],
        ['password', 'new', 'string #new'],
        ['banned', true, 'boolean true'],
      ];
      const fits = ([name]) =>
        (getFields(original).some((field) => field.name === name) &&
          !original.constructor.name.match(/^(Pick|Omit|Partial)/)) ||
        name === 'guarded';
      const [name, value, shown] = dice.pick(...offered.filter(fits));
      const copy = unlessOutOfReach(original, () => withFields(original, { [name]: value }));
      if (!copy) return undefined;
      const after = stateOf(copy);
      expect(after[`/${name}`]).to.equal(shown);
      expect(changingWith(name).map((each) => `/${each}`)).to.include.members(changedPaths(before, after));
      if (name === 'guarded' && original.total !== undefined) expect(copy.total).to.equal(14);
      expect(stateOf(original)).to.eql(before);
      return 'copied';
    });
    expect(kinds).to.have.members(['string', 'undefined']);
  });

  it('have an element diff that is empty exactly when they are equal', () => {
    const kinds = holdsOnBothRoutes(400, ({ draw }) => {
      const [a, b] = [draw(), draw()];
      expect(diff(a, b, { elements: true }).length === 0).to.equal(equals(a, b));
      return equals(a, b) || 'differ';
    });
    expect(kinds).to.have.members(['boolean', 'string']);
  });
});
