import { FieldError } from './field-error.js';
import { show } from './messages.js';

/** Any class whose instances are `T`, also an abstract one or one with a private constructor. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- construct signatures shut those two out
export type Class<T = object> = Function & { prototype: T };

/** A class as it is handed to the user's code, to be built or looked up in a container. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the one constructor type that every container accepts
export type Constructor = new (...args: any[]) => object;

/** A class or one of its instances. */
export type Target<T = object> = Class<T> | T;

/** An object seen as its properties. */
export type Properties = Record<string | symbol, unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether JSON holds this value as it is, `null` aside. */
export function isJsonPrimitive(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

export function isClass(value: unknown): value is Class {
  return typeof value === 'function' && isObject(value.prototype);
}

/** Whether a class is `base` or extends it. By prototype, since a `Proxy` may stand in for either. */
export function isOrExtends(owner: Class, base: Class): boolean {
  return owner.prototype === base.prototype || owner.prototype instanceof base;
}

export function parentOf(object: object): object | null {
  return Object.getPrototypeOf(object) as object | null;
}

/** The prototype that stands for a target's class in the registry. */
export function prototypeOf(target: unknown): object {
  if (typeof target === 'object' && target !== null) return parentOf(target) ?? Object.prototype;
  if (isClass(target)) return target.prototype as object;
  throw new FieldError(
    'BAD_TARGET',
    `Expected a class or an instance, got ${show(target)}. Look for an import cycle.`,
  );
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
  return isObject(value) && isRootPrototype(prototypeOf(value));
}

/** Throws unless the first argument of `caller` is a class. */
export function expectClass(value: unknown, caller: string): asserts value is Class {
  if (!isClass(value) || value === Object) {
    throw new FieldError('BAD_TARGET', `${caller} takes a class of your own, got ${show(value)}.`);
  }
}

/** Throws unless an argument of `caller` is an instance. */
export function expectInstance(value: unknown, caller: string): asserts value is object {
  if (!isObject(value))
    throw new FieldError('BAD_TARGET', `${caller} takes an instance, got ${show(value)}.`);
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
