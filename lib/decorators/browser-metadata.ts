// In a bundle for browsers this takes the place of reflect-metadata, which is six times its size and cannot be shaken.
// The `browser` field of package.json makes the swap, and a property test holds the two to the same answers.
import { getOrAdd } from '../language/maps.js';
import { isObject, parentOf } from '../language/objects.js';
import { show } from '../registry/field-error.js';

/** A member's key, or `undefined` for the target itself. */
type Key = PropertyKey | undefined;
type Entries = Map<unknown, unknown>;

const store = new WeakMap<object, Map<Key, Entries>>();

function expectType(value: unknown, isRight = Object(value) === value): void {
  if (!isRight) throw new TypeError(`Expected a class or an object, got ${show(value)}.`);
}

function normalized(key: Key): Key {
  return key === undefined || typeof key === 'symbol' ? key : String(key);
}

function findEntries(target: object, key: Key): Entries | undefined {
  expectType(target);
  return store.get(target)?.get(normalized(key));
}

/** A subclass in the style of ES5 may be linked to its base through its `prototype` alone. */
function findParent(target: object): object | null {
  const parent = parentOf(target);
  const prototype: unknown =
    typeof target === 'function' && parent === Function.prototype && target.prototype;
  const base: unknown = isObject(prototype) && parentOf(prototype)?.constructor;
  return typeof base === 'function' && base !== Object && base !== target ? base : parent;
}

function findHolder(name: unknown, target: object, key: Key): object | null {
  if (hasOwnMetadata(name, target, key)) return target;
  const parent = findParent(target);
  return parent && findHolder(name, parent, key);
}

export function defineMetadata(name: unknown, value: unknown, target: object, key?: Key): void {
  expectType(target);
  const members = getOrAdd(store, target, () => new Map<Key, Entries>());
  getOrAdd(members, normalized(key), (): Entries => new Map()).set(name, value);
}

export function deleteMetadata(name: unknown, target: object, key?: Key): boolean {
  return findEntries(target, key)?.delete(name) ?? false;
}

export function hasOwnMetadata(name: unknown, target: object, key?: Key): boolean {
  return findEntries(target, key)?.has(name) ?? false;
}

export function getOwnMetadata(name: unknown, target: object, key?: Key): unknown {
  return findEntries(target, key)?.get(name);
}

export function getOwnMetadataKeys(target: object, key?: Key): unknown[] {
  return [...(findEntries(target, key)?.keys() ?? [])];
}

export function hasMetadata(name: unknown, target: object, key?: Key): boolean {
  return findHolder(name, target, key) !== null;
}

export function getMetadata(name: unknown, target: object, key?: Key): unknown {
  return getOwnMetadata(name, findHolder(name, target, key) ?? target, key);
}

export function getMetadataKeys(target: object, key?: Key): unknown[] {
  const own = getOwnMetadataKeys(target, key);
  const parent = findParent(target);
  return parent ? [...new Set([...own, ...getMetadataKeys(parent, key)])] : own;
}

/** Applies legacy decorators from the last to the first. Each may replace the class, or the member's descriptor. */
export function decorate(
  decorators: readonly ((...args: unknown[]) => unknown)[],
  target: object,
  key?: Key,
  descriptor?: PropertyDescriptor | null,
): unknown {
  const checked = (value: unknown): unknown => {
    expectType(value, key === undefined ? typeof value === 'function' : undefined);
    return value;
  };
  checked(target);
  return decorators.reduceRight(
    (current, decorator) => {
      const result = key === undefined ? decorator(current) : decorator(target, normalized(key), current);
      return result === undefined || result === null ? current : checked(result);
    },
    (key === undefined ? target : (descriptor ?? undefined)) as unknown,
  );
}
