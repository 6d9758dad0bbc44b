import type { Class } from '../../language/classes.js';
import type { Naming } from '../../registry/class-settings.js';
import type { DeclaredField } from '../../registry/declared-field.js';
import type { FieldOptions, FieldRules } from '../../registry/field-options.js';
import type { FieldType } from '../../registry/field-type.js';
import type { Layout } from '../../registry/layout.js';
import { REQUIRED, wrongType, type IssueKind } from '../call/issues.js';
import { FAILED, type Failed, type Run } from '../call/run.js';
import { givesOnly } from './schema-exports.js';
import type { Primitive, TypeTraits } from './type-traits.js';

/** Converts one value that is neither `null` nor `undefined`, or records a problem and returns `FAILED`. */
export type Convert = (value: unknown, run: Run, depth: number) => unknown;

/** What is done with a value of one type. The compiled loops and the closures call the same ones. */
export interface Conversions {
  readonly decode: Convert;
  readonly encode: Convert;
  /** Lets a compiled loop go straight to another loop. */
  readonly shortcut?: Shortcut | undefined;
}

/** A type's conversions, and what is known of it before any data comes. */
export interface Converter extends Conversions {
  readonly traits: TypeTraits;
}

/** The current loops of a class or a list. */
export interface Shortcut {
  /** If there is one, the writer takes only instances of this very class. */
  readonly owner?: Class | undefined;
  reader(): Convert;
  writer(): Convert;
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
  /** The converters for the same naming under those rules. */
  under(isStrict: boolean): FieldConverters;
  /** `undefined` stands for a field whose type is unknown. */
  converterOf(type: FieldType | undefined, label: string, rules?: FieldRules): Converter;
}

/** Decodes an element of a collection, which may be `null`. */
export function decodeElement(element: Converter, plain: unknown, run: Run, depth: number): unknown {
  const { nulls, kind, message } = element.traits;
  if (plain !== undefined && (plain !== null || nulls === 'checked'))
    return element.decode(plain, run, depth);
  if (plain === null && nulls !== 'refused') return null;
  const { failures } = run;
  if (plain === null) refuseNull(null, wrongType(kind), run, depth);
  else run.refuse(depth, REQUIRED, 'is missing');
  return message === undefined ? FAILED : run.rewordSince(failures, message);
}

/** Encodes an element of a collection. JSON has no `undefined`, so that becomes `null`. */
export function encodeElement(element: Converter, value: unknown, run: Run, depth: number): unknown {
  if (value !== undefined && value !== null) return element.encode(value, run, depth);
  return writesNull(element, run) ? null : refuseNull(value, wrongType(element.traits.kind), run, depth);
}

/** Whether `null` may be written for a type. A schema does not run backwards, but complete output must meet it. */
export function writesNull({ traits: { nulls, schema } }: Converter, run: Run): boolean {
  if (nulls !== 'checked') return nulls !== 'refused';
  return !(run.isComplete && schema && givesOnly(schema, (type) => type !== 'null'));
}

export function refuseNull(value: null | undefined, kind: IssueKind, run: Run, depth: number): Failed {
  return run.refuse(
    depth,
    kind,
    `must not be ${String(value)}`,
    'to allow null, declare the type as nullable(…)',
  );
}

/** Whether a value is a JSON primitive of this kind. */
export function isPrimitive(kind: Primitive | undefined, value: unknown): boolean {
  if (typeof value === 'string') return kind === 'string';
  return typeof value === 'boolean' ? kind === 'boolean' : kind === 'number' && Number.isFinite(value);
}

/** All converters have one shape, so that the engine reads them fast. */
export function converterWith({ decode, encode, shortcut }: Conversions, traits: TypeTraits): Converter {
  return { decode, encode, shortcut, traits };
}
