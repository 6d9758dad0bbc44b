// A `check` refuses by throwing. These tell when it has tried to do so by what it returns.
import { isPlainObject } from '../language/objects.js';

/** Whether a `check` has said no without throwing. A zero is left out: it is what a first `count++` gives. */
export function isNo(verdict: unknown): boolean {
  return verdict === false || verdict === null || verdict === '';
}

/** Whether a `check` has returned what it should have thrown: an error, a list of them, or a failed `safeParse`. */
export function isReport(verdict: unknown): boolean {
  if (Array.isArray(verdict)) return verdict.length > 0;
  return verdict instanceof Error || (isPlainObject(verdict) && verdict.success === false);
}
