// A mixin copies a class's members to another, and leaves no trace of where they came from. Their names are then all
// there is to go by.
import type { FieldOptions } from './field-options.js';
import { shared } from './shared-state.js';

const keys = shared('withheld-keys', () => new Set<string | symbol>());

/** Notes the key of an instance field that `JSON.stringify` of a data class would not write. */
export function noteIfWithheld(key: string | symbol, { encode, transient, groups }: FieldOptions): void {
  if (encode === false || transient === true || groups) keys.add(key);
}

/** Whether any class withholds a field of this name. */
export function isWithheldSomewhere(key: string | symbol): boolean {
  return keys.has(key);
}
