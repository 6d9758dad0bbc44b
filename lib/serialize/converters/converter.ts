import type { Class } from '../../registry/classes.js';
import type { FieldType } from '../../registry/field-type.js';
import type { Naming } from '../options.js';
import type { Run } from '../run.js';

/** Converts one value that is neither `null` nor `undefined`, or records a problem and returns `FAILED`. */
export type Convert = (value: unknown, run: Run, depth: number) => unknown;

/** The JSON primitives, which both directions pass through unchanged. */
export type Primitive = 'string' | 'number' | 'boolean';

/** The rules of one type. The compiled loops and the closures call the same ones. */
export interface Converter {
  readonly decode: Convert;
  readonly encode: Convert;
  /**
   * What `null` means for this type: part of it, or for `decode` to judge.
   * Without a rule it stays `null`, unless the field is required.
   */
  readonly nulls?: 'declared' | 'checked' | undefined;
  /** Whether `decode` also judges a missing value, and takes text as it is under `coerce`. */
  readonly isSchema?: boolean | undefined;
  /** Lets a loop skip the call for a value that is already right. */
  readonly primitive?: Primitive | undefined;
  /** Lets a compiled loop go straight to another loop. */
  readonly shortcut?: Shortcut | undefined;
  /** For types that can be the key of a map: the JSON value that a key's text stands for. */
  readonly fromKey?: ((text: string) => unknown) | undefined;
  /** Whether the user's code converts it, so that nothing is known of its plain form. */
  readonly isOpaque?: boolean | undefined;
  /** Throws `BAD_DECLARATION` if the type, or one inside it, cannot be decoded. `seen` holds the classes on the way. */
  readonly checkDecodable?: ((label: string, seen?: Set<object>) => void) | undefined;
  /** For a class, or a collection of one: whether it has an `encode: false` field of this name. */
  readonly hides?: ((name: string) => boolean) | undefined;
  /** For types that `patch` merges into: the class and the data for it, unless the value is to be replaced. */
  readonly findMerge?: ((current: object, plain: unknown, run: Run) => Merge | undefined) | undefined;
}

/** The current loops of a class or a list. */
export interface Shortcut {
  /** If there is one, the writer takes only instances of this very class. */
  readonly owner?: Class;
  reader(): Convert;
  writer(): Convert;
}

/** A step of `patch` into a nested instance. */
export interface Merge {
  readonly owner: Class;
  readonly plain: unknown;
}

/** The converters for one way of naming fields. */
export interface Converters {
  readonly naming: Naming | undefined;
  /** Writes any value by what it is at run time. */
  readonly encodeAny: Convert;
  /** Writes a value that is not of the form that its type describes, so that what it holds still goes through `element`. */
  encodeMisfit(value: unknown, element: Converter, run: Run, depth: number): unknown;
  /** `undefined` stands for a field whose type is unknown. */
  converterOf(type: FieldType | undefined, label: string): Converter;
}

/** Decodes an element of a collection, which may be `null`. */
export function decodeElement(element: Converter, plain: unknown, run: Run, depth: number): unknown {
  if (plain === undefined) return run.fail(depth, 'is missing');
  return plain === null && element.nulls !== 'checked' ? null : element.decode(plain, run, depth);
}

/** Encodes an element of a collection. JSON has no `undefined`, so that becomes `null`. */
export function encodeElement(element: Converter, value: unknown, run: Run, depth: number): unknown {
  return value === undefined || value === null ? null : element.encode(value, run, depth);
}
