import type { FieldRef } from '../registry/field-ref.js';
import { Journal } from './journal.js';

/** One assignment. For a static field the target is its declaring class. */
export interface Write {
  readonly field: FieldRef;
  readonly target: object;
  readonly value: unknown;
  /** Gives the error to throw if the field refuses the value. By default it is the field's own. */
  readonly explain?: (error: unknown) => Error;
}

/** Makes all the writes or none: if one of them throws, or `verify` does, the targets are put back. */
export function writeAll(writes: readonly Write[], verify?: () => void): void {
  const journal = new Journal();
  try {
    for (const { field, target, value, explain } of writes) {
      try {
        journal.write(field, target, value);
      } catch (error) {
        throw explain ? explain(error) : error;
      }
    }
    verify?.();
  } catch (error) {
    throw journal.undoFor(error);
  }
}
