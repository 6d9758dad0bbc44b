import { stateFieldsOf } from '../reflect/lists.js';
import { findInstanceField } from '../reflect/lookup.js';
import { findProperty, isWritableIn, type DeclaredField } from '../registry/declared-field.js';
import { layoutOf, type Layout } from '../registry/layout.js';
import { partialFieldsOf } from '../registry/partial-fields.js';

/** A field of the destination, and where its value comes from. */
export interface Transfer {
  readonly origin: DeclaredField;
  readonly field: DeclaredField;
  /** The key, if both fields are ordinary properties. */
  readonly property: string | symbol | undefined;
  /** Whether the source is of a partial class, whose instance may lack the field. */
  readonly isPartial: boolean;
  /** Whether a subclass of a partial class declares it, which may define it as `undefined` though it was not given. */
  readonly skipsUndefined: boolean;
}

/** What `copyFields` copies from an instance of one class to one of another. */
export function transfersBetween(source: Layout, destination: Layout): readonly Transfer[] {
  return stateFieldsOf(destination).flatMap((field) => {
    // #private fields of one name in different classes have nothing to do with each other.
    const origin = field.isPrivate
      ? source.instanceFields.find((each) => each === field)
      : findInstanceField(source, field.key);
    if (!origin || origin.options.transient === true || !isWritableIn(destination.owner, field)) return [];
    const property =
      findProperty(source.owner, origin) === undefined ? undefined : findProperty(destination.owner, field);
    const { parent } = layoutOf(origin.declaringClass);
    const skipsUndefined = parent !== undefined && partialFieldsOf(parent).size > 0;
    return [{ origin, field, property, isPartial: partialFieldsOf(source).has(origin.key), skipsUndefined }];
  });
}
