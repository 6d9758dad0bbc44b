import type { Class } from '../language/classes.js';
import { perLayout } from './caches.js';
import type { Layout } from './layout.js';
import { shared } from './shared-state.js';

/** The fields that a partial class has made optional, each with whether it was declared `required`. */
export type PartialFields = ReadonlyMap<string | symbol, boolean>;

/** Keyed by a class's prototype. */
const store = shared('partial-fields', () => new WeakMap<object, PartialFields>());

/** For a class that nobody has listed yet. */
export function markPartial(owner: Class, fields: PartialFields): void {
  store.set(owner.prototype as object, fields);
}

/** Whether `PartialClass`, `PickClass` or `OmitClass` made this class or one above it. */
export function isDerived({ owner, parent }: Layout): boolean {
  return store.has(owner.prototype as object) || (parent !== undefined && isDerived(parent));
}

/** A subclass's own fields are not partial, nor is one that it requires again. */
export const partialFieldsOf: (layout: Layout) => PartialFields = /* @__PURE__ */ perLayout(
  (layout): PartialFields => {
    const above = layout.parent ? partialFieldsOf(layout.parent) : [];
    const all = new Map([...above, ...(store.get(layout.owner.prototype as object) ?? [])]);
    for (const { key, options } of layout.instanceFields) if (options.required === true) all.delete(key);
    return all;
  },
);
