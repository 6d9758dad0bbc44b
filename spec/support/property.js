import fc from 'fast-check';

/** Runs a property from a fixed seed. `SEED=7 RUNS=20` takes another seed and twenty times as many runs. */
export function holds(property, runs) {
  const { SEED = 2026, RUNS = 1 } = process.env;
  fc.assert(property, { seed: Number(SEED), numRuns: Math.ceil(runs * Number(RUNS)) });
}
