import type { Id } from '../registry/facts.js';
import type { Keywords } from '../registry/field-options.js';
import { CUSTOM_TYPE, type CustomType } from '../registry/field-type.js';
import type { StandardSchema } from '../registry/standard-schema.js';

export type Literal = string | number | boolean;

/** One of a closed set of values: an `Enum` constant, a TypeScript enum's member or a literal. */
export interface Choice {
  readonly id: Id | boolean;
  readonly name: string | undefined;
  readonly item: unknown;
}

/** A pair of functions between a value and its plain form. */
export interface Codec<Value> {
  /** Returns what stands for the value in plain data. Never called with `null` or `undefined`. */
  encode(value: Value): unknown;
  /** Gets the input unchecked, but never `null` or `undefined`. Throw to refuse it. */
  decode(plain: unknown): Value;
  /** Whether two values are equal, for `equals` and `diff`. Never called with `null` or `undefined`. */
  equals?(a: Value, b: Value): boolean;
  /** The JSON Schema of the plain form. Without it, the schema allows anything. */
  readonly jsonSchema?: Keywords;
}

/** What a maker returns. It is only data, so that one installed copy can read another's. */
export type MadeType =
  | { readonly kind: 'setOf' | 'recordOf' | 'nullable'; readonly element: unknown }
  | { readonly kind: 'mapOf'; readonly element: unknown; readonly key: unknown }
  | { readonly kind: 'enumOf'; readonly choices: readonly Choice[] }
  | {
      readonly kind: 'oneOf';
      readonly tagKey: string;
      readonly variants: readonly (readonly [string, unknown])[];
    }
  | { readonly kind: 'byId'; readonly owner: unknown }
  | { readonly kind: 'schema'; readonly schema: StandardSchema }
  | { readonly kind: 'codec'; readonly codec: Codec<unknown> };

export function customType<Value>(made: MadeType): CustomType<Value> {
  // The value type exists for the compiler only.
  return Object.freeze({ ...made, [CUSTOM_TYPE]: true }) as unknown as CustomType<Value>;
}

export function madeTypeOf(type: CustomType): MadeType {
  // `customType` is the only source of custom types.
  return type as unknown as MadeType;
}
