import { stateFieldsOf } from '../reflect/lists.js';
import { findOnSide } from '../reflect/lookup.js';
import { writeAll, type Write } from '../reflect/write-all.js';
import { expectInstance } from '../registry/classes.js';
import { isWritableIn } from '../registry/declared-field.js';
import { layoutOf } from '../registry/layout.js';

/**
 * Copies the instance fields that both objects declare, shallowly, and returns `to`. It skips the fields that either
 * marks as transient and those that `to` has no setter for. If a write fails, nothing is changed.
 */
export function copyFields<To extends object>(from: object, to: To): To {
  expectInstance(from, 'copyFields');
  expectInstance(to, 'copyFields');
  const source = layoutOf(from);
  const destination = layoutOf(to);
  const writes: Write[] = [];
  for (const field of stateFieldsOf(destination)) {
    // #private fields of one name in different classes have nothing to do with each other.
    const origin = field.isPrivate
      ? source.instanceFields.find((each) => each === field)
      : findOnSide(source, false, field.key);
    if (origin && origin.options.transient !== true && isWritableIn(destination.owner, field)) {
      writes.push({ field, target: to, value: origin.get(from) });
    }
  }
  writeAll(writes);
  return to;
}
