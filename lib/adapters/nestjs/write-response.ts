import type { MessageEvent } from '@nestjs/common';
import { checkMappedType } from '../../derive/nestjs-mapped-types.js';
import { isClass, type Class } from '../../language/classes.js';
import { isObject, parentOf } from '../../language/objects.js';
import { FieldError, show } from '../../registry/field-error.js';
import type { TypeSource } from '../../registry/field-type.js';
import { layoutOf } from '../../registry/layout.js';
import type { WriteOptions } from '../../serialize.js';
import { HookedSerializer, mayHoldInstances } from '../../serialize/for-adapters.js';
import { kindOf } from '../../types/value-kind.js';
import { refusingDecorators } from '../class-transformer-decorators.js';
import { disguise, isDisguised } from './disguise.js';
import { isObjectClass, isOwnClass } from './own-classes.js';
import { isBytes, mapStream } from './streams.js';
import { noteWritten } from './written-data.js';

const WRITER = new HookedSerializer(refusingDecorators('encode'));

/** What went through a type. Its keys are wire names, so an interceptor further out must not do that again. */
const typed = new WeakSet();

/** How one route is written. */
export interface Route {
  readonly options: WriteOptions;
  /** The class that a `ClassSerializerInterceptor` further out would read the result into. */
  readonly expected: Class | undefined;
}

/** A handler's result, with nothing left in it that only this library knows how to write. */
export function writeResponse(value: unknown, route: Route): unknown {
  if (!mayHoldInstances(value) || isBytes(value) || typed.has(value)) return value;
  const { options, expected } = route;
  const { as } = options;
  const writeChunk = (chunk: unknown): unknown => writeResponse(chunk, route);
  if (as === undefined)
    return WRITER.writeWithin(value, options, {
      treat,
      mapStream: (each, writeWhole) => mapStream(each, writeChunk, writeWhole),
    });
  if (isClass(as)) checkMappedType(as);
  const writeWhole = (): unknown =>
    WRITER.writeAs(value, Array.isArray(value) && isObjectClass(as) ? [as] : as, options);
  const plain = mapStream(value, writeChunk, writeWhole) ?? writeWhole();
  if (isObject(plain)) typed.add(plain);
  if (expected) for (const each of disguise(plain, expected)) typed.add(each);
  return plain;
}

/** The result of the handler with this label as the route's type. That is a promise to the client, so nothing else passes. */
export function writeExactly(value: unknown, route: Route, label: string): unknown {
  const { options, expected } = route;
  if (isObject(value) && isBytes(value) && isObjectClass(options.as as TypeSource)) {
    throw new FieldError(
      'ENCODE',
      `Cannot encode ${show(value)} by the fields of a class. For a file or bytes, replace @Returns with @ApiResponse.`,
    );
  }
  const write = (result: unknown): unknown => WRITER.writeAs(result, options.as, options);
  const writeWhole = (): unknown => write(value);
  const stream =
    isObject(value) &&
    !isBytes(value) &&
    mapStream(value, (chunk) => writeExactly(chunk, route, label), writeWhole);
  if (stream) return stream;
  const plain = writeWhole();
  noteWritten(plain, value, write, label);
  if (expected) disguise(plain, expected);
  return plain;
}

/** One event of an `@Sse()` route, whose `data` went through `write`. */
export function writeEvent(event: unknown, write: (data: unknown) => unknown): unknown {
  if (!isObject(event)) return event;
  // One by one, since an event may be an instance with getters.
  const { type, id, retry, comment, data } = event as MessageEvent;
  try {
    return { type, id, retry, comment, data: write(data) };
  } catch (cause) {
    // NestJS 11 sends an error's message to the client of an event stream.
    throw new FieldError(cause instanceof FieldError ? cause.code : 'ENCODE', 'Internal server error', {
      cause,
    });
  }
}

function treat(object: object): 'write' | 'enter' | 'leave' {
  if (typed.has(object)) return 'leave';
  const isContainer =
    !isObject(object) ||
    isDisguised(object) ||
    kindOf(object) === 'plain' ||
    parentOf(object) === Array.prototype;
  if (!isContainer && isOwnClass(layoutOf(object).owner)) return 'write';
  return isBytes(object) ? 'leave' : 'enter';
}
