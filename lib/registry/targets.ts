import { isClass, type Class } from '../language/classes.js';
import { isObject, parentOf } from '../language/objects.js';
import { badTarget, show } from './field-error.js';

/** A class or one of its instances. */
export type Target<T = object> = Class<T> | T;

/** The prototype that stands for a target's class in the registry. */
export function prototypeOf(target: unknown): object {
  if (typeof target === 'object' && target !== null) return parentOf(target) ?? Object.prototype;
  if (isClass(target)) return target.prototype as object;
  throw badTarget(`Expected a class or an instance, got ${show(target)}. Look for an import cycle.`);
}

/** Stands for a target's class in a cache. A class stands for itself, since reading its `prototype` costs as much as the lookup. */
export function cacheKeyOf(target: unknown): object {
  return typeof target === 'function' ? target : prototypeOf(target);
}

/** Throws unless the first argument of `caller` is a class. */
export function expectClass(value: unknown, caller: string): asserts value is Class {
  if (!isClass(value) || value === Object) {
    throw badTarget(`${caller} takes a class of your own, got ${show(value)}.`);
  }
}

/** Throws unless an argument of `caller` is an instance. */
export function expectInstance(value: unknown, caller: string): asserts value is object {
  if (!isObject(value)) throw badTarget(`${caller} takes an instance, got ${show(value)}.`);
}
