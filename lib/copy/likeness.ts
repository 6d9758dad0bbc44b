import type { CompareRule } from '../compare/comparison-rules.js';
import { mayBeEqual } from '../compare/contents.js';
import { findContents } from '../compare/find-contents.js';
import { isConstant } from '../items/constants.js';
import { isObject } from '../language/objects.js';
import { isSameValue } from '../language/sameness.js';

/** Getters may give ever new objects, so the look ends here. */
const DEEPEST = 4;

/** Gives the copy that was made of an object, if there is one. */
export type FindCopy = (original: unknown) => unknown;

/** Whether a copy's value is like the original's, or `undefined` if that cannot be told, as of two objects without fields. */
export function likeness(
  a: unknown,
  b: unknown,
  rule?: CompareRule,
  findCopy?: FindCopy,
  depth = 0,
): boolean | undefined {
  if (isSameValue(a, b) || (isObject(b) && findCopy?.(a) === b)) return true;
  try {
    const [x, y] = [findContents(a, rule), findContents(b, rule)];
    if (!x || !y)
      return [a, b].every((each) => Object(each) === each && !isConstant(each)) ? undefined : false;
    if (!mayBeEqual(x, y)) return false;
    if (depth === DEEPEST) return undefined;
    const verdicts = x.parts.map((part, index) =>
      likeness(part, y.parts[index], x.ruleAt?.(index), findCopy, depth + 1),
    );
    if (verdicts.includes(false) && !x.isUnordered) return false;
    return verdicts.every(Boolean) || undefined;
  } catch {
    // A getter that throws.
    return undefined;
  }
}
