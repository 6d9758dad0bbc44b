import { expect } from 'chai';
import { setCodegen } from 'declared-fields/serialize';
import fc from 'fast-check';
import { holds } from '../property.js';
import { Dice, seeds } from './dice.js';
import { randomModel, randomOptions } from './models.js';

/**
 * Holds for random models with and without code generation, which must come to the same result. Gives the kinds of
 * result that were seen, so that a test can tell that it has met both good and refused calls.
 */
export function holdsOnBothRoutes(runs, test, form) {
  const kinds = new Set();
  const property = fc.property(seeds, (seed) => {
    const [compiled, closures] = [true, false].map((isCompiled) => {
      setCodegen(isCompiled);
      const dice = new Dice(seed);
      return test(randomModel(dice, form), randomOptions(dice), dice);
    });
    expect(compiled).to.eql(closures);
    kinds.add(typeof compiled);
  });
  try {
    holds(property, runs);
  } finally {
    setCodegen(true);
  }
  return [...kinds];
}
