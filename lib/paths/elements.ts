// The elements of arrays, sets, maps and records, as the brackets of a path name them.
import { isObject, type Properties } from '../language/objects.js';
import { readField } from '../reflect/read-field.js';
import { isId, type Id } from '../registry/facts.js';
import { badTarget, FieldError, shorten } from '../registry/field-error.js';
import type { FieldType } from '../registry/field-type.js';
import { layoutOf } from '../registry/layout.js';
import { kindOf, type ValueKind } from '../types/value-kind.js';
import { findMapKey, type Place, type Step } from './path-places.js';
import type { ElementToken, PathKey, Token } from './path-text.js';

/** What names an element in `[#id]`: its `@ItemId`, if it has one. */
export function findElementId(element: unknown): Id | undefined {
  if (!isObject(element)) return undefined;
  const { idField } = layoutOf(element);
  const id = idField ? readField(idField, element) : findConstantId(element);
  return isId(id) ? id : undefined;
}

/** What names a key of a map in `[key]`: itself, or an enum constant's id. */
export function findPathKey(key: unknown): PathKey | undefined {
  if (isId(key) || typeof key === 'boolean') return key;
  return kindOf(key) === 'enum' ? findElementId(key) : undefined;
}

function findConstantId(value: object): unknown {
  try {
    return kindOf(value) === 'enum' ? (value as { id: unknown }).id : undefined;
  } catch {
    // An instance that its enum does not list has none.
    return undefined;
  }
}

/** Whether a collection of this kind can have such an element. */
export function canHold(kind: ValueKind, { kind: by, key }: ElementToken): boolean {
  if (kind === 'map') return true;
  if (kind === 'plain') return by === 'id' || typeof key === 'string' || typeof key === 'number';
  if (by === 'id') return kind === 'array' || kind === 'set';
  return kind === 'array' && Number.isSafeInteger(key) && (key as number) >= 0;
}

export function noSuchElement(label: string, { text }: Token): FieldError {
  return new FieldError(
    'NO_SUCH_FIELD',
    `${label} cannot be followed by ${shorten(text)}. An element is [0] in an array, ["key"] in a record or a map, or [#id] by its @ItemId.`,
  );
}

/** One element of whatever collection it is given. */
export class ElementStep implements Step {
  readonly label: string;
  readonly isById: boolean;

  constructor(
    private readonly token: ElementToken,
    readonly next: number,
    private readonly place: Place,
    /** For messages. */
    private readonly collection: string,
  ) {
    this.label = shorten(`${collection}${token.text}`, 200);
    this.isById = token.kind === 'id';
  }

  type(): FieldType | undefined {
    return this.place.element;
  }

  get(holder: unknown): unknown {
    this.#expectHolder(holder);
    return this.#findEntry(holder)?.[1];
  }

  set(holder: unknown, value: unknown): void {
    this.#expectHolder(holder);
    const { token, collection } = this;
    if (token.kind === 'id' && findElementId(value) !== token.key) {
      throw badTarget(`${collection}${shorten(token.text)} takes only an object with that id.`);
    }
    const entry = this.#findEntry(holder);
    const key = entry ? entry[0] : this.#newKey(holder, value);
    const kind = kindOf(holder);
    if (kind === 'map') {
      (holder as Map<unknown, unknown>).set(key, value);
    } else if (kind === 'set') {
      (holder as Set<unknown>).delete(key);
      (holder as Set<unknown>).add(value);
    } else if (!setOwn(holder, key as string, value)) {
      throw new FieldError('NOT_WRITABLE', `${collection} is frozen. Give the field a changed copy.`);
    }
  }

  #expectHolder(holder: unknown): asserts holder is object {
    if (!canHold(kindOf(holder), this.token)) throw noSuchElement(this.collection, this.token);
  }

  #findEntry(holder: object): readonly [key: unknown, value: unknown] | undefined {
    const { kind, key, text } = this.token;
    if (kind === 'id') {
      const found = entriesOf(holder).filter(([, element]) => findElementId(element) === key);
      if (found.length < 2) return found[0];
      throw new FieldError(
        'AMBIGUOUS',
        `${this.collection} has ${found.length} elements that are ${shorten(text)}. Give each its own id.`,
      );
    }
    if (kindOf(holder) !== 'map') {
      return Object.hasOwn(holder, String(key)) ? [key, (holder as Properties)[String(key)]] : undefined;
    }
    const map = holder as Map<unknown, unknown>;
    return map.has(key) ? [key, map.get(key)] : entriesOf(map).find(([each]) => findPathKey(each) === key);
  }

  #newKey(holder: object, value: unknown): unknown {
    const { kind: by, key, text } = this.token;
    const kind = kindOf(holder);
    if (kind === 'set') return value;
    if (kind === 'array') {
      const { length } = holder as unknown[];
      if (by === 'id') return length;
      if ((key as number) <= length) return key;
      throw this.#missing(text, `It has ${length} elements, so the next is [${length}].`);
    }
    if (by === 'id') throw this.#missing(text, 'Add it under a key.');
    const newKey = kind === 'map' ? findMapKey(this.place.key, key) : key;
    if (newKey === undefined) throw this.#missing(text, "Use a key of the map's type.");
    return newKey;
  }

  #missing(text: string, mend: string): FieldError {
    return new FieldError('NO_SUCH_ITEM', `${this.collection} has no element ${shorten(text)}. ${mend}`);
  }
}

function entriesOf(holder: object): (readonly [unknown, unknown])[] {
  return kindOf(holder) === 'plain'
    ? Object.entries(holder)
    : [...(holder as Map<unknown, unknown>).entries()];
}

/** Never runs an inherited setter, such as that of `__proto__`. */
function setOwn(holder: object, key: string, value: unknown): boolean {
  return Object.hasOwn(holder, key) || !(key in holder)
    ? Reflect.set(holder, key, value)
    : Reflect.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
}
