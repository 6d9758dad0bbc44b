// Another instance with the state of one that exists, for `clone`, `withFields` and `patch`.
import {
  assignField,
  constructInstance,
  findConstruct,
  isStored,
  newInstance,
  Refusal,
  type FieldValues,
} from '../instances/building.js';
import { peek } from '../instances/journal.js';
import { defineValue, hasGetter, isPlainObject, shallowCopy } from '../language/objects.js';
import { findInstanceField } from '../reflect/lookup.js';
import { isWritableIn, type DeclaredField } from '../registry/declared-field.js';
import { badDeclaration, className, labelOf } from '../registry/field-error.js';
import type { Layout } from '../registry/layout.js';

/** A shallow copy with some fields changed. It has every stored field, and has not been checked. */
export function copyWith(
  layout: Layout,
  original: object,
  changes: ReadonlyMap<DeclaredField, unknown>,
): object | Refusal {
  const values: [DeclaredField, unknown][] = [];
  for (const field of layout.instanceFields.filter((each) => isStored(layout, each))) {
    try {
      values.push([field, changes.has(field) ? changes.get(field) : field.get(original)]);
    } catch (cause) {
      return new Refusal('getter', 'threw', cause, field);
    }
  }
  if (findConstruct(layout)) return constructCopy(layout, original, values);
  const copy = newInstance(layout.owner);
  for (const [field, value] of values) {
    const refusal = assignToCopy(field, copy, value);
    if (refusal) return refusal;
  }
  return copy;
}

/** A copy through the class's `construct`, which must drop none of the values. */
export function constructCopy(layout: Layout, original: object, values: FieldValues): object | Refusal {
  const copy = constructInstance(layout, values, original);
  if (copy instanceof Refusal) return copy;
  for (const [field, value] of values) {
    if (value === undefined || field.options.transient === true || field.get(copy) !== undefined) continue;
    throw badDeclaration(
      `${labelOf(field)} would be lost in a copy, since the construct of ${className(layout.owner)} drops it. Pass values.${field.name} on to the instance.`,
    );
  }
  return copy;
}

/** Gives a new instance a value unless it has that already: a setter may refuse the value that it starts with. */
export function assignToCopy(field: DeclaredField, copy: object, value: unknown): Refusal | undefined {
  return Object.is(peek(field, copy), value)
    ? undefined
    : assignField({ field, property: undefined }, copy, value);
}

/**
 * Fills a new instance with the state of `source`, so that a patch can go into the copy as it would into the original.
 * `patched` are the fields that the patch will write anyway.
 */
export function copyState(
  source: object,
  copy: object,
  layout: Layout,
  patched: ReadonlySet<DeclaredField>,
): void {
  const prototype = layout.owner.prototype as object;
  const isInstance = !isPlainObject(source);
  const hasSetters = layout.instanceFields.some(({ key }) => hasGetter(prototype, key));
  for (const key of isInstance ? Reflect.ownKeys(source) : []) {
    const descriptor = Object.getOwnPropertyDescriptor(source, key);
    const value: unknown = descriptor?.value;
    // An arrow function of the constructor's is bound to its own instance.
    if (
      descriptor?.enumerable !== true ||
      descriptor.get ||
      (typeof value === 'function' && Object.hasOwn(copy, key))
    )
      continue;
    // Setters may keep their values in an undeclared object, which the two must not share.
    const mayBackSetters = hasSetters && !findInstanceField(layout, key);
    defineValue(copy, key, mayBackSetters ? shallowCopy(value) : value);
  }
  for (const field of layout.instanceFields) {
    if (patched.has(field) || !isWritableIn(layout.owner, field) || (field.isPrivate && !isInstance))
      continue;
    const value = field.get(source);
    if ((isInstance || value !== undefined) && !Object.is(field.get(copy), value)) field.set(copy, value);
  }
}
