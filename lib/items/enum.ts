import type { Class } from '../language/classes.js';
import { defineValue, parentOf, type Properties } from '../language/objects.js';
import type { NameOptions } from '../reflect/lookup.js';
import type { Id } from '../registry/facts.js';
import { badTarget, className, show } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { shared, sharedSymbol } from '../registry/shared-state.js';
import { ENUM_BRAND } from '../types/value-kind.js';
import { entryOf, enumAround, findEntryOf, isConstant, plainId } from './constants.js';
import { cachedIndexOf, isEmpty, itemIndexOf, readSlot } from './item-index.js';
import {
  findEntryById,
  findEntryByItem,
  findEntryByName,
  getEntryById,
  getEntryByName,
} from './item-lookup.js';

/** An enumerable symbol shows to deep comparisons, but not in `Object.keys` or JSON. */
const SERIAL = sharedSymbol('serial');
const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const serials = shared('serials', () => ({ last: 0 }));

function neighbour<Constant extends Enum>(
  constant: Constant,
  step: number,
  wrap = false,
): Constant | undefined {
  const { position } = entryOf(constant);
  const { slots } = cachedIndexOf(enumAround(constant));
  for (let distance = 1; distance <= slots.length; distance++) {
    const at = position + step * distance;
    const slot = wrap ? slots.at(at % slots.length) : slots[at];
    if (!slot) break;
    const item = readSlot(slot) as Constant | null | undefined;
    if (!isEmpty(item)) return item;
  }
  return undefined;
}

/**
 * The base class of a Java-style enum. Its constants are the static `@ItemId` fields, in source order.
 * A subclass adds constants without changing its parent's.
 *
 * @example
 * // Given `class Size extends Enum { @ItemId() static S = new Size(); @ItemId(9) static L = new Size() }`
 * Size.values().map((size) => size.name); // => ['S', 'L']
 * Size.getById(9) === Size.L; // => true
 * Size.S.next()?.name; // => 'L'
 */
export abstract class Enum {
  constructor() {
    defineValue(this, SERIAL, ++serials.last);
  }

  /** All constants in order, inherited ones first. The list is frozen. */
  static values<T extends Enum>(this: Class<T>): readonly T[] {
    return itemIndexOf(this).items as readonly T[];
  }

  /** The constant in the field of this name. A miss throws `NO_SUCH_ITEM`. */
  static getByName<T extends Enum>(this: Class<T>, name: string, options?: NameOptions): T {
    return getEntryByName(this, name, options).item as T;
  }

  /** The constant in the field of this name, or `undefined`. */
  static findByName<T extends Enum>(this: Class<T>, name: string, options?: NameOptions): T | undefined {
    return findEntryByName(this, name, options)?.item as T | undefined;
  }

  /** The constant with this id. A miss throws `NO_SUCH_ITEM`. */
  static getById<T extends Enum>(this: Class<T>, id: Id): T {
    return getEntryById(this, id).item as T;
  }

  /** The constant with this id, or `undefined`. */
  static findById<T extends Enum>(this: Class<T>, id: Id): T | undefined {
    return findEntryById(this, id)?.item as T | undefined;
  }

  /** The name of the field that holds this constant. Not available inside the constructor. */
  get name(): string {
    return entryOf(this).name;
  }

  /** The position in `values()`, from 0. It shifts when constants are added, so store the `id`. */
  get ordinal(): number {
    return entryOf(this).ordinal;
  }

  /** The argument of `@ItemId`, else the constant's own id field, else its name. */
  get id(): Id {
    return entryOf(this).id;
  }

  /** Negative, zero or positive, by position. Throws `BAD_TARGET` unless one enum lists both constants. */
  compareTo(other: Enum): number {
    const { label } = entryOf(this);
    const owners = isConstant(other) ? [enumAround(this), enumAround(other)] : [];
    // A parent does not list its subclass's constants, and a miss is slow.
    if (other instanceof enumAround(this)) owners.reverse();
    for (const owner of owners) {
      const mine = findEntryByItem(owner, this);
      const theirs = findEntryByItem(owner, other);
      if (mine && theirs) return mine.ordinal - theirs.ordinal;
    }
    throw badTarget(
      `${label} cannot be compared with ${isConstant(other) ? entryOf(other).label : show(other)}. Compare constants of one enum.`,
    );
  }

  /** The constant after this one. After the last comes the first. */
  next(options: { readonly wrap: true }): this;
  /** The constant after this one, or `undefined` after the last. */
  next(options?: { readonly wrap?: boolean }): this | undefined;
  next(options?: { readonly wrap?: boolean }): this | undefined {
    return neighbour(this, 1, options?.wrap);
  }

  /** The constant before this one. Before the first comes the last. */
  previous(options: { readonly wrap: true }): this;
  /** The constant before this one, or `undefined` before the first. */
  previous(options?: { readonly wrap?: boolean }): this | undefined;
  previous(options?: { readonly wrap?: boolean }): this | undefined {
    return neighbour(this, -1, options?.wrap);
  }

  /** The name. */
  toString(): string {
    return findEntryOf(this)?.name ?? `(unlisted ${className(layoutOf(this).owner)})`;
  }

  /** The id, with a bigint as decimal text. */
  toJSON(): string | number {
    return plainId(entryOf(this).id);
  }
}

Object.defineProperties(Enum.prototype, {
  [ENUM_BRAND]: { value: true },
  // Vue leaves an object with a tag unwrapped. Node's loose `deepEqual` compares tags, but no symbols.
  [Symbol.toStringTag]: {
    get(this: Properties): string {
      return `Enum ${String(this[SERIAL])}`;
    },
  },
  [INSPECT]: {
    value(this: Enum): unknown {
      return findEntryOf(this)?.label ?? withoutMarks(this);
    },
  },
});

/** A copy that prints as an ordinary instance does. */
function withoutMarks(stray: Enum): unknown {
  return Object.create(parentOf(stray), {
    ...Object.getOwnPropertyDescriptors(stray),
    [SERIAL]: {},
    [Symbol.toStringTag]: {},
    [INSPECT]: {},
  });
}
