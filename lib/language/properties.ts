import { parentOf, type Properties } from './objects.js';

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
