import { Journal } from '../instances/journal.js';
import { stateFieldsOf } from '../reflect/lists.js';
import { findInstanceField } from '../reflect/lookup.js';
import { readField } from '../reflect/read-field.js';
import { perLayout } from '../registry/caches.js';
import { findProperty, isWritableIn, type DeclaredField } from '../registry/declared-field.js';
import { layoutOf } from '../registry/layout.js';
import { partialFieldsOf } from '../registry/partial-fields.js';
import { expectInstance } from '../registry/targets.js';

/** A field of the destination, and where its value comes from. */
interface Transfer {
  readonly origin: DeclaredField;
  readonly field: DeclaredField;
  /** The key, if both fields are ordinary properties. */
  readonly property: string | symbol | undefined;
  /** Whether the source is of a partial class, whose instance may lack the field. */
  readonly isPartial: boolean;
}

const transfersOf = /* @__PURE__ */ perLayout((source) =>
  perLayout((destination): readonly Transfer[] =>
    stateFieldsOf(destination).flatMap((field) => {
      // #private fields of one name in different classes have nothing to do with each other.
      const origin = field.isPrivate
        ? source.instanceFields.find((each) => each === field)
        : findInstanceField(source, field.key);
      if (!origin || origin.options.transient === true || !isWritableIn(destination.owner, field)) return [];
      const property =
        findProperty(source.owner, origin) === undefined ? undefined : findProperty(destination.owner, field);
      return [{ origin, field, property, isPartial: partialFieldsOf(source).has(origin.key) }];
    }),
  ),
);

/**
 * Copies the instance fields that both objects declare, shallowly, and returns `to`. It skips the fields that either
 * marks as transient, those that `to` has no setter for, and those that an instance of a partial class was not given.
 * If a write fails, nothing is changed.
 */
export function copyFields<To extends object>(from: object, to: To): To {
  expectInstance(from, 'copyFields');
  expectInstance(to, 'copyFields');
  const transfers = transfersOf(layoutOf(from))(layoutOf(to));
  const journal = new Journal();
  try {
    for (const { origin, field, property, isPartial } of transfers) {
      if (isPartial && !(origin.key in from)) continue;
      const value = readField(origin, from);
      if (property === undefined) journal.write(field, to, value);
      else journal.writeProperty(field, property, to, value);
    }
  } catch (error) {
    throw journal.undoFor(error);
  }
  return to;
}
