import { isPlainObject, shallowCopy } from '../language/objects.js';
import { defineValue, hasGetter } from '../language/properties.js';
import { findInstanceField } from '../reflect/lookup.js';
import { isWritableIn, type DeclaredField } from '../registry/declared-field.js';
import type { Layout } from '../registry/layout.js';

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
