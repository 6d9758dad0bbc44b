import type { Class } from '../language/classes.js';
import type { FieldRef } from '../registry/field-ref.js';
import { layoutOf } from '../registry/layout.js';
import { expectClass } from '../registry/targets.js';
import { findInstanceField, findStaticField, getInstanceField, getStaticField } from './lookup.js';

/** The key, unless it names a method. Used in an `as` clause, the only filter that an IDE's rename sees through. */
export type DataKey<T, Key extends keyof T> = 0 extends 1 & T[Key]
  ? Key
  : T[Key] extends (...args: never) => unknown
    ? never
    : Key;

/** A typed ref for each property of `T`. */
export type Fields<T> = { readonly [Key in keyof T as DataKey<T, Key>]-?: FieldRef<T, T[Key]> };

/** A typed ref for each static property of a class. They need no target: `ref.get()`. */
export type StaticFields<Owner> = {
  readonly [Key in keyof Owner as Key extends 'prototype' ? never : DataKey<Owner, Key>]-?: FieldRef<
    // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- lets the argument be left out
    object | void,
    Owner[Key]
  >;
};

/**
 * Refs to a class's instance fields that follow a rename and refuse a typo. A property that was not declared
 * throws `NO_SUCH_FIELD`.
 *
 * @example
 * fields(User).name.type; // => String
 * fields(User).name.get(new User('Ada')); // => 'Ada'
 */
export function fields<T extends object>(owner: Class<T>): Fields<T> {
  expectClass(owner, 'fields');
  return refsOf(owner, false) as Fields<T>;
}

/**
 * As `fields`, for static fields.
 *
 * @example
 * // Given `class Limits { @Field(Number) static retries = 3 }`
 * staticFields(Limits).retries.get(); // => 3
 */
export function staticFields<Owner extends Class>(owner: Owner): StaticFields<Owner> {
  expectClass(owner, 'staticFields');
  return refsOf(owner, true) as StaticFields<Owner>;
}

/** What `await`, JSON.stringify, loggers, Vue, React and test tools ask of any object. */
const PROBE = /^(then|toJSON|asymmetricMatch|nodeType|_isMockFunction|_isVue|__v_\w+|[$@]{2}.+)$/;

function isProbe(key: string | symbol): boolean {
  return typeof key === 'symbol' || PROBE.test(key);
}

/** A live view, so that it can be taken before the class's decorators have run. */
function refsOf(owner: Class, isStatic: boolean): object {
  const [findIn, getIn] = isStatic
    ? [findStaticField, getStaticField]
    : [findInstanceField, getInstanceField];
  const find = (key: string | symbol): unknown => findIn(layoutOf(owner), key);
  return new Proxy(Object.create(null) as object, {
    get: (_, key) => (isProbe(key) ? find(key) : getIn(layoutOf(owner), key)),
    has: (_, key) => find(key) !== undefined,
    ownKeys() {
      const layout = layoutOf(owner);
      return [...new Set((isStatic ? layout.staticFields : layout.instanceFields).map((field) => field.key))];
    },
    getOwnPropertyDescriptor(_, key) {
      const value = find(key);
      return value === undefined ? undefined : { value, enumerable: true, configurable: true };
    },
    set: () => false,
    defineProperty: () => false,
    deleteProperty: () => false,
    preventExtensions: () => false,
  });
}
