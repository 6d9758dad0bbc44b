// Classes that are built by their `construct` setting, and to which nothing is assigned afterwards.
import type { Properties } from '../language/objects.js';
import { put } from '../language/properties.js';
import { className, show } from '../language/wording.js';
import { settingsOf } from '../registry/class-settings.js';
import { isWritableIn, type DeclaredField } from '../registry/declared-field.js';
import { FieldError, labelOf } from '../registry/field-error.js';
import { layoutOf, type Layout } from '../registry/layout.js';

/** Fields, each with a value. */
export type FieldValues = readonly (readonly [DeclaredField, unknown])[];

/** The class's `construct`, or `undefined` if it is built with `new`. A parent's would build the parent, so that throws. */
export function findConstruct(layout: Layout): ((values: Properties) => unknown) | undefined {
  const { construct, constructed } = settingsOf(layout);
  if (construct || !constructed) return construct;
  throw new FieldError(
    'BAD_DECLARATION',
    `${className(layout.owner)} extends ${className(constructed)}, whose construct cannot build it. Give it one of its own: @DataClass({ construct }).`,
  );
}

/** Whether a field holds a value of its own, and is not computed. A getter alone does where `construct` is told to read it. */
export function isStored(layout: Layout, field: DeclaredField): boolean {
  return (
    isWritableIn(layout.owner, field) ||
    (field.options.decode === true && settingsOf(layout).constructed !== undefined)
  );
}

/**
 * The argument of `construct`: the values by field name, without the missing ones. For a copy of `original`, what its getters
 * show is there too. That is not enumerable, since `Object.assign` could not write it.
 */
export function valuesByName(values: FieldValues, original?: object): Properties {
  const named: Properties = {};
  for (const [{ key }, value] of values) if (value !== undefined) put(named, key, value);
  if (!original) return named;
  const layout = layoutOf(original);
  for (const field of layout.instanceFields)
    if (!isStored(layout, field)) Object.defineProperty(named, field.key, { get: () => field.get(original) });
  return named;
}

/** Throws unless `construct` gave an instance that has kept each of these values. */
export function checkConstructed(
  layout: Layout,
  instance: unknown,
  kept: FieldValues,
): asserts instance is object {
  const name = className(layout.owner);
  if (!(instance instanceof layout.owner)) {
    throw new FieldError(
      'BAD_DECLARATION',
      `The construct of ${name} gave ${show(instance)}. Return a new ${name}.`,
    );
  }
  for (const [field, value] of kept) {
    if (value === undefined || field.options.transient === true || field.get(instance) !== undefined)
      continue;
    throw new FieldError(
      'BAD_DECLARATION',
      `${labelOf(field)} would be lost in a copy, since the construct of ${name} drops it. Pass values.${field.name} on to the instance.`,
    );
  }
}
