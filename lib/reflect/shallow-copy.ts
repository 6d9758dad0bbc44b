import { isObject, isPlainObject, parentOf } from '../registry/classes.js';

/** A copy of a plain object, an array, a `Set` or a `Map`. Any other value is given back. */
export function shallowCopy(value: unknown): unknown {
  if (isPlainObject(value)) return { ...value };
  const prototype = isObject(value) ? parentOf(value) : undefined;
  if (prototype === Array.prototype) return [...(value as unknown[])];
  if (prototype === Set.prototype) return new Set(value as Set<unknown>);
  return prototype === Map.prototype ? new Map(value as Map<unknown, unknown>) : value;
}
