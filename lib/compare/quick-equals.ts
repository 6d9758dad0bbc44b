// Ordinary data is shallow and in order, so plain recursion decides it without the bookkeeping that cycles need.
import { isObject, parentOf } from '../language/objects.js';
import { PairMap } from '../language/pair-map.js';
import { isSameValue } from '../language/sameness.js';
import { readField } from '../reflect/read-field.js';
import { classRulesOf } from './class-rules.js';
import type { CompareRule } from './comparison-rules.js';
import { mayBeEqual, type Contents } from './contents.js';
import { findContents } from './find-contents.js';

/** Deeper than this there is probably a cycle. */
const DEEPEST = 64;
/** Equal pairs that took more steps are remembered, or objects shared level upon level would take for ever. */
const COSTLY = 1000;

/** Whether two values are equal, or `undefined` if that takes a `Comparison`. */
export function quickEquals(a: unknown, b: unknown, rule?: CompareRule): boolean | undefined {
  return new QuickComparison().compare(a, b, rule, 0);
}

type Verdict = boolean | undefined;
type Parts = Contents['parts'];

class QuickComparison {
  private steps = 0;
  private known: PairMap<true> | undefined;

  compare(a: unknown, b: unknown, rule: CompareRule | undefined, depth: number): Verdict {
    if (isSameValue(a, b)) return true;
    if (depth > DEEPEST) return undefined;
    if (rule) return this.compareContents(a, b, rule, depth + 1);
    if (!isObject(a) || !isObject(b)) return false;
    if (this.known?.get(a, b)) return true;
    const start = this.steps;
    const verdict = this.compareObjects(a, b, depth + 1);
    if (verdict && this.steps - start > COSTLY) (this.known ??= new PairMap()).set(a, b, true);
    return verdict;
  }

  /** The commonest objects, without making their contents. */
  private compareObjects(a: object, b: object, depth: number): Verdict {
    const prototype = parentOf(a);
    if (prototype !== parentOf(b)) return this.compareContents(a, b, undefined, depth);
    if (prototype === Array.prototype) return this.compareParts(a as Parts, b as Parts, undefined, depth);
    if (prototype === Date.prototype) return isSameValue((a as Date).getTime(), (b as Date).getTime());
    const compared = prototype && classRulesOf(a, prototype).onlyFields;
    if (!compared) return this.compareContents(a, b, undefined, depth);
    this.steps += compared.length;
    for (const each of compared) {
      const x = readField(each.field, a);
      const y = readField(each.field, b);
      if (x === y) continue;
      const verdict = this.compare(x, y, each.rule, depth);
      if (verdict !== true) return verdict;
    }
    return true;
  }

  private compareContents(a: unknown, b: unknown, rule: CompareRule | undefined, depth: number): Verdict {
    const x = findContents(a, rule);
    const y = x && findContents(b, rule);
    if (!x || !y || !mayBeEqual(x, y)) return false;
    const verdict = this.compareParts(x.parts, y.parts, x.ruleAt, depth);
    // In another order they may yet be equal.
    return x.isUnordered && !verdict ? undefined : verdict;
  }

  private compareParts(a: Parts, b: Parts, ruleAt: Contents['ruleAt'], depth: number): Verdict {
    if (a.length !== b.length) return false;
    this.steps += a.length;
    for (let index = 0; index < a.length; index++) {
      const verdict = this.compare(a[index], b[index], ruleAt?.(index), depth);
      if (verdict !== true) return verdict;
    }
    return true;
  }
}
