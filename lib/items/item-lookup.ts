import type { Class } from '../language/classes.js';
import { groupBy } from '../language/maps.js';
import type { NameOptions } from '../reflect/lookup.js';
import { className, FieldError, show, showSome, suggest } from '../registry/field-error.js';
import { cachedIndexOf, isUnchanged, itemIndexOf, type ItemEntry, type ItemIndex } from './item-index.js';

/** Looking for a near miss reads every name, so larger catalogs only list some. */
const MOST_NAMES_TO_COMPARE = 300;
/** How many slots beside its own are read to confirm an item's place. */
const MOST_SLOTS_TO_CONFIRM = 16;

function noSuchItem(index: ItemIndex, problem: string): FieldError {
  return new FieldError('NO_SUCH_ITEM', `${className(index.layout.owner)} has no item ${problem}`);
}

export function findEntryByName(owner: Class, name: string, options?: NameOptions): ItemEntry | undefined {
  const last = cachedIndexOf(owner);
  const known = last.byName.get(name);
  if (known && isUnchanged(known)) return known;
  if (typeof name !== 'string') return undefined;

  last.slotsByLowerCaseName ??= groupBy(last.slots, (slot) => slot.name.toLowerCase());
  const alike = last.slotsByLowerCaseName.get(name.toLowerCase()) ?? [];
  const { byName } = alike.every(isUnchanged) ? last : itemIndexOf(owner);
  const exact = byName.get(name);
  if (exact || options?.ignoreCase !== true) return exact;
  const loose = alike.flatMap((slot) => byName.get(slot.name) ?? []);
  if (loose.length > 1) {
    const labels = loose.map((entry) => entry.label).join(' or ');
    throw new FieldError('AMBIGUOUS', `${show(name)} could be ${labels}. Give the exact case.`);
  }
  return loose[0];
}

export function getEntryByName(owner: Class, name: string, options?: NameOptions): ItemEntry {
  const entry = findEntryByName(owner, name, options);
  if (entry) return entry;
  const index = itemIndexOf(owner);
  const names = (): Iterable<string> => index.byName.keys() as Iterable<string>;
  const canCompare = typeof name === 'string' && index.byName.size <= MOST_NAMES_TO_COMPARE;
  const hint = (canCompare ? suggest(name, names()) : undefined) ?? `Its names: ${showSome(names())}.`;
  throw noSuchItem(index, `named ${show(name)}. ${hint}`);
}

export function findEntryById(owner: Class, id: unknown): ItemEntry | undefined {
  const known = cachedIndexOf(owner).byId.get(id);
  return known !== undefined && isUnchanged(known) ? known : itemIndexOf(owner).byId.get(id);
}

export function getEntryById(owner: Class, id: unknown): ItemEntry {
  const entry = findEntryById(owner, id);
  if (entry !== undefined) return entry;
  const index = cachedIndexOf(owner);
  throw noSuchItem(index, `with the id ${show(id)}. Its ids: ${showSome(index.byId.keys())}.`);
}

/** The first slot that holds the item. */
export function findEntryByItem(owner: Class, item: unknown): ItemEntry | undefined {
  const last = cachedIndexOf(owner);
  const known = last.byItem.get(item);
  return known && isInPlace(known, last) ? known : itemIndexOf(owner).byItem.get(item);
}

export function getEntryByItem(owner: Class, item: unknown): ItemEntry {
  const entry = findEntryByItem(owner, item);
  if (entry) return entry;
  throw noSuchItem(
    cachedIndexOf(owner),
    `that is this value (${show(item)}). Keep it in a static @ItemId field of the class.`,
  );
}

/**
 * An ordinal, and which slot is the item's first, depend on every earlier slot. To stay in constant time,
 * a large class reads only the first of its empty ones, which are the likeliest to be assigned.
 */
function isInPlace(entry: ItemEntry, { slots, emptySlots }: ItemIndex): boolean {
  const others = slots.length <= MOST_SLOTS_TO_CONFIRM ? slots : emptySlots;
  for (let at = 0; at < MOST_SLOTS_TO_CONFIRM; at++) {
    const other = others[at];
    if (other === undefined || other.position >= entry.position) break;
    if (!isUnchanged(other)) return false;
  }
  return isUnchanged(entry);
}
