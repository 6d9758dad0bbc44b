// Ordinary data is shallow and in order, so plain recursion decides it without the bookkeeping that cycles need.
import { isObject, parentOf } from '../language/objects.js';
import { PairMap } from '../language/pair-map.js';
import { isSameValue } from '../language/sameness.js';
import { readField } from '../reflect/read-field.js';
import { classRulesOf } from './class-rules.js';
import type { ComparisonRule } from './comparison-rules.js';
import { mayBeEqual, type Contents } from './contents.js';
import { findContents } from './find-contents.js';

/** Deeper than this there is probably a cycle. */
const DEEPEST = 64;
/** Equal pairs that took more steps are remembered, or objects shared level upon level would take for ever. */
const COSTLY = 1000;

/** Whether two values are equal, or `undefined` if that takes a `Comparison`. */
export function quickEquals(a: unknown, b: unknown, rule?: ComparisonRule): boolean | undefined {
  return compare(a, b, rule, 0, { steps: 0, known: undefined });
}

interface Effort {
  steps: number;
  known: PairMap<true> | undefined;
}

function compare(
  a: unknown,
  b: unknown,
  rule: ComparisonRule | undefined,
  depth: number,
  effort: Effort,
): boolean | undefined {
  if (isSameValue(a, b)) return true;
  if (depth > DEEPEST) return undefined;
  if (rule) return compareContents(a, b, rule, depth + 1, effort);
  if (!isObject(a) || !isObject(b)) return false;
  if (effort.known?.get(a, b)) return true;
  const start = effort.steps;
  const verdict = compareObjects(a, b, depth + 1, effort);
  if (verdict && effort.steps - start > COSTLY) (effort.known ??= new PairMap()).set(a, b, true);
  return verdict;
}

/** The commonest objects, without making their contents. */
function compareObjects(a: object, b: object, depth: number, effort: Effort): boolean | undefined {
  const prototype = parentOf(a);
  if (prototype !== parentOf(b)) return compareContents(a, b, undefined, depth, effort);
  if (prototype === Array.prototype)
    return compareParts(a as unknown[], b as unknown[], undefined, depth, effort);
  if (prototype === Date.prototype) return isSameValue((a as Date).getTime(), (b as Date).getTime());
  const compared = prototype && classRulesOf(a, prototype).onlyFields;
  if (!compared) return compareContents(a, b, undefined, depth, effort);
  effort.steps += compared.length;
  for (const each of compared) {
    const x = readField(each.field, a);
    const y = readField(each.field, b);
    if (x === y) continue;
    const verdict = compare(x, y, each.rule, depth, effort);
    if (verdict !== true) return verdict;
  }
  return true;
}

function compareContents(
  a: unknown,
  b: unknown,
  rule: ComparisonRule | undefined,
  depth: number,
  effort: Effort,
): boolean | undefined {
  const x = findContents(a, rule);
  const y = x && findContents(b, rule);
  if (!x || !y || !mayBeEqual(x, y)) return false;
  const verdict = compareParts(x.parts, y.parts, x.ruleAt, depth, effort);
  // In another order they may yet be equal.
  return x.isUnordered && !verdict ? undefined : verdict;
}

function compareParts(
  a: readonly unknown[],
  b: readonly unknown[],
  ruleAt: Contents['ruleAt'],
  depth: number,
  effort: Effort,
): boolean | undefined {
  if (a.length !== b.length) return false;
  effort.steps += a.length;
  for (let index = 0; index < a.length; index++) {
    const verdict = compare(a[index], b[index], ruleAt?.(index), depth, effort);
    if (verdict !== true) return verdict;
  }
  return true;
}
