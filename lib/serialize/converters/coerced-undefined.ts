// A Standard Schema is asked about a missing key, since it may have a default. It cannot say that it has none.
import { dropIfPromise } from '../../language/drop-promise.js';
import { getOrAdd } from '../../language/maps.js';
import type { StandardSchema } from '../../registry/standard-schema.js';
import { findExport } from '../plan/schema-exports.js';

const turnsIntoValue = new WeakMap<StandardSchema, boolean>();

/** Whether what a schema made of `undefined` is only what `String` or `Boolean` makes of that, and no default. */
export function isCoercedUndefined(schema: StandardSchema, made: unknown): boolean {
  return getOrAdd(turnsIntoValue, schema, () => {
    const exported = findExport(schema, 'input');
    if (exported?.withRelatives().some(({ keywords }) => 'default' in keywords)) return false;
    const text = textOf(made);
    const gives = (given: unknown): string | undefined => textOf(tryValue(schema, given));
    if (made === false && exported && gives({}) === 'true') return true;
    return text !== undefined && gives('undefined') === text && gives('other text') !== text;
  });
}

function tryValue(schema: StandardSchema, given: unknown): unknown {
  try {
    const verdict = schema['~standard'].validate(given) as { value?: unknown; issues?: unknown };
    return dropIfPromise(verdict) || verdict.issues ? undefined : verdict.value;
  } catch {
    return undefined;
  }
}

function textOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}
