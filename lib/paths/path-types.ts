import type { DataKey } from '../reflect/typed-refs.js';

declare const VALUE: unique symbol;

/** A way from an object through its declared fields, and their elements, to a value. */
export interface FieldPath<Owner = object, Value = unknown> {
  /** The path as text, such as `lines[2].qty`. */
  readonly name: string;
  /** The value, or `undefined` if a link on the way is missing. */
  get(target: Owner): Value | undefined;
  /** Writes the value, and creates the missing links whose type is known. It never writes into an enum constant. */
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
export type PathLinks<T> = { readonly [Key in keyof T as DataKey<T, Key>]-?: PathTo<T[Key]> };

type PathTo<Value> = PathEnd<Value> &
  ([NonNullable<Value>] extends [Leaf] ? ElementLinks<NonNullable<Value>> : PathLinks<NonNullable<Value>>);

type ElementLinks<T> = [T] extends [readonly (infer Element)[]]
  ? { readonly [index: number]: PathTo<Element> }
  : [T] extends [ReadonlyMap<infer Key, infer Element>]
    ? { readonly [Each in Key extends string | number ? Key : string]: PathTo<Element> }
    : unknown;

type Link<T, Name> = T extends Leaf ? never : Name extends keyof T ? T[DataKey<T, Name> & keyof T] : never;

/** The type at the end of a path: `never` for a wrong one, `unknown` for one that the compiler cannot read. */
export type ValueAt<T, Path extends string> = Path extends `${infer Head}[${infer Rest}`
  ? [FieldAt<T, Path>] extends [never]
    ? InBrackets<FieldAt<T, Head>, Rest>
    : FieldAt<T, Path>
  : FieldAt<T, Path>;

type FieldAt<T, Path extends string> = string extends Path
  ? unknown
  : unknown extends T
    ? unknown
    : Path extends `#${string}`
      ? unknown
      : Path extends `${infer Head}.${infer Rest}`
        ? FieldAt<Link<T, Head>, Rest>
        : Link<T, Path>;

/** `Text` starts after an opening bracket. */
type InBrackets<T, Text extends string> = unknown extends T
  ? unknown
  : Text extends `"${infer Key}"]${infer Rest}`
    ? After<ByName<T, Key>, Rest>
    : Text extends `#"${string}"]${infer Rest}`
      ? After<ById<T>, Rest>
      : Text extends `${infer Key}]${infer Rest}`
        ? After<Key extends `#${string}` ? ById<T> : ByLiteral<T, Key>, Rest>
        : never;

type After<T, Text extends string> = [T] extends [never]
  ? never
  : Text extends ''
    ? T
    : Text extends `.${infer Rest}`
      ? ValueAt<T, Rest>
      : Text extends `[${infer Rest}`
        ? InBrackets<T, Rest>
        : never;

type ByName<T, Key> =
  T extends ReadonlyMap<unknown, infer Element>
    ? Element
    : string extends Key
      ? T extends Leaf
        ? never
        : T[keyof T]
      : Link<T, Key>;

type ByLiteral<T, Key> = string extends Key
  ? ById<T> | ByName<T, Key>
  : Key extends `${number}` | `${bigint}n` | `${boolean}`
    ? T extends ReadonlyMap<unknown, infer Element>
      ? Element
      : ById<Exclude<T, ReadonlySet<unknown>>>
    : never;

type ById<T> = T extends readonly (infer Element)[] | ReadonlyMap<unknown, infer Element>
  ? Element
  : T extends ReadonlySet<infer Member>
    ? Member
    : T extends Leaf
      ? never
      : number extends keyof T
        ? T[keyof T]
        : never;

/** Refuses a literal that is no path through `T`. */
export type CheckedPath<T, Path extends string> = [ValueAt<T, Path>] extends [never]
  ? { 'this is not a path through the class': Path }
  : unknown;
