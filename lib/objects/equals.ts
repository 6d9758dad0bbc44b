import { stateFieldsOf } from '../reflect/lists.js';
import { kindOf } from '../reflect/value-kind.js';
import { isObject, type Properties } from '../registry/classes.js';
import { layoutOf } from '../registry/layout.js';
import { PairSet } from './pair-set.js';
import { finish, type Recursion } from './trampoline.js';

type Pair = readonly [unknown, unknown];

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
  return isIdentical(a, b) || (isObject(a) && isObject(b) && finish(compare(a, b, assumed)));
}

/** As in a `Set`: `NaN` is `NaN`, and `0` is `-0`. */
function isIdentical(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

function* compare(a: unknown, b: unknown, assumed: PairSet): Recursion<boolean> {
  if (isIdentical(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  // A pair that is met again lies on a cycle, and is equal unless something else shows otherwise.
  if (assumed.has(a, b)) return true;
  const before = assumed.size;
  assumed.add(a, b);
  const isEqual = yield compareContents(a, b, assumed);
  if (!isEqual) assumed.truncate(before);
  return isEqual;
}

function* compareContents(a: object, b: object, assumed: PairSet): Recursion<boolean> {
  const parts = pairUp(a, b);
  // Primitives first: they settle most mismatches before the search goes deep.
  if (!parts?.every(([x, y]) => isIdentical(x, y) || (isObject(x) && isObject(y)))) return false;
  for (const [x, y] of parts) {
    if (!isIdentical(x, y) && !(yield compare(x, y, assumed))) return false;
  }
  const kind = kindOf(a);
  if (kind !== 'set' && kind !== 'map') return true;
  return yield compareUnordered(a as Set<unknown>, b as Set<unknown>, assumed);
}

/** The parts that must be equal one to one, or `undefined` if the objects differ already. */
function pairUp(a: object, b: object): Pair[] | undefined {
  const kind = kindOf(a);
  if (kind !== kindOf(b) || kind === 'enum') return undefined;
  if (kind === 'plain') {
    const keys = Object.keys(a);
    if (keys.length !== Object.keys(b).length || !keys.every((key) => Object.hasOwn(b, key)))
      return undefined;
    return keys.map((key) => [(a as Properties)[key], (b as Properties)[key]]);
  }

  const layout = layoutOf(a);
  const isDeclared = layout.instanceFields.length > 0 || layoutOf(b).instanceFields.length > 0;
  if (isDeclared ? layout !== layoutOf(b) : kind === 'instance') return undefined;
  const parts = stateFieldsOf(layout).map((field): Pair => [field.get(a), field.get(b)]);
  if (kind === 'date') parts.push([(a as Date).getTime(), (b as Date).getTime()]);
  if (Array.isArray(a) && Array.isArray(b)) {
    if (a.length !== b.length) return undefined;
    for (let index = 0; index < a.length; index++) parts.push([a[index], b[index]]);
  }
  return parts;
}

type Keyed = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** Matches each entry of one collection with an equal one of the other. A set's entries are `[member, member]`. */
function* compareUnordered(a: Keyed, b: Keyed, assumed: PairSet): Recursion<boolean> {
  if (a.size !== b.size) return false;
  const unmatched = new Map(b.entries());
  for (const [key, value] of a.entries()) {
    let isMatched = unmatched.has(key) && (yield compare(value, unmatched.get(key), assumed));
    if (isMatched) unmatched.delete(key);
    if (isMatched) continue;
    if (!isObject(key)) return false;
    for (const entry of unmatched) {
      isMatched = yield compare([key, value], entry, assumed);
      if (!isMatched) continue;
      unmatched.delete(entry[0]);
      break;
    }
    if (!isMatched) return false;
  }
  return true;
}
