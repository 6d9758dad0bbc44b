import type { FieldType } from '../../registry/field-type.js';
import type { Naming } from '../options.js';
import type { Run } from '../run.js';

/**
 * How a class's converter takes a value. By default the declared type stands, so a plain object is written through
 * the class's fields. `exact`: the class has been chosen for this value. `guess`: no type was declared.
 */
export type Fit = 'exact' | 'guess' | undefined;

/** Converts one value that is neither `null` nor `undefined`, or records a problem and returns `FAILED`. */
export type Convert = (value: unknown, run: Run, depth: number, fit?: Fit) => unknown;

/** The JSON primitives, which both directions pass through unchanged. */
export type Primitive = 'string' | 'number' | 'boolean';

/** The rules of one type. The compiled loops and the closures call the same ones. */
export interface Converter {
  decode: Convert;
  encode: Convert;
  /** Lets a loop skip the call for a value that is already right. */
  readonly primitive?: Primitive;
  /** For types that can be the key of a map: the JSON value that a key's text stands for. */
  readonly fromKey?: (text: string) => unknown;
  /** Throws `BAD_DECLARATION` if the type, or one inside it, cannot be decoded. */
  checkDecodable?(label: string, seen: Set<Converter>): void;
  /** For types that `patch` merges into: the class's converter and the data for it, unless the value is replaced. */
  findMerge?(current: object, plain: unknown, run: Run): Merge | undefined;
}

/**
 * The converter that a class's loop belongs to. The loop turns to it when the plan may be stale or the value is of
 * another class, unless the fit is `exact`, which only a caller that has just refreshed the plan passes.
 */
export interface Host {
  readonly epoch: number;
  decodeAfresh: Convert;
  encodeAfresh: Convert;
}

/** A step of `patch` into a nested instance. */
export interface Merge {
  readonly prototype: object;
  readonly plain: unknown;
}

/** The converters for one way of naming fields. */
export interface Dialect {
  readonly naming: Naming | undefined;
  /** `undefined` stands for a field whose type is unknown. */
  converterOf(type: FieldType | undefined, label: string): Converter;
  /** Writes any value by what it is at run time. */
  readonly encodeAny: Convert;
}

/** Decodes an element of a collection, where `null` stays `null`. */
export function decodeElement(element: Converter, plain: unknown, run: Run, depth: number): unknown {
  if (plain === undefined) return run.fail(depth, 'is missing');
  return plain === null ? null : element.decode(plain, run, depth);
}
