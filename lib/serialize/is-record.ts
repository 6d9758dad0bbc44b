import { isObject, type Properties } from '../registry/classes.js';

/** Whether input can stand for an object with named values. Database rows and `process.env` have classes of their own. */
export function isRecord(plain: unknown): plain is Properties {
  return (
    isObject(plain) &&
    (plain.constructor === Object || Object.prototype.toString.call(plain) === '[object Object]')
  );
}
