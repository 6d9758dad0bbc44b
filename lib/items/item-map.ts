import { getOnSide } from '../reflect/lookup.js';
import { writeAll } from '../reflect/write-all.js';
import { expectClass, isPlainObject, type Class, type Properties } from '../registry/classes.js';
import type { Id } from '../registry/facts.js';
import { FieldError } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { className, show } from '../registry/messages.js';
import { isEmpty } from './item-index.js';
import { iterateOnce, type Moves } from './item-iterator.js';
import { keyReaderOf, type KeyReader, type KeySource } from './item-key.js';

/**
 * Objects by their id, or by any field, path or function. It reads like a `Map`, but takes each key from the object.
 *
 * @example
 * const byEmail = new ItemMap(User, users, { key: fields(User).email });
 * byEmail.update('old@example.com', { email: 'new@example.com' });
 */
export class ItemMap<T extends object, Key = Id> implements Iterable<[Key, T]> {
  readonly #owner: Class<T>;
  readonly #key: KeyReader<T, Key>;
  readonly #items = new Map<Key, T>();
  readonly #moves: Moves<Key> = { count: 0, countAt: new Map() };

  constructor(owner: Class<T>, items?: Iterable<T>, options?: { readonly key?: KeySource<T, Key> }) {
    expectClass(owner, 'ItemMap');
    this.#owner = owner;
    this.#key = keyReaderOf(owner, options?.key);
    if (!isEmpty(items) && !(Symbol.iterator in Object(items))) {
      throw new FieldError(
        'BAD_TARGET',
        `ItemMap takes a list of items and then its options, got ${show(items)}.`,
      );
    }
    for (const item of items ?? []) this.add(item);
  }

  /** The number of objects. */
  get size(): number {
    return this.#items.size;
  }

  /** Adds an object under its key. A taken key throws `DUPLICATE`. */
  add(item: T): this {
    if (!(item instanceof this.#owner)) {
      const name = className(this.#owner);
      throw new FieldError('BAD_TARGET', `This ItemMap holds instances of ${name}, got ${show(item)}.`);
    }
    const key = this.#key.read(item);
    this.#checkFree(key);
    this.#items.set(key, item);
    return this;
  }

  /** The object with this key, or `undefined` as in `Map`. */
  get(key: Key): T | undefined {
    return this.#items.get(key);
  }

  /** Whether an object has this key. */
  has(key: Key): boolean {
    return this.#items.has(key);
  }

  /** Removes the object with this key, and says whether there was one. */
  delete(key: Key): boolean {
    this.#moves.countAt.delete(key);
    return this.#items.delete(key);
  }

  /**
   * Changes declared fields of the object with this key, and returns it. If its key changes it moves to the new key,
   * at the end of the order, where a loop that has visited it passes it by. A refused change leaves the map and the
   * object as they were.
   */
  update(key: Key, changes: Partial<T>): T {
    const target = this.#items.get(key);
    if (!target) {
      throw new FieldError(
        'NO_SUCH_ITEM',
        `This ItemMap has no item with ${this.#key.describe(key)}. Add it first.`,
      );
    }
    if (!isPlainObject(changes)) {
      throw new FieldError('BAD_TARGET', `update takes an object of changes, got ${show(changes)}.`);
    }
    const layout = layoutOf(target);
    const writes = Reflect.ownKeys(changes).map((name) => {
      return { field: getOnSide(layout, false, name), target, value: (changes as Properties)[name] };
    });
    writeAll(writes, () => {
      const next = this.#key.read(target);
      if (this.#items.get(next) === target) return;
      this.#checkFree(next);
      this.#items.delete(key);
      this.#items.set(next, target);
      this.#moves.countAt.delete(key);
      this.#moves.countAt.set(next, ++this.#moves.count);
    });
    return target;
  }

  /** The keys, in the order of adding. */
  keys(): IterableIterator<Key> {
    return iterateOnce(this.#items, this.#moves, ([key]) => key);
  }

  /** The objects, in the order of adding. */
  values(): IterableIterator<T> {
    return iterateOnce(this.#items, this.#moves, ([, item]) => item);
  }

  /** The `[key, object]` pairs, in the order of adding. */
  entries(): IterableIterator<[Key, T]> {
    return iterateOnce(this.#items, this.#moves, (entry) => entry);
  }

  /** Calls back with each object and its key, in the order of adding. */
  forEach(visit: (item: T, key: Key, map: this) => void): void {
    for (const [key, item] of this) visit(item, key, this);
  }

  [Symbol.iterator](): IterableIterator<[Key, T]> {
    return this.entries();
  }

  #checkFree(key: Key): void {
    if (!this.#items.has(key)) return;
    throw new FieldError(
      'DUPLICATE',
      `This ItemMap already has an item with ${this.#key.describe(key)}. Update or delete that one, or use another key.`,
    );
  }
}
