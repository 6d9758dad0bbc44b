import { isObject, isPlainObject } from '../language/objects.js';
import { checkType, type TypeSource, type ValueOf } from '../registry/field-type.js';
import { checkCallOptions } from '../registry/option-rules.js';
import { issuesOf } from '../serialize/call/errors.js';
import type { DecodeIssue } from '../serialize/call/issues.js';
import { SERIALIZE_RULES, type SerializeOptions } from '../serialize/call/options.js';
import { FAILED, Run } from '../serialize/call/run.js';
import { convertersFor } from '../serialize/converters/converter-cache.js';
import { ownWriters } from '../serialize/converters/schema.js';
import type { Convert } from '../serialize/plan/converter.js';
import { decode } from '../serialize/from-plain.js';
import { encodeAs, schemaSources } from '../serialize/to-plain.js';
import { encodeByToJson } from '../serialize/writing/to-json.js';
import { jsonSchemaOf } from './json-schema-of.js';
import type { SchemaTarget, Side } from './json-schema.js';
import type { Plain } from './plain.js';

/** A Standard Schema, version 1, whose `validate` is synchronous. */
export interface Schema<Output> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      plain: unknown,
    ) =>
      { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly DecodeIssue[] };
    /** For the compiler only. */
    readonly types?: { readonly input: unknown; readonly output: Output } | undefined;
  };
}

/** What `~standard.jsonSchema` has for each side. */
type Exporter = (options: { readonly target: string }) => Record<string, unknown>;

/** A Standard Schema that is also a Standard JSON Schema. */
export interface FieldsSchema<Output, Input = unknown> {
  readonly '~standard': Omit<Schema<Output>['~standard'], 'types'> & {
    readonly jsonSchema: { readonly input: Exporter; readonly output: Exporter };
    /** For the compiler only. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
  /** The same schema with this input type, for form libraries and typed clients: `typed<Plain<User>>()`. */
  typed<Wire>(): FieldsSchema<Output, Wire>;
}

/**
 * `fromPlain` as a Standard Schema, for NestJS and whatever else takes one. Its output is the instance.
 *
 * @example
 * const result = await schemaOf(User)['~standard'].validate({ name: 'Ada' });
 * result.issues ? result.issues : result.value; // => new User('Ada')
 */
export function schemaOf<const Type extends TypeSource>(
  type: Type,
  options?: SerializeOptions,
): FieldsSchema<ValueOf<Type>> {
  const checked = checkType(type, 'schemaOf');
  return standardSchema(checked, options, 'input', (plain, run) => decode(checked, plain, run));
}

/**
 * `toPlain(value, { as: Type })` as a Standard Schema, for responses. Its output is the plain data.
 *
 * @example
 * const schema = outputSchemaOf(Address);
 * await schema['~standard'].validate({ city: 'Oslo', doorCode: 1234 }); // => { value: { city: 'Oslo' } }
 */
export function outputSchemaOf<const Type extends TypeSource>(
  type: Type,
  options?: SerializeOptions,
): FieldsSchema<Plain<ValueOf<Type>>> {
  const checked = checkType(type, 'outputSchemaOf');
  return standardSchema(checked, options, 'output', (value, run) =>
    encodeAs(checked, value, run, convertersFor(options?.naming)),
  );
}

/** `inputSide` is the side that describes what `convert` takes. */
function standardSchema<Output>(
  type: TypeSource,
  options: SerializeOptions | undefined,
  inputSide: Side,
  convert: (value: unknown, run: Run) => unknown,
): FieldsSchema<Output> {
  if (options !== undefined) checkCallOptions(SERIALIZE_RULES, options);
  const exporter =
    (side: Side): Exporter =>
    ({ target }) =>
      jsonSchemaOf(type, { ...options, side, target: target as SchemaTarget });
  const schema: FieldsSchema<Output> = {
    '~standard': {
      version: 1,
      vendor: 'declared-fields',
      validate(given) {
        const run = new Run(options);
        const value = convert(given, run);
        if (inputSide === 'output' && isObject(value)) written.add(value);
        return value === FAILED ? { issues: issuesOf(run) } : { value: value as Output };
      },
      jsonSchema: { input: exporter(inputSide), output: exporter('output') },
    },
    typed: <Wire>() => schema as FieldsSchema<Output, Wire>,
  };
  schemaSources.set(schema, { ...options, as: type });
  ownWriters.set(schema, writerOf(type, options, inputSide));
  return schema;
}

/** What `outputSchemaOf` has given. */
const written = /* @__PURE__ */ new WeakSet();

/** For a field that has the schema as its type. It may hold a row, whose hidden keys only the type knows. */
function writerOf(type: TypeSource, options: SerializeOptions | undefined, inputSide: Side): Convert {
  return (value, run, depth) => {
    const converters = convertersFor(options?.naming);
    const { encode } = converters.converterFor(type, 'schemaOf');
    if (inputSide === 'input' || !(isPlainObject(value) || Array.isArray(value)))
      return encode(value, run, depth);
    if (written.has(value)) return converters.any.encode(value, run, depth);
    // It may be a copy of what was written, and so have wire names, as what a `toJSON` gives may.
    return encodeByToJson({ toJSON: () => value }, encode, run, depth);
  };
}
