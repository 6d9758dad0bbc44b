import { expect } from 'chai';
import { clone, diff, Enum, equals } from 'declared-fields';
import fc from 'fast-check';
import { holds } from '../support/property.js';
import { Dice, seeds } from '../support/random/dice.js';
import { Target } from '../support/random/leaves.js';
import { randomModel } from '../support/random/models.js';

/** The objects that a copy must not share: all but constants, codec values and the targets of references. */
function mutableParts(root) {
  const parts = new Set([root]);
  for (const part of parts) {
    const held =
      part instanceof Map
        ? [...part.keys(), ...part.values()]
        : part instanceof Set
          ? part
          : Object.values(part);
    for (const value of held) {
      if (typeof value !== 'object' || !value || value instanceof Enum || value instanceof Target) continue;
      if (value.constructor.name !== 'Sealed') parts.add(value);
    }
  }
  return parts;
}

describe('random models with every type, setting and option', () => {
  it('have a clone that is equal and shares nothing mutable', () => {
    const property = fc.property(seeds, (seed) => {
      const original = randomModel(new Dice(seed)).draw({ hasSecrets: true });
      const copy = clone(original);
      const parts = mutableParts(original);
      expect([equals(copy, original), [...mutableParts(copy)].filter((part) => parts.has(part))]).to.eql([
        true,
        [],
      ]);
    });
    holds(property, 1000);
  });

  it('have an element diff that is empty exactly when they are equal', () => {
    const outcomes = new Set();
    const property = fc.property(seeds, (seed) => {
      const { draw } = randomModel(new Dice(seed));
      const [a, b] = [draw(), draw()];
      expect(diff(a, b, { elements: true }).length === 0).to.equal(equals(a, b));
      outcomes.add(equals(a, b));
    });
    holds(property, 1000);
    expect(outcomes.size).to.equal(2);
  });
});
