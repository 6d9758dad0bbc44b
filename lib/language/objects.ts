import { isClass } from './classes.js';

/** An object seen as its properties. */
export type Properties = Record<string | symbol, unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether JSON holds this value as it is, `null` aside. */
export function isJsonPrimitive(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

export function parentOf(object: object): object | null {
  return Object.getPrototypeOf(object) as object | null;
}

/** Whether this is `Object.prototype`, of this realm or of another (Jest, iframes). */
export function isRootPrototype(prototype: object): boolean {
  return (
    prototype === Object.prototype ||
    (parentOf(prototype) === null &&
      (!isClass(prototype.constructor) || prototype.constructor.name === 'Object'))
  );
}

export function isPlainObject(value: unknown): value is Properties {
  return isObject(value) && isRootPrototype(parentOf(value) ?? Object.prototype);
}

/** Whether input can stand for an object with named values. Database rows and `process.env` have classes of their own. */
export function isRecord(plain: unknown): plain is Properties {
  return (
    isObject(plain) &&
    (plain.constructor === Object || Object.prototype.toString.call(plain) === '[object Object]')
  );
}

/** A copy of a plain object, an array, a `Set` or a `Map`. Any other value is given back. */
export function shallowCopy(value: unknown): unknown {
  if (isPlainObject(value)) return { ...value };
  const prototype = isObject(value) ? parentOf(value) : undefined;
  if (prototype === Array.prototype) return [...(value as unknown[])];
  if (prototype === Set.prototype) return new Set(value as Set<unknown>);
  return prototype === Map.prototype ? new Map(value as Map<unknown, unknown>) : value;
}

/** The nearest object in the prototype chain that has the property as its own. */
export function findHolder(object: object, key: string | symbol): object | undefined {
  let holder: object | null = object;
  while (holder !== null && !Object.hasOwn(holder, key)) holder = parentOf(holder);
  return holder ?? undefined;
}

/** Whether reading the property runs code. */
export function hasGetter(object: object, key: string | symbol): boolean {
  const holder = findHolder(object, key);
  return (
    holder !== undefined &&
    holder !== Object.prototype &&
    Object.getOwnPropertyDescriptor(holder, key)?.get !== undefined
  );
}

/** Whether the property is a getter without a setter, or frozen. */
export function isReadOnly(object: object, key: string | symbol): boolean {
  const holder = findHolder(object, key);
  const descriptor = holder && Object.getOwnPropertyDescriptor(holder, key);
  return descriptor !== undefined && descriptor.writable !== true && descriptor.set === undefined;
}

/** Makes an ordinary own property, whatever setters (`__proto__`) the object inherits. */
export function defineValue(object: object, key: string | symbol, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Adds a key to a fresh object. Assignment would run the `__proto__` setter. */
export function put(record: Properties, key: string | symbol, value: unknown): void {
  if (key === '__proto__') defineValue(record, key, value);
  else record[key] = value;
}

/** A property, unless it is only what every object inherits. */
export function propertyOf(object: object, key: string | symbol): unknown {
  return key in Object.prototype && !Object.hasOwn(object, key) ? undefined : (object as Properties)[key];
}
