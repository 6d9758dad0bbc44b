import { FieldError } from '../registry/field-error.js';
import type { FieldRef } from '../registry/field-ref.js';
import { labelOf, reasonOf } from '../registry/messages.js';

/** Reads a field for a call that reads many, where a getter's own error would not tell which one failed. */
export function readField<T>(field: FieldRef<T>, target: T): unknown {
  try {
    return field.get(target);
  } catch (cause) {
    throw threw(field, 'could not be read', 'Make its getter return undefined where it has no value.', cause);
  }
}

/** The error for users' code that threw on behalf of a field. The reason may quote the value, which may be a secret. */
export function threw(field: FieldRef<never>, what: string, mend: string, cause: unknown): FieldError {
  const reason = field.options.encode === false ? '' : ` (${reasonOf(cause)})`;
  return new FieldError('BAD_TARGET', `${labelOf(field)} ${what}${reason}. ${mend}`, { cause });
}
