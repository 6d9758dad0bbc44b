import { isConstant } from '../items/constants.js';
import { isObject } from '../language/objects.js';
import { readField } from '../reflect/read-field.js';
import { badTarget, className, show } from '../registry/field-error.js';
import type { FieldRef } from '../registry/field-ref.js';
import { layoutOf } from '../registry/layout.js';
import { kindOf } from '../types/value-kind.js';

/** What to sort by: a `FieldRef`, a `FieldPath`, or either inside `descending`. */
export interface SortKey<T> {
  /** The field or path, for messages. */
  readonly name: string;
  /** Reads the value to sort by. */
  readonly get: (target: T) => unknown;
  /** Set by `descending`. */
  readonly isDescending?: boolean;
}

/**
 * A comparator for `sort` that tries each key in turn. Missing values come first, strings go by code unit,
 * dates by time and enum constants by position.
 *
 * @example
 * const users = [new User('Grace'), new User('Ada')];
 * users.sort(compareBy(fields(User).name, fields(User).id));
 * users.map((user) => user.name); // => ['Ada', 'Grace']
 */
export function compareBy<T extends object>(...keys: readonly SortKey<T>[]): (a: T, b: T) => number {
  keys.forEach(checkKey);
  return (a, b) => {
    for (const key of keys) {
      const x = read(key, a);
      const y = read(key, b);
      const order = rankOf(x, a, key) - rankOf(y, b, key) || compareAlike(x, y);
      if (order !== 0) return key.isDescending === true ? -order : order;
    }
    return 0;
  };
}

/**
 * Reverses the whole order of one key of `compareBy`, so missing values come last.
 *
 * @example
 * const users = [new User('Ada'), new User('Grace')];
 * users.sort(compareBy(descending(fields(User).name)));
 * users.map((user) => user.name); // => ['Grace', 'Ada']
 */
export function descending<T extends object>(key: SortKey<T>): SortKey<T> {
  checkKey(key);
  return Object.freeze({
    name: key.name,
    get: (target: T) => read(key, target),
    isDescending: !key.isDescending,
  });
}

function read<T>(key: SortKey<T>, target: T): unknown {
  // A path explains its own errors, and a key made by hand has no field to name.
  return 'declaringClass' in key ? readField(key as FieldRef<T>, target) : key.get(target);
}

function checkKey(key: unknown): void {
  if (!isObject(key) || !('get' in key) || typeof key.get !== 'function') {
    throw badTarget(`A sort key is fields(Class).field or getPath(Class, …), got ${show(key)}.`);
  }
}

/** Orders values of different kinds. `NaN` and invalid dates get ranks of their own, which keeps the order total. */
function rankOf(value: unknown, holder: object, key: { readonly name: string }): number {
  if (value === undefined || value === null) return 0;
  if (typeof value === 'boolean') return 1;
  if (typeof value === 'number' || typeof value === 'bigint') return Number.isNaN(value) ? 2 : 3;
  if (typeof value === 'string') return 4;
  if (kindOf(value) === 'date') return Number.isNaN((value as Date).getTime()) ? 5 : 6;
  if (isConstant(value)) return 7;
  throw badTarget(
    `${className(layoutOf(holder).owner)}.${key.name} holds ${show(value)}, which has no order. Sort by a path to a string, number, date or enum constant.`,
  );
}

function compareAlike(x: unknown, y: unknown): number {
  if (isConstant(x) && isConstant(y)) return x.compareTo(y);
  // For two values of one rank, `<` is right whatever their type, and false both ways for the unordered ranks.
  const [left, right] = [x, y] as [number, number];
  return left < right ? -1 : left > right ? 1 : 0;
}
