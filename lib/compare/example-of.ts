import type { Class } from '../language/classes.js';
import { isPlainObject } from '../language/objects.js';
import { getInstanceField } from '../reflect/lookup.js';
import { readField } from '../reflect/read-field.js';
import type { DataKey } from '../reflect/typed-refs.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { badTarget, className, FieldError, labelOf, show } from '../registry/field-error.js';
import type { FieldRef } from '../registry/field-ref.js';
import { layoutOf, type Layout } from '../registry/layout.js';
import { expectClass } from '../registry/targets.js';
import { comparedFieldsOf } from './comparison-rules.js';
import { equalsUnder } from './equals.js';

/** Conditions on fields: the raw material for a query. */
export interface Example<T> {
  /** Each field with the value that it must have, in field order. */
  readonly entries: readonly (readonly [field: FieldRef<T>, value: unknown])[];
  /** Whether an object meets every condition, by `equals`. A `null` condition is met by `null` and `undefined`. */
  readonly matches: (object: T) => boolean;
}

type Conditions<T> = { readonly [Key in keyof T as DataKey<T, Key>]?: T[Key] | null | undefined };

/**
 * Turns some field values, or an instance, into conditions. `null` is a condition and `undefined` is none.
 *
 * @example
 * const users = [new User('Ada'), new User('Grace')];
 * users.filter(exampleOf(User, { name: 'Ada', address: null }).matches); // => [users[0]]
 */
export function exampleOf<T extends object>(owner: Class<T>, values: Conditions<T>): Example<T> {
  expectClass(owner, 'exampleOf');
  const layout = layoutOf(owner);
  const valueOf =
    values instanceof owner ? (field: DeclaredField) => readField(field, values) : readValues(layout, values);
  const conditions = comparedFieldsOf(layout)
    .map((compared) => ({ compared, field: compared.field, value: valueOf(compared.field) }))
    .filter(({ value }) => value !== undefined);
  return {
    entries: Object.freeze(conditions.map(({ field, value }) => Object.freeze([field, value] as const))),
    matches: (object) =>
      conditions.every(({ compared, field, value }) =>
        equalsUnder(compared.rule, readField(field, object) ?? null, value),
      ),
  };
}

/** Refuses what it cannot use: a dropped condition would match too much. */
function readValues(layout: Layout, values: unknown): (field: DeclaredField) => unknown {
  if (!isPlainObject(values)) {
    const name = className(layout.owner);
    throw badTarget(`exampleOf takes an object with fields of ${name}, got ${show(values)}.`);
  }
  const given = new Map<DeclaredField, unknown>();
  for (const key of Reflect.ownKeys(values)) {
    const field = getInstanceField(layout, key);
    if (field.options.transient === true && values[key] !== undefined) {
      throw new FieldError(
        'NO_SUCH_FIELD',
        `${labelOf(field)} is transient, so it is no condition. Leave it out.`,
      );
    }
    given.set(field, values[key]);
  }
  return (field) => given.get(field);
}
