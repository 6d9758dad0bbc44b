// The undeclared properties in which a class's getters and setters keep their values.
import { peek } from '../instances/journal.js';
import { isRootPrototype, parentOf, type Properties } from '../language/objects.js';
import { findInstanceField } from '../reflect/lookup.js';
import type { DeclaredField } from '../registry/declared-field.js';
import type { Layout } from '../registry/layout.js';
import { likeness } from './likeness.js';

/** The undeclared properties that a field's getter reads, or `undefined` if it reads what no one else can, such as a `#private` field. */
export function findBackingKeys(
  layout: Layout,
  field: DeclaredField,
  object: object,
): (string | symbol)[] | undefined {
  const keys = new Set<string | symbol>();
  const watched = new Proxy(object, {
    get(target, key, receiver): unknown {
      if (Object.hasOwn(target, key) && !findInstanceField(layout, key)) keys.add(key);
      return Reflect.get(target, key, receiver);
    },
  });
  const [before, seen, after] = [object, watched, object].map((each) => peek(field, each));
  // A getter that gives the time differs from itself, and has nothing to keep.
  if (likeness(before, after) === false) return [];
  return likeness(before, seen) === false ? undefined : [...keys];
}

/** The own properties that no field declares, without those that belong to one instance alone, as a framework's or a bound function do. */
export function undeclaredKeysOf(layout: Layout, object: object): (string | symbol)[] {
  return Reflect.ownKeys(object).filter((key) => {
    const { value, enumerable, get } = Object.getOwnPropertyDescriptor(object, key) as Properties;
    return !get && (enumerable === true || Object(value) !== value) && !findInstanceField(layout, key);
  });
}

/** Gives a copy one undeclared property of its original, unless the copy is frozen. */
export function takeProperty(original: object, copy: object, key: string | symbol, value: unknown): void {
  // An arrow function of the constructor's is bound to its own instance.
  if (typeof value === 'function' && Object.hasOwn(copy, key)) return;
  const enumerable = Object.prototype.propertyIsEnumerable.call(original, key);
  if (!Reflect.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true }))
    Reflect.set(copy, key, value);
}

/** The keys of the undeclared getter and setter pairs that an object has, as its own or from its classes. */
export function undeclaredAccessorsOf(layout: Layout, object: object): (string | symbol)[] {
  const keys: (string | symbol)[] = [];
  for (let holder: object | null = object; holder && !isRootPrototype(holder); holder = parentOf(holder))
    for (const key of Reflect.ownKeys(holder))
      if (Object.getOwnPropertyDescriptor(holder, key)?.set && !findInstanceField(layout, key))
        keys.push(key);
  return keys;
}

/** A property, or `undefined` if its getter throws. */
export function peekAt(object: object, key: string | symbol): unknown {
  try {
    return (object as Properties)[key];
  } catch {
    return undefined;
  }
}
