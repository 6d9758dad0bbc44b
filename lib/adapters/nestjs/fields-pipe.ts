import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { HttpErrorByCode } from '@nestjs/common/utils/http-error-by-code.util.js';
import { findEntryOf, isConstant } from '../../items/constants.js';
import { isObject } from '../../language/objects.js';
import { badTarget, shorten, show } from '../../registry/field-error.js';
import { checkType, type TypeSource } from '../../registry/field-type.js';
import { layoutOf } from '../../registry/layout.js';
import { checkCallOptions, FLAG, FUNCTION } from '../../registry/option-rules.js';
import { toPlain, type DecodeIssue, type SerializeOptions } from '../../serialize.js';
import {
  HookedSerializer,
  issueOf,
  MOST_DIGITS_IN_DATA_CLASS,
  schemaSources,
  tryReading,
  withSerializeRules,
  type Reading,
} from '../../serialize/for-adapters.js';
import { kindOf } from '../../types/value-kind.js';
import { refusingDecorators } from '../class-transformer-decorators.js';
import { withBracketsNested } from './bracket-keys.js';
import { checkUnconverted } from './converted-text.js';
import { isForResolver } from './graphql.js';
import { changesSince, snapshotOf } from './later-changes.js';
import { isObjectClass, isOwnClass } from './own-classes.js';
import { Origins } from './read-origins.js';

/** For `FieldsPipe`: the options of `fromPlain`, and four of its own. */
export interface FieldsPipeOptions extends SerializeOptions {
  /** The type to read, for a pipe on one parameter: `@Body(new FieldsPipe({ as: [User] })) users: User[]`. */
  readonly as?: TypeSource | undefined;
  /** Whether a missing value reaches the handler as `undefined`. By default only that of a `@Query('name')` without a schema does, and a nullable GraphQL argument. */
  readonly optional?: boolean | undefined;
  /** The status of the answer to a bad input. Default 400. */
  readonly errorHttpStatusCode?: number | undefined;
  /** Makes what is thrown for a bad input, in place of NestJS's usual exception. */
  readonly exceptionFactory?: ((issues: readonly DecodeIssue[]) => unknown) | undefined;
}

type Exceptions = Readonly<Record<number, new (messages: string[]) => unknown>>;

const RULES = withSerializeRules({
  optional: FLAG,
  errorHttpStatusCode: [
    'a status that NestJS has an exception for, such as 422',
    (value) => typeof value === 'number' && value in HttpErrorByCode,
  ],
  exceptionFactory: FUNCTION,
});
const READER = new HookedSerializer(refusingDecorators('decode'));
/** The client chooses the keys of a path, and each issue repeats them. */
const LONGEST_PATH = 200;

/**
 * Decodes each parameter whose class declares fields, and answers a bad input with 400. Other parameters are left alone.
 *
 * @example
 * app.useGlobalPipes(new FieldsPipe({ unknown: 'reject' }));
 */
export class FieldsPipe implements PipeTransform<unknown, unknown> {
  private readonly options: SerializeOptions;
  private readonly type: TypeSource | undefined;
  private readonly isOptional: boolean | undefined;
  private readonly exceptionFor: (issues: readonly DecodeIssue[]) => unknown;

  constructor(options: FieldsPipeOptions = {}) {
    checkCallOptions(RULES, options);
    const { as, optional, errorHttpStatusCode = 400, exceptionFactory, ...rest } = options;
    const Exception = (HttpErrorByCode as Exceptions)[errorHttpStatusCode] as Exceptions[number];
    this.options = rest;
    this.type = 'as' in options ? checkType(as, 'The option as') : undefined;
    this.isOptional = optional;
    this.exceptionFor = exceptionFactory ?? ((issues) => new Exception(issues.map(lineOf)));
  }

  /** Called by NestJS for each parameter. */
  transform(value: unknown, parameter: ArgumentMetadata): unknown {
    const source = schemaSources.get(parameter.schema as object);
    const type = this.type ?? source?.as ?? findParameterType(parameter);
    if (type === undefined || mayStayMissing(value, parameter, this.isOptional)) return value;
    const { type: place, data: name } = parameter;
    checkUnconverted(value, parameter);
    const read = readInput(type, value, place, { ...this.options, ...source });
    if (!read.issues) return read.value;
    // A custom decorator's data need not be a key.
    const key = place !== 'custom' && name ? [name] : [];
    throw this.exceptionFor(
      read.issues.map((issue) => issueOf([...key, ...issue.path], issue.message, issue)),
    );
  }
}

/** Decodes what a client sent in that place of a request, or what `prepare` makes of that. */
export function readInput(
  type: TypeSource,
  value: unknown,
  place: string,
  given: SerializeOptions,
  prepare = (input: unknown): unknown => input,
): Reading {
  const input = inputOf(value, place);
  const options = {
    ...given,
    coerce: given.coerce ?? (place === 'query' || place === 'param'),
    maxDigits: given.maxDigits ?? MOST_DIGITS_IN_DATA_CLASS,
  };
  READER.checkDecodable(type, 'The parameter', options);
  const earlier = Origins.find(value);
  const repeatChanges = earlier && changesSince(earlier.snapshot);
  const nested = place === 'query' ? withBracketsNested(type, input, options) : input;
  const read = tryReading(type, prepare(nested), options);
  if (read.issues) return read;
  if (isObject(read.value)) Origins.note(read.value, { input, options, snapshot: snapshotOf(read.value) });
  repeatChanges?.(read.value);
  return read;
}

/** Whether a pipe has decoded this value. */
export function wasRead(value: unknown): boolean {
  return Origins.find(value) !== undefined;
}

/** Whether a value is missing, and reaches the handler so. */
export function mayStayMissing(value: unknown, parameter: ArgumentMetadata, isOptional?: boolean): boolean {
  if (value !== undefined && value !== null) return false;
  // GraphQL has let it through, so the argument is nullable.
  if (parameter.type === 'body' && isOptional !== false && isForResolver()) return true;
  return value === undefined && (isOptional ?? isOptionalByDefault(parameter));
}

/** A named query value may be missing. A schema decides for itself, as in NestJS's own pipe. */
export function isOptionalByDefault({
  type,
  data,
  schema,
}: {
  type: string;
  data?: string | undefined;
  schema?: unknown;
}): boolean {
  return type === 'query' && Boolean(data) && !schemaSources.has(schema as object);
}

/** The class of a parameter, if it is this library's to decode. */
export function findParameterType({
  type: place,
  data: name,
  metatype,
}: ArgumentMetadata): TypeSource | undefined {
  // A custom decorator mostly gives what the server has made, such as the current user.
  if (place === 'custom' || !isOwnClass(metatype)) return undefined;
  // One segment of a URL is never an object: `@Param('id', UserById) user: User` is for that other pipe.
  return place === 'param' && name && isObjectClass(metatype) ? undefined : metatype;
}

/** What the client sent, whatever a `FieldsPipe` before this one has made of it. */
function inputOf(value: unknown, place: string): unknown {
  if (!isObject(value)) return value;
  // All requests share a constant, so it cannot stand for one request's input.
  if (isConstant(value) && findEntryOf(value)) return toPlain(value);
  const origin = Origins.find(value);
  if (origin) return origin.input;
  const sample: unknown = Array.isArray(value) ? value[0] : value;
  if (kindOf(sample) !== 'instance' || layoutOf(sample).instanceFields.length === 0) return value;
  throw badTarget(
    `FieldsPipe got ${show(sample)} in place of the ${place} input, and can neither trust it nor read it again. Put FieldsPipe before the pipe that made it, or drop one of the two.`,
  );
}

/** As NestJS words the issues of a Standard Schema. */
function lineOf({ path, message }: DecodeIssue): string {
  return path.length > 0 ? `${shorten(path.join('.'), LONGEST_PATH)}: ${message}` : message;
}
