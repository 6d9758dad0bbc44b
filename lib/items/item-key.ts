import { peek } from '../instances/journal.js';
import { isClass, type Class } from '../language/classes.js';
import { isObject } from '../language/objects.js';
import type { FieldPath } from '../paths/path-types.js';
import { findInstanceField } from '../reflect/lookup.js';
import { badTarget, className, show, type FieldError } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { ENUM_BRAND } from '../types/value-kind.js';
import { getItemId, noIdField } from './get-item-id.js';
import { isEmpty } from './item-index.js';

/** A `FieldRef` or a `FieldPath`. */
type KeyField<T, Key> = Pick<FieldPath<T, Key>, 'name' | 'get'>;

/** Where an `ItemMap` takes its keys from. */
export type KeySource<T, Key> = KeyField<T, Key> | ((item: T) => Key);

/** Reads the key of an item, and words it for a message. */
export interface KeyReader<T, Key> {
  read(item: T): Key;
  /** `holders` are the items that have this key. Their classes may hide what the map's class does not. */
  describe(key: Key, holders: readonly T[]): string;
}

export function keyReaderOf<T extends object, Key>(
  owner: Class<T>,
  given: KeySource<T, Key> | undefined,
): KeyReader<T, Key> {
  const source = given ?? (idSource(owner) as KeyField<T, Key>);
  if (typeof (source as Partial<KeyField<T, Key>>).get === 'function')
    return fieldReader(owner, source as KeyField<T, Key>);
  if (typeof source === 'function') return functionReader(owner, source);
  const name = className(owner);
  throw badTarget(
    `The key of an ItemMap is fields(${name}).field, getPath(${name}, …) or a function of the item.`,
  );
}

function fieldReader<T extends object, Key>(owner: Class<T>, field: KeyField<T, Key>): KeyReader<T, Key> {
  const label = `${className(owner)}.${field.name}`;
  return {
    read(item) {
      const key = field.get(item);
      if (!isEmpty(key)) return key;
      throw badTarget(`${label} is ${show(key)}, but it is the key of an ItemMap. Give it a value.`);
    },
    describe(key, holders) {
      const isHidden = [undefined, ...holders].some((item) => mayBeSecret(owner, field.name, item));
      return `${label} ${isHidden ? '(hidden)' : show(key)}`;
    },
  };
}

function functionReader<T extends object, Key>(owner: Class<T>, keyOf: (item: T) => Key): KeyReader<T, Key> {
  const refuse = (got: string): FieldError =>
    badTarget(
      `The key function of an ItemMap of ${className(owner)} gave ${got}. Return a value such as a string.`,
    );
  return {
    read(item) {
      const key = keyOf(item);
      if (isEmpty(key)) throw refuse(show(key));
      // Keys compare by identity, so `[a, b]` could neither be found nor be seen to be taken.
      if (isObject(key) && keyOf(item) !== key) throw refuse(`${show(key)} that is new on each call`);
      return key;
    },
    // Nothing tells which fields the function read.
    describe: () => `that ${className(owner)} key (hidden)`,
  };
}

function idSource(owner: Class): KeyField<object, unknown> {
  const layout = layoutOf(owner);
  const isEnum = ENUM_BRAND in owner.prototype;
  if (!layout.idField && !isEnum) throw noIdField(layout);
  return { name: layout.idField?.name ?? 'id', get: getItemId };
}

/**
 * Whether a path passes an `encode: false` field, or a link or a field that is unknown and so may be one.
 * It goes by the classes of the objects in `item`, and without one by the declared types.
 */
function mayBeSecret(owner: Class, path: string, item: object | undefined): boolean {
  let type: unknown = owner;
  let holder: unknown = item;
  return path.split(/[.[]/).some((name) => {
    if (!isClass(type) || type === Object) return true;
    const field = findInstanceField(layoutOf(isObject(holder) ? holder : type), name);
    // A constant has an id without declaring one.
    if (!field) return !(name === 'id' && ENUM_BRAND in type.prototype);
    type = field.type;
    holder = isObject(holder) ? peek(field, holder) : undefined;
    return field.options.encode === false;
  });
}
