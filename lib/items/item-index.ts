import { expectClass, isObject, type Class } from '../registry/classes.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { isId, type Id } from '../registry/facts.js';
import { FieldError } from '../registry/field-error.js';
import { layoutOf, type Layout } from '../registry/layout.js';
import { labelOf, show } from '../registry/messages.js';
import { clock, shared, UNTRUSTED } from '../registry/shared-state.js';
import { watchSlot } from './slot-watch.js';

/** One filled slot. */
export interface ItemEntry {
  readonly name: string;
  /** `Class.field`. */
  readonly label: string;
  readonly id: Id;
  readonly item: unknown;
  readonly ordinal: number;
}

/** The items of one class. */
export interface ItemIndex {
  /** When it was last known to be current without reading any field. */
  trustedAt: number;
  readonly byId: ReadonlyMap<unknown, ItemEntry>;
  readonly byName: ReadonlyMap<unknown, ItemEntry>;
  readonly byLowerCaseName: ReadonlyMap<string, readonly ItemEntry[]>;
  readonly byItem: ReadonlyMap<unknown, ItemEntry>;
  readonly items: readonly unknown[];
  readonly layout: Layout;
  readonly builtAt: number;
  /** The slots that can change unannounced, and what they held. */
  readonly unwatched: readonly (readonly [DeclaredField, unknown])[];
}

const indexes = shared('item-indexes', () => new WeakMap<object, ItemIndex>());

export function isItemSlot(field: DeclaredField): boolean {
  return field.isStatic && field.isId;
}

export function isEmpty(item: unknown): item is null | undefined {
  return item === undefined || item === null;
}

/** The current items of a class. */
export function itemIndexOf(owner: Class): ItemIndex {
  const index = indexes.get(owner);
  return index !== undefined && index.trustedAt === clock.epoch ? index : revalidate(owner, index);
}

function revalidate(owner: Class, cached: ItemIndex | undefined): ItemIndex {
  expectClass(owner, 'An item lookup');
  const layout = layoutOf(owner);
  const isCurrent =
    cached?.layout === layout &&
    cached.builtAt === clock.epoch &&
    cached.unwatched.every(([field, item]) => Object.is(field.get(owner), item));
  const index = isCurrent ? cached : build(layout);
  if (!isCurrent) indexes.set(owner, index);
  index.trustedAt = index.unwatched.length ? UNTRUSTED : layout.epoch;
  return index;
}

function build(layout: Layout): ItemIndex {
  const byId = new Map<unknown, ItemEntry>();
  const byName = new Map<unknown, ItemEntry>();
  const byLowerCaseName = new Map<string, ItemEntry[]>();
  const byItem = new Map<unknown, ItemEntry>();
  const items: unknown[] = [];
  const unwatched: [DeclaredField, unknown][] = [];

  for (const field of layout.staticFields.filter(isItemSlot)) {
    const item = field.get(layout.owner);
    if (!watchSlot(field)) unwatched.push([field, item]);
    if (isEmpty(item)) continue;
    const { name } = field;
    const label = labelOf(field);
    const entry = { name, label, id: idFor(item, name, field.itemId, label), item, ordinal: items.length };
    checkFreeId(entry.id, label, byId.get(entry.id)?.label);
    byId.set(entry.id, entry);
    byName.set(name, entry);
    byLowerCaseName.set(name.toLowerCase(), [...(byLowerCaseName.get(name.toLowerCase()) ?? []), entry]);
    if (!byItem.has(item)) byItem.set(item, entry);
    items.push(item);
  }
  Object.freeze(items);
  return {
    trustedAt: UNTRUSTED,
    byId,
    byName,
    byLowerCaseName,
    byItem,
    items,
    layout,
    builtAt: clock.epoch,
    unwatched,
  };
}

/** The written id, else the item's own, else its name. */
export function idFor(item: unknown, name: string, written: Id | undefined, label: string): Id {
  const id = written ?? (isObject(item) ? layoutOf(item).idField?.get(item) : undefined) ?? name;
  if (isId(id)) return id;
  throw new FieldError(
    'BAD_DECLARATION',
    `${label} holds an item whose id is ${show(id)}. Make it a string, a finite number or a bigint.`,
  );
}

export function checkFreeId(id: Id, label: string, takenBy: string | undefined): void {
  if (takenBy !== undefined) {
    throw new FieldError(
      'DUPLICATE',
      `${takenBy} and ${label} both have the id ${show(id)}. Give one of them another.`,
    );
  }
}
