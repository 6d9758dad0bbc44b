import type { Class } from '../language/classes.js';
import { isObject, type Properties } from '../language/objects.js';
import { Cached } from '../registry/caches.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { isId, type Id } from '../registry/facts.js';
import { badDeclaration, FieldError, labelOf, show } from '../registry/field-error.js';
import { layoutOf, type Layout } from '../registry/layout.js';
import { expectClass } from '../registry/targets.js';

/** A static `@ItemId` field, and what it held when the index was built. */
export interface Slot {
  readonly field: DeclaredField;
  /** The class to read `name` from, if that is all there is to reading the field. */
  readonly holder: Properties | undefined;
  readonly name: string;
  /** Frozen, so it need not be read again. */
  readonly isFixed: boolean;
  /** Among all slots, empty ones too. */
  readonly position: number;
  readonly item: unknown;
}

/** One filled slot. */
export interface ItemEntry extends Slot {
  /** `Class.field`. */
  readonly label: string;
  readonly id: Id;
  readonly ordinal: number;
}

/** The items of one class at one time. Nothing announces an assignment, so a reader checks the slots that it relies on. */
export interface ItemIndex {
  readonly byId: ReadonlyMap<unknown, ItemEntry>;
  readonly byName: ReadonlyMap<unknown, ItemEntry>;
  readonly byItem: ReadonlyMap<unknown, ItemEntry>;
  readonly items: readonly unknown[];
  readonly slots: readonly Slot[];
  readonly unfixedSlots: readonly Slot[];
  readonly emptySlots: readonly Slot[];
  /** Filled by the first lookup that needs it. */
  slotsByLowerCaseName?: ReadonlyMap<string, readonly Slot[]>;
  readonly layout: Layout;
}

// Not shared between installed copies: the first release trusts what it finds under `item-indexes` unchecked.
const indexes = new WeakMap<object, Cached<ItemIndex>>();

export function isItemSlot(field: DeclaredField): boolean {
  return field.isStatic && field.isId;
}

export function isEmpty(item: unknown): item is null | undefined {
  return item === undefined || item === null;
}

export function readSlot({ holder, name, field }: Slot): unknown {
  return holder === undefined ? field.get(field.declaringClass) : holder[name];
}

export function isUnchanged(slot: Slot): boolean {
  if (slot.isFixed) return true;
  const item = readSlot(slot);
  return item === slot.item || Object.is(item, slot.item);
}

/** The current items of a class, at the cost of one pass over its slots. */
export function itemIndexOf(owner: Class): ItemIndex {
  const index = cachedIndexOf(owner);
  return index.unfixedSlots.every(isUnchanged) ? index : rebuild(owner);
}

/** In constant time: an index of the current declarations, whose slots may have been assigned since. */
export function cachedIndexOf(owner: Class): ItemIndex {
  const index = indexes.get(owner);
  return index?.isCurrent() ? index.value : rebuild(owner);
}

function rebuild(owner: Class): ItemIndex {
  expectClass(owner, 'An item lookup');
  const layout = layoutOf(owner);
  const byId = new Map<unknown, ItemEntry>();
  const byName = new Map<unknown, ItemEntry>();
  const byItem = new Map<unknown, ItemEntry>();
  const items: unknown[] = [];
  // The class's own, and those that are asked for an item's id field.
  const layouts = new Set([layout]);

  const slots = layout.staticFields.filter(isItemSlot).map((field, position): Slot => {
    const { name, itemId, declaringClass } = field;
    const holder =
      field.isProperty && field.key === name ? (declaringClass as object as Properties) : undefined;
    const isFixed = holder !== undefined && isFrozenProperty(holder, name);
    const item = field.get(owner);
    if (isEmpty(item)) return { field, holder, name, isFixed, position, item };
    if (itemId === undefined && isObject(item)) layouts.add(layoutOf(item));
    const label = labelOf(field);
    const id = idFor(item, name, itemId, label);
    checkFreeId(id, label, byId.get(id)?.label);
    const entry = { field, holder, name, isFixed, position, item, label, id, ordinal: items.length };
    byId.set(id, entry);
    byName.set(name, entry);
    if (!byItem.has(item)) byItem.set(item, entry);
    items.push(item);
    return entry;
  });

  const index = {
    byId,
    byName,
    byItem,
    items: Object.freeze(items),
    slots,
    unfixedSlots: slots.filter(({ isFixed }) => !isFixed),
    emptySlots: slots.filter(({ item }) => isEmpty(item)),
    layout,
  };
  indexes.set(owner, new Cached(index, [...layouts]));
  return index;
}

function isFrozenProperty(holder: object, name: string): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(holder, name);
  return descriptor?.writable === false && descriptor.configurable === false;
}

/** The written id, else the item's own, else its name. */
export function idFor(item: unknown, name: string, written: Id | undefined, label: string): Id {
  const id = written ?? (isObject(item) ? layoutOf(item).idField?.get(item) : undefined) ?? name;
  if (isId(id)) return id;
  throw badDeclaration(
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
