// What the rest of the library asks of an `Enum`'s constants. Apart from the class, so that a bundle can do without that.
import type { Class } from '../language/classes.js';
import { perLayout } from '../registry/caches.js';
import type { Id } from '../registry/facts.js';
import { layoutOf, type Layout } from '../registry/layout.js';
import { kindOf } from '../types/value-kind.js';
import { isItemSlot, type ItemEntry } from './item-index.js';
import { findEntryByItem, getEntryByItem } from './item-lookup.js';

/** The nearest class that declares constants. Constants with bodies of their own share its index. */
const enumClassOf: (layout: Layout) => Class = /* @__PURE__ */ perLayout((layout) =>
  layout.parent?.staticFields.length && !layout.declaredFields.some(isItemSlot)
    ? enumClassOf(layout.parent)
    : layout.owner,
);

export function enumAround(constant: object): Class {
  return enumClassOf(layoutOf(constant));
}

/** A constant's place in its enum, whatever `name` or `id` a subclass may have put over the getters. */
export function entryOf(constant: object): ItemEntry {
  return getEntryByItem(enumAround(constant), constant);
}

export function findEntryOf(constant: object): ItemEntry | undefined {
  return findEntryByItem(enumAround(constant), constant);
}

export function isConstant(value: unknown): value is { compareTo(other: unknown): number } {
  return kindOf(value) === 'enum';
}

/** JSON has no bigint. */
export function plainId(id: Id): string | number {
  return typeof id === 'bigint' ? String(id) : id;
}
