import type { DataKey } from './typed-refs.js';

declare const VALUE: unique symbol;

/** A way from an object through its declared fields to a value. */
export interface FieldPath<Owner = object, Value = unknown> {
  /** The field names, joined by dots. */
  readonly name: string;
  /** The value, or `undefined` if a link on the way is missing. */
  get(target: Owner): Value | undefined;
  /** Writes the value, and creates the missing links whose class is known. */
  set(target: Owner, value: Value): void;
}

/** What a selector returns: the end of a path to a `Value`. */
export interface PathEnd<Value> {
  readonly [VALUE]: Value;
}

type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | Date
  | readonly unknown[]
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>;

/** What a selector receives: the properties of `T`, none of them optional. */
export type PathLinks<T> = {
  readonly [Key in keyof T as DataKey<T, Key>]-?: PathEnd<T[Key]> &
    ([NonNullable<T[Key]>] extends [Leaf] ? unknown : PathLinks<NonNullable<T[Key]>>);
};

type Link<T, Name> = T extends Leaf ? never : Name extends keyof T ? T[DataKey<T, Name> & keyof T] : never;

/** The type at the end of a dotted path: `never` for a wrong one, `unknown` for one that the compiler cannot read. */
export type ValueAt<T, Path extends string> = string extends Path
  ? unknown
  : unknown extends T
    ? unknown
    : Path extends `#${string}`
      ? unknown
      : Path extends `${infer Head}.${infer Rest}`
        ? ValueAt<Link<T, Head>, Rest>
        : Link<T, Path>;

/** Refuses a literal that is no path through `T`. */
export type CheckedPath<T, Path extends string> = [ValueAt<T, Path>] extends [never]
  ? { 'this is not a path through the class': Path }
  : unknown;
