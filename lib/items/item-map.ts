import { writeAll } from '../instances/journal.js';
import type { Class } from '../language/classes.js';
import { isPlainObject, type Properties } from '../language/objects.js';
import { getInstanceField } from '../reflect/lookup.js';
import type { Id } from '../registry/facts.js';
import { badTarget, className, FieldError, show } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { expectClass } from '../registry/targets.js';
import { isEmpty } from './item-index.js';
import { iterateOnce } from './item-iterator.js';
import { keyReaderOf, type KeySource } from './item-key.js';
import { ITEMS, startItemMap, STATE, type ItemMapState } from './item-map-state.js';

function itemsIn<T extends object, Key>(map: ItemMap<T, Key>): Map<Key, T> {
  return (map as object as Properties)[ITEMS] as Map<Key, T>;
}

function stateOf<T extends object, Key>(map: ItemMap<T, Key>): ItemMapState<T, Key> {
  return (map as object as Properties)[STATE] as ItemMapState<T, Key>;
}

/**
 * Objects by their id, or by any field, path or function. It reads like a `Map`, but takes each key from the object.
 *
 * @example
 * const byName = new ItemMap(User, [new User('Ada')], { key: fields(User).name });
 * byName.update('Ada', { name: 'Grace' });
 * Array.from(byName.keys()); // => ['Grace']
 */
export class ItemMap<T extends object, Key = Id> implements Iterable<[Key, T]> {
  constructor(owner: Class<T>, items?: Iterable<T>, options?: { readonly key?: KeySource<T, Key> }) {
    expectClass(owner, 'ItemMap');
    startItemMap(this, { owner, keys: keyReaderOf(owner, options?.key) });
    if (!isEmpty(items) && !(Symbol.iterator in Object(items))) {
      throw badTarget(`ItemMap takes a list of items and then its options, got ${show(items)}.`);
    }
    for (const item of items ?? []) this.add(item);
  }

  /** The number of objects. */
  get size(): number {
    return itemsIn(this).size;
  }

  /** Adds an object under its key. A taken key throws `DUPLICATE`. */
  add(item: T): this {
    const { owner, keys } = stateOf(this);
    if (!(item instanceof owner)) {
      throw badTarget(`This ItemMap holds instances of ${className(owner)}, got ${show(item)}.`);
    }
    const key = keys.read(item);
    checkFree(this, key, item);
    itemsIn(this).set(key, item);
    return this;
  }

  /** The object with this key, or `undefined` as in `Map`. */
  get(key: Key): T | undefined {
    return itemsIn(this).get(key);
  }

  /** Whether an object has this key. */
  has(key: Key): boolean {
    return itemsIn(this).has(key);
  }

  /** Removes the object with this key, and says whether there was one. */
  delete(key: Key): boolean {
    stateOf(this).moves.countAt.delete(key);
    return itemsIn(this).delete(key);
  }

  /**
   * Changes declared fields of the object with this key, and returns it. If its key changes it moves to the new key,
   * at the end of the order, where a loop that has visited it passes it by. A refused change leaves the map and the
   * object as they were.
   */
  update(key: Key, changes: Partial<T>): T {
    const items = itemsIn(this);
    const { keys, moves } = stateOf(this);
    const target = items.get(key);
    if (!target) {
      throw new FieldError(
        'NO_SUCH_ITEM',
        `This ItemMap has no item with ${keys.describe(key, [])}. Add it first.`,
      );
    }
    if (!isPlainObject(changes)) {
      throw badTarget(`update takes an object of changes, got ${show(changes)}.`);
    }
    const layout = layoutOf(target);
    const writes = Reflect.ownKeys(changes).map((name) => {
      return { field: getInstanceField(layout, name), target, value: (changes as Properties)[name] };
    });
    writeAll(writes, () => {
      const next = keys.read(target);
      if (items.get(next) === target) return;
      checkFree(this, next, target);
      moves.countAt.delete(key);
      moves.countAt.set(next, ++moves.count);
      items.delete(key);
      items.set(next, target);
    });
    return target;
  }

  /** The keys, in the order of adding. */
  keys(): IterableIterator<Key> {
    return iterateOnce(itemsIn(this), stateOf(this).moves, ([key]) => key);
  }

  /** The objects, in the order of adding. */
  values(): IterableIterator<T> {
    return iterateOnce(itemsIn(this), stateOf(this).moves, ([, item]) => item);
  }

  /** The `[key, object]` pairs, in the order of adding. */
  entries(): IterableIterator<[Key, T]> {
    return iterateOnce(itemsIn(this), stateOf(this).moves, (entry) => entry);
  }

  /** Calls back with each object and its key, in the order of adding. */
  forEach(visit: (item: T, key: Key, map: this) => void): void {
    for (const [key, item] of this) visit(item, key, this);
  }

  [Symbol.iterator](): IterableIterator<[Key, T]> {
    return this.entries();
  }
}

function checkFree<T extends object, Key>(map: ItemMap<T, Key>, key: Key, item: T): void {
  const other = itemsIn(map).get(key);
  if (!other) return;
  throw new FieldError(
    'DUPLICATE',
    `This ItemMap already has an item with ${stateOf(map).keys.describe(key, [item, other])}. Update or delete that one, or use another key.`,
  );
}
