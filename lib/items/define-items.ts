import { writeAll, type Write } from '../instances/journal.js';
import type { Class } from '../language/classes.js';
import { defineValue, isObject } from '../language/objects.js';
import { findStaticField } from '../reflect/lookup.js';
import { addAll, declarationOf, declarationsOf } from '../registry/declarations.js';
import { NO_FACTS, type Facts } from '../registry/facts.js';
import { badDeclaration, className, FieldError, labelOf, shorten, show } from '../registry/field-error.js';
import { expectClass } from '../registry/targets.js';
import { itemsOf, type Catalog } from './catalog.js';
import { checkFreeId, idFor, isEmpty, isItemSlot, itemIndexOf } from './item-index.js';

const SLOT: Facts = { ...NO_FACTS, id: true };

/**
 * Adds named items to a class at run time, all or none, and returns its catalog. Each becomes a static `@ItemId`
 * field, or fills the class's empty one of that name. A name that the class uses otherwise, such as `values` or
 * `prototype`, is found through the catalog and leaves that member alone.
 *
 * @example
 * class Currency extends Enum {}
 * defineItems(Currency, ['EUR', 'NOK'].map((code) => [code, new Currency()]));
 * Currency.getByName('NOK').ordinal; // => 1
 */
export function defineItems<Item>(
  owner: Class,
  items: Iterable<readonly [name: string, item: Item]>,
): Catalog<Item> {
  expectClass(owner, 'defineItems');
  const prefix = `${className(owner)}.`;
  const rows = readRows(items, prefix);
  const { byId, layout } = itemIndexOf(owner);
  const labels = new Map<unknown, string>();
  const fills: Write[] = [];
  const added: [string, unknown][] = [];

  for (const [name, item] of rows) {
    const label = prefix + shorten(name);
    const field = findStaticField(layout, name);
    if (field && !(isItemSlot(field) && field.declaringClass === layout.owner && isEmpty(field.get(owner)))) {
      throw new FieldError('DUPLICATE', `${labelOf(field)} exists already. Give the new item another name.`);
    }
    const id = idFor(item, name, field?.itemId, label);
    checkFreeId(id, label, labels.get(id) ?? byId.get(id)?.label);
    labels.set(id, label);
    if (field) fills.push({ field, target: owner, value: item });
    else added.push([name, item]);
  }

  writeAll(fills);
  const declarations = added.map(([name, item]) => {
    if (name in owner || !Object.isExtensible(owner))
      return declarationOf(name, true, SLOT, { get: () => item });
    defineValue(owner, name, item);
    return declarationOf(name, true, SLOT);
  });
  addAll(declarationsOf(owner), declarations, prefix);
  return itemsOf<Item>(owner);
}

function readRows(items: unknown, prefix: string): Map<string, unknown> {
  const refuse = (got: string): FieldError =>
    badDeclaration(`defineItems for ${prefix.slice(0, -1)} takes [name, item] pairs, got ${got}.`);
  if (!isObject(items) || !(Symbol.iterator in items)) throw refuse(`${show(items)}; try Object.entries`);
  const rows = new Map<string, unknown>();
  for (const row of items as Iterable<unknown>) {
    if (!Array.isArray(row)) throw refuse(show(row));
    const [name, item] = row as unknown[];
    if (typeof name !== 'string' || isEmpty(item)) throw refuse(`[${show(name)}, ${show(item)}]`);
    if (rows.has(name)) {
      throw new FieldError(
        'DUPLICATE',
        `${prefix + shorten(name)} is given twice. Give each item a name of its own.`,
      );
    }
    rows.set(name, item);
  }
  return rows;
}
