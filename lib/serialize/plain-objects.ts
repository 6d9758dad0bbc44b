import { defineValue, isObject, type Properties } from '../registry/classes.js';

/** Whether input can stand for an object with named values. Database rows and `process.env` have classes of their own. */
export function isRecord(plain: unknown): plain is Properties {
  return (
    isObject(plain) &&
    (plain.constructor === Object || Object.prototype.toString.call(plain) === '[object Object]')
  );
}

/** Adds a key to a fresh object. Assignment would run the `__proto__` setter. */
export function put(record: Properties, key: string, value: unknown): void {
  if (key === '__proto__') defineValue(record, key, value);
  else record[key] = value;
}
