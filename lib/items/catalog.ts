import { writeAll } from '../instances/journal.js';
import type { Class } from '../language/classes.js';
import type { NameOptions } from '../reflect/lookup.js';
import type { DataKey } from '../reflect/typed-refs.js';
import type { Id } from '../registry/facts.js';
import { badTarget, className, FieldError, labelOf } from '../registry/field-error.js';
import type { FieldRef } from '../registry/field-ref.js';
import { layoutOf } from '../registry/layout.js';
import { expectClass } from '../registry/targets.js';
import { isEmpty, isItemSlot, itemIndexOf } from './item-index.js';
import {
  findEntryById,
  findEntryByName,
  getEntryById,
  getEntryByItem,
  getEntryByName,
} from './item-lookup.js';

/** The items in a class's static `@ItemId` fields. A live view: it sees later assignments. */
export interface Catalog<Item> {
  /** The items in field order, inherited ones first, without empty slots. The list is frozen. */
  values(): readonly Item[];
  /** The item in the field of this name. A miss throws `NO_SUCH_ITEM`. */
  getByName(name: string, options?: NameOptions): Item;
  /** The item in the field of this name, or `undefined`. */
  findByName(name: string, options?: NameOptions): Item | undefined;
  /** The item with this id; `1`, `'1'` and `1n` are different ids. A miss throws `NO_SUCH_ITEM`. */
  getById(id: Id): Item;
  /** The item with this id, or `undefined`. */
  findById(id: Id): Item | undefined;
  /** The name of the first field that holds this item. */
  nameOf(item: Item): string;
  /** The id of this item. */
  idOf(item: Item): Id;
  /** Fills every empty slot with what `create` returns for it, all or none. */
  init(create: (field: FieldRef<unknown>) => Item): this;
}

type StaticValue<Owner> = NonNullable<
  {
    [Key in keyof Owner]-?: Key extends 'prototype' ? never : Owner[DataKey<Owner, Key> & keyof Owner];
  }[keyof Owner]
>;
type Instance<Owner> = Owner extends { prototype: infer T } ? T : never;
type Or<T, Otherwise> = [T] extends [never] ? Otherwise : T;

/** The class's own instances if static fields hold those, else the objects they hold, else whatever they hold. */
type ItemOf<Owner> = keyof Instance<Owner> extends never
  ? Or<Extract<StaticValue<Owner>, object>, Or<StaticValue<Owner>, Instance<Owner>>>
  : Or<
      Extract<StaticValue<Owner>, Instance<Owner>>,
      Or<Extract<StaticValue<Owner>, object>, Instance<Owner>>
    >;

/**
 * The catalog of a class's static `@ItemId` fields.
 *
 * @example
 * // Given `class Staff { @ItemId(1) static boss: User; @ItemId(2) static clerk: User }`
 * const staff = itemsOf(Staff).init((field) => new User(`The ${field.name}`));
 * staff.getById(2).name; // => 'The clerk'
 * staff.nameOf(Staff.boss); // => 'boss'
 */
export function itemsOf<Owner extends Class>(owner: Owner): Catalog<ItemOf<Owner>>;
/**
 * The catalog of a class's static `@ItemId` fields, with the type of the items given.
 *
 * @example
 * class Staff {}
 * defineItems(Staff, [['boss', new User('Ada')]]);
 * itemsOf<User>(Staff).getByName('boss').name; // => 'Ada'
 */
export function itemsOf<Item>(owner: Class): Catalog<Item>;
export function itemsOf(owner: Class): Catalog<unknown> {
  expectClass(owner, 'itemsOf');
  const catalog: Catalog<unknown> = {
    values: () => itemIndexOf(owner).items,
    getByName: (name, options) => getEntryByName(owner, name, options).item,
    findByName: (name, options) => findEntryByName(owner, name, options)?.item,
    getById: (id) => getEntryById(owner, id).item,
    findById: (id) => findEntryById(owner, id)?.item,
    nameOf: (item) => getEntryByItem(owner, item).name,
    idOf: (item) => getEntryByItem(owner, item).id,
    init(create) {
      fillSlots(owner, create);
      return catalog;
    },
  };
  return catalog;
}

function fillSlots(owner: Class, create: (field: FieldRef<unknown>) => unknown): void {
  if (typeof create !== 'function') {
    throw badTarget(`init for ${className(owner)} takes a function: (field) => item.`);
  }
  const empty = layoutOf(owner).staticFields.filter(
    (field) => isItemSlot(field) && isEmpty(field.get(owner)),
  );
  const writes = empty.map((field) => {
    const value = create(field);
    if (isEmpty(value)) {
      throw new FieldError(
        'NO_SUCH_ITEM',
        `${labelOf(field)} got no item from init. Return one for every field.`,
      );
    }
    return { field, target: field.declaringClass, value };
  });
  writeAll(writes, () => itemIndexOf(owner));
}
