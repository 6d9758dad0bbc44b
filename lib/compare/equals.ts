import type { CompareRule } from './comparison-rules.js';
import { Comparison } from './comparison.js';
import { quickEquals } from './quick-equals.js';

/**
 * Whether two objects are of the same class and equal in their declared, non-transient instance fields.
 * It looks deep into declared classes, arrays, plain objects, `Date`, `Map`, `Set`, `URL` and binary data, and is safe
 * on cycles. Other instances go by their codec. Without one they, like enum constants, are equal only to themselves.
 *
 * @example
 * equals(new User('Ada'), new User('Ada')); // => true
 * equals(new User('Ada'), new User('Grace')); // => false
 */
export function equals(a: unknown, b: unknown): boolean {
  return equalsUnder(undefined, a, b);
}

/** As `equals`, for the values of a field with this rule. */
export function equalsUnder(rule: CompareRule | undefined, a: unknown, b: unknown): boolean {
  const verdict = quickEquals(a, b, rule);
  if (verdict !== undefined) return verdict;
  const comparison = new Comparison(a, b, rule);
  return comparison.areEqual(...comparison.roots);
}
