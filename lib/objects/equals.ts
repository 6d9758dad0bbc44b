import { isObject } from '../registry/classes.js';
import { findContents } from './contents.js';
import { PairSet } from './pair-set.js';
import { equalsInAnyOrder } from './refinement.js';

/** Two values to compare. `isGuess`: they lie under members of sets or maps that might also pair up otherwise. */
type Pair = readonly [a: unknown, b: unknown, isGuess: boolean];

/**
 * Whether two objects are of the same class and equal in their declared, non-transient instance fields.
 * It looks deep into declared classes, arrays, plain objects, `Date`, `Map` and `Set`, and is safe on cycles.
 * Enum constants and instances without declared fields are equal only to themselves.
 */
export function equals(a: unknown, b: unknown): boolean {
  return equalsAssuming(a, b, new PairSet());
}

/** Takes the pairs in `assumed` as equal, and adds those that it finds equal. */
export function equalsAssuming(a: unknown, b: unknown, assumed: PairSet): boolean {
  const before = assumed.size;
  const pairs: Pair[] = [[a, b, false]];
  // Iteration also visits the pairs that `expand` adds, so no depth overflows the call stack.
  for (const pair of pairs) {
    if (expand(pair, pairs, assumed)) continue;
    assumed.truncate(before);
    const [, , isGuess] = pair;
    return isGuess && equalsInAnyOrder(a, b);
  }
  return true;
}

/** Adds the pairs on which this one depends, or returns false if it differs already. */
function expand([a, b, isGuess]: Pair, pairs: Pair[], assumed: PairSet): boolean {
  // As in a `Set`: `NaN` is `NaN`, and `0` is `-0`.
  if (a === b || Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  // A pair that is met again is equal unless its first meeting shows otherwise.
  if (assumed.has(a, b)) return true;
  assumed.add(a, b);

  const [x, y] = [findContents(a), findContents(b)];
  if (!x || !y) return false;
  if (x.shape !== y.shape || x.parts.length !== y.parts.length || x.entries?.size !== y.entries?.size)
    return false;
  x.parts.forEach((part, index) => pairs.push([part, y.parts[index], isGuess]));
  const [mine, theirs] = [x.entries, y.entries];
  if (!mine || !theirs) return true;

  // Keys that only one side has are paired in order, which is right for a copy.
  const spare = [...theirs.keys()].filter((key) => !mine.has(key)).reverse();
  for (const [key, value] of mine) {
    const partner = theirs.has(key) ? key : spare.pop();
    const isOpen = isGuess || isObject(key);
    pairs.push([key, partner, isOpen], [value, theirs.get(partner), isOpen]);
  }
  return true;
}
