import type { ComparisonRule } from './comparison-rules.js';

/** All that counts when a value is compared: two values are equal if their contents are. */
export interface Contents {
  /** Equal values have the very same shape. */
  readonly shape: unknown;
  /** Compared one to one. */
  readonly parts: readonly unknown[];
  /** The rule for each part. */
  readonly ruleAt?: (index: number) => ComparisonRule | undefined;
  /** Whether the parts may pair up in any order. */
  readonly isUnordered?: boolean;
  /** What cannot be taken apart, with the function that compares it for this shape. */
  readonly whole?: { readonly value: unknown; equals(a: unknown, b: unknown): boolean };
}

/** A part that is no value of the user's, such as an entry of a `Map`. */
export class Piece {
  constructor(readonly contents: Contents) {}
}

/** Whether two values are equal as far as can be told without comparing their parts. */
export function mayBeEqual(a: Contents, b: Contents): boolean {
  return (
    a.shape === b.shape &&
    a.parts.length === b.parts.length &&
    (!a.whole || a.whole.equals(a.whole.value, b.whole?.value))
  );
}
