import type { Enum } from '../items/enum.js';
import { isObject } from '../language/objects.js';
import type { TypeSource } from '../registry/field-type.js';
import { shared } from '../registry/shared-state.js';
import { unlessFailed } from './call/errors.js';
import { CUSTOM } from './call/issues.js';
import type { SerializeOptions } from './call/options.js';
import { Run } from './call/run.js';
import { convertersFor, type ConverterCache } from './converters/converter-cache.js';
import { refuseNull, writesNull, type Converter } from './plan/converter.js';
import { noteOutput } from './writing/to-json.js';

/** For `toPlain`. */
export interface WriteOptions extends SerializeOptions {
  /** Writes the value through this type and only that: an entity as a DTO, or a `oneOf` with its tag. */
  readonly as?: TypeSource;
}

/**
 * Writes an array or a `Set` as an array of plain data.
 *
 * @example
 * toPlain([new User('Ada')]); // => [{ id: 0, name: 'Ada' }]
 */
export function toPlain(value: readonly unknown[] | ReadonlySet<unknown>, options?: WriteOptions): unknown[];
/**
 * Writes a value that has a primitive as its plain form.
 *
 * @example
 * toPlain(new Date(0)); // => '1970-01-01T00:00:00.000Z'
 */
export function toPlain(value: Date | Enum | bigint, options?: WriteOptions): string | number;
/**
 * Writes an object as data that survives `JSON.stringify`. Of an instance, at any depth, only the declared fields
 * go out. Throws `ENCODE` for what JSON cannot hold.
 *
 * @example
 * // Given `class Login { @Field(String) name = 'ada'; @Field(String, { encode: false }) password = 'hush' }`
 * toPlain(new Login()); // => { name: 'ada' }
 * toPlain({ name: 'grace', isAdmin: true }, { as: Login }); // => { name: 'grace' }
 */
export function toPlain(value: object, options?: WriteOptions): Record<string, unknown>;
/**
 * Writes any value as plain data.
 *
 * @example
 * const value: unknown = new Map([['since', new Date(0)]]);
 * toPlain(value); // => { since: '1970-01-01T00:00:00.000Z' }
 */
export function toPlain(value: unknown, options?: WriteOptions): unknown;
export function toPlain(value: unknown, options?: WriteOptions): unknown {
  if (options === undefined && isObject(value)) return writeObject(value);
  const run = new Run(options);
  const converters = convertersFor(options?.naming);
  return unlessFailed(
    options && 'as' in options
      ? encodeAs(options.as, value, run, converters)
      : encode(converters.any, value, run),
    run,
  );
}

/** `toPlain` without options, which is all that a data class's `toJSON` brings into a bundle. */
export function writeObject(value: object): unknown {
  const run = new Run(undefined);
  const plain = unlessFailed(encodePresent(convertersFor(undefined).any, value, run), run);
  noteOutput(plain, value);
  return plain;
}

/** The value as that type and only that, or `FAILED` with the problem in `run`. */
export function encodeAs(type: unknown, value: unknown, run: Run, converters: ConverterCache): unknown {
  run.keepsToTypes = true;
  return encode(converters.converterAtTop(type, 'The option as'), value, run);
}

/** The value through a converter, or `FAILED` with the problem in `run`. */
export function encode(converter: Converter, value: unknown, run: Run): unknown {
  if (value === undefined || value === null) {
    const { nulls, kind } = converter.traits;
    // An ordinary class's schema has null in its fields and elements, but not at the top.
    const isRefused = !writesNull(converter, run) || (run.isComplete && nulls === 'kept' && kind !== 'json');
    return isRefused ? refuseNull(value, CUSTOM, run, 0) : value;
  }
  return encodePresent(converter, value, run);
}

function encodePresent(converter: Converter, value: unknown, run: Run): unknown {
  try {
    return converter.encode(value, run, 0);
  } catch (error) {
    return run.crashed(error);
  }
}

/** What `schemaOf` or `outputSchemaOf` was given for each schema, with the type under `as`. */
export const schemaSources = /* @__PURE__ */ shared(
  'schema-sources',
  () => new WeakMap<object, WriteOptions>(),
);
