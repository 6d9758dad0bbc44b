import type { NameOptions } from '../reflect/lookup.js';
import { FieldError } from '../registry/field-error.js';
import { className, show, showSome, suggest } from '../registry/messages.js';
import type { ItemEntry, ItemIndex } from './item-index.js';

/** Looking for a near miss reads every name, so larger catalogs only list some. */
const MOST_NAMES_TO_COMPARE = 300;

function noSuchItem(index: ItemIndex, problem: string): FieldError {
  return new FieldError('NO_SUCH_ITEM', `${className(index.layout.owner)} has no item ${problem}`);
}

export function findEntryByName(
  index: ItemIndex,
  name: string,
  options?: NameOptions,
): ItemEntry | undefined {
  const exact = index.byName.get(name);
  if (exact || options?.ignoreCase !== true || typeof name !== 'string') return exact;
  const loose = index.byLowerCaseName.get(name.toLowerCase()) ?? [];
  if (loose.length > 1) {
    const labels = loose.map((entry) => entry.label).join(' or ');
    throw new FieldError('AMBIGUOUS', `${show(name)} could be ${labels}. Give the exact case.`);
  }
  return loose[0];
}

export function getEntryByName(index: ItemIndex, name: string, options?: NameOptions): ItemEntry {
  const entry = findEntryByName(index, name, options);
  if (entry) return entry;
  const names = (): Iterable<string> => index.byName.keys() as Iterable<string>;
  const canCompare = typeof name === 'string' && index.byName.size <= MOST_NAMES_TO_COMPARE;
  const hint = (canCompare ? suggest(name, names()) : undefined) ?? `Its names: ${showSome(names())}.`;
  throw noSuchItem(index, `named ${show(name)}. ${hint}`);
}

export function getEntryById(index: ItemIndex, id: unknown): ItemEntry {
  const entry = index.byId.get(id);
  if (entry !== undefined) return entry;
  throw noSuchItem(index, `with the id ${show(id)}. Its ids: ${showSome(index.byId.keys())}.`);
}

export function getEntryOf(index: ItemIndex, item: unknown): ItemEntry {
  const entry = index.byItem.get(item);
  if (entry) return entry;
  throw noSuchItem(
    index,
    `that is this value (${show(item)}). Keep it in a static @ItemId field of the class.`,
  );
}
