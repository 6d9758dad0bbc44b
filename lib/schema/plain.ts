import type { Enum } from '../items/enum.js';
import type { DataKey } from '../reflect/typed-refs.js';

/**
 * The data properties of `T` in their plain forms, for `schemaOf(T).typed<Plain<T>>()`. Types cannot see a wire name,
 * a naming, a codec or a hidden field, so write the type by hand for a class that has those.
 */
export type Plain<T> = T extends string | number | boolean | null | undefined
  ? T
  : T extends Date | bigint
    ? string
    : T extends Enum
      ? string | number
      : T extends ReadonlyMap<unknown, infer Value>
        ? Record<string, Plain<Value>>
        : T extends ReadonlySet<infer Element> | readonly (infer Element)[]
          ? Plain<Element>[]
          : T extends object
            ? { -readonly [Key in keyof T as DataKey<T, Key>]: Plain<T[Key]> }
            : T;
