import type { Class } from '../../language/classes.js';
import type { Naming } from '../../registry/class-settings.js';
import type { DeclaredField } from '../../registry/declared-field.js';
import type { FieldOptions } from '../../registry/field-options.js';
import type { FieldType } from '../../registry/field-type.js';
import type { Layout } from '../../registry/layout.js';
import type { Failed, Run } from '../call/run.js';

/** Converts one value that is neither `null` nor `undefined`, or records a problem and returns `FAILED`. */
export type Convert = (value: unknown, run: Run, depth: number) => unknown;

/** The JSON primitives, which both directions pass through unchanged. */
export type Primitive = 'string' | 'number' | 'boolean';

/** How a collection looks in plain data. */
export type Form = 'an array' | 'an object';

/** The rules of one type. The compiled loops and the closures call the same ones. */
export interface Converter {
  readonly decode: Convert;
  readonly encode: Convert;
  /**
   * What `null` means for this type: part of it, for `decode` to judge, or an issue.
   * Without a rule it stays `null`, unless the field is required.
   */
  readonly nulls?: 'declared' | 'checked' | 'refused' | undefined;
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
  /**
   * Throws `BAD_DECLARATION` if the type, or one inside it, cannot be decoded, and says whether it can hold a
   * `byId`. `seen` holds the classes on the way.
   */
  readonly checkDecodable?: ((label: string, seen?: Set<object>) => boolean) | undefined;
  /** For a class, or a collection of one: whether it has an `encode: false` field of this name. */
  readonly hides?: ((name: string) => boolean) | undefined;
  /** For classes, or a collection of them: whether they are all strict data classes. */
  readonly isOfDataClasses?: (() => boolean) | undefined;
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
  /** The class whose keys alone may be given, if it is not `owner`. */
  readonly through?: Class | undefined;
}

/**
 * An adapter's say in each field before it is read or written: it throws, or gives the options to go by, of which
 * `encode`, `decode`, `required` and `aliases` may differ. `holder` is the class of the object that has the value.
 */
export type FieldOptionsHook = (field: DeclaredField, holder: Layout) => FieldOptions;

/** The converters for one way of naming fields, under the rules of an ordinary class or of a strict data class. */
export interface FieldConverters {
  readonly naming: Naming | undefined;
  readonly isStrict: boolean;
  readonly optionsHook?: FieldOptionsHook | undefined;
  /** Writes any value by what it is at run time. */
  readonly encodeAny: Convert;
  /** The converters for the same naming under those rules. */
  under(isStrict: boolean): FieldConverters;
  /** Writes a value that contradicts its type, where the rules allow that. */
  encodeOther(value: unknown, expected: string, run: Run, depth: number): unknown;
  /** Writes a value that is not of the form that its type describes, so that what it holds still goes through `element`. */
  encodeMisfit(value: unknown, form: Form, element: Converter, run: Run, depth: number): unknown;
  /** `undefined` stands for a field whose type is unknown. */
  converterOf(type: FieldType | undefined, label: string): Converter;
}

/** Decodes an element of a collection, which may be `null`. */
export function decodeElement(element: Converter, plain: unknown, run: Run, depth: number): unknown {
  if (plain === undefined) return run.fail(depth, 'is missing');
  if (plain !== null || element.nulls === 'checked') return element.decode(plain, run, depth);
  return element.nulls === 'refused' ? refuseNull(null, run, depth) : null;
}

/** Encodes an element of a collection. JSON has no `undefined`, so that becomes `null`. */
export function encodeElement(element: Converter, value: unknown, run: Run, depth: number): unknown {
  if (value !== undefined && value !== null) return element.encode(value, run, depth);
  return element.nulls === 'refused' ? refuseNull(value, run, depth) : null;
}

export function refuseNull(value: null | undefined, run: Run, depth: number): Failed {
  return run.fail(depth, `must not be ${String(value)}; to allow null, declare the type as nullable(…)`);
}

/** What a collection answers as its element does. */
export function asForElement({ checkDecodable, hides, isOfDataClasses }: Converter): Partial<Converter> {
  return { checkDecodable, hides, isOfDataClasses };
}

/** For a type whose values are written by what they are, once they are known to be its own. */
export function encoderOf(
  converters: FieldConverters,
  expected: string,
  isOwn: (value: unknown) => boolean,
): Convert {
  return (value, run, depth) =>
    isOwn(value)
      ? converters.encodeAny(value, run, depth)
      : converters.encodeOther(value, expected, run, depth);
}

/** Whether a value is a JSON primitive of this kind. */
export function isPrimitive(kind: Primitive | undefined, value: unknown): boolean {
  if (typeof value === 'string') return kind === 'string';
  return typeof value === 'boolean' ? kind === 'boolean' : kind === 'number' && Number.isFinite(value);
}
