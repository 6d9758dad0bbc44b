import { findOnSide } from '../reflect/lookup.js';
import { defineValue, findHolder, isClass } from '../registry/classes.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { layoutOf } from '../registry/layout.js';
import { clock, shared } from '../registry/shared-state.js';

const watchers = shared('slot-watchers', () => new WeakSet());

/**
 * Arranges for an assignment to a static field to advance the clock, so that an index can answer a miss
 * without reading every field. Returns false where that cannot be done, and the field must be read each time:
 * a getter, a private field, a sealed class, or a property that does not exist yet.
 */
export function watchSlot(field: DeclaredField): boolean {
  const { declaringClass, key } = field;
  // tsc leaves the property on the original class when a standard class decorator returns a subclass.
  const holder = field.isProperty ? findHolder(declaringClass, key) : undefined;
  if (!isClass(holder)) return false;
  // The property belongs to an overridden declaration, and the field's own may still be defined over it.
  if (holder !== declaringClass && findOnSide(layoutOf(holder), true, key)) return false;

  const descriptor: { get?: object; value?: unknown; writable?: boolean; configurable?: boolean } =
    Object.getOwnPropertyDescriptor(holder, key) ?? {};
  if (descriptor.get) return watchers.has(descriptor.get);
  if (descriptor.writable !== true) return descriptor.configurable !== true;
  if (descriptor.configurable !== true) return false;

  const { value } = descriptor;
  const get = (): unknown => value;
  watchers.add(get);
  Object.defineProperty(holder, key, {
    get,
    set(this: object, next: unknown) {
      defineValue(this, key, next);
      clock.epoch++;
    },
  });
  return true;
}
