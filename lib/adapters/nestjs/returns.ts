import { HttpCode, UseInterceptors } from '@nestjs/common';
import { isObservable, map } from 'rxjs';
import type { Class } from '../../language/classes.js';
import { getOrAdd } from '../../language/maps.js';
import { isObject, type Properties } from '../../language/objects.js';
import { badDeclaration, badTarget, className, FieldError } from '../../registry/field-error.js';
import { checkType, type TypeSource } from '../../registry/field-type.js';
import { checkCallOptions, STRINGS, TEXT, type OptionRules } from '../../registry/option-rules.js';
import { checkRoute } from './check-route.js';
import { JSON_BODY, mayBePrimitive } from './json-body.js';
import { checkNothingLost } from './lost-properties.js';
import { optionsOfReturns } from './returned-type.js';
import {
  expectedClassOf,
  findReturns,
  isEventStream,
  isHttpRoute,
  RETURNS,
  type ReturnsMetadata,
} from './route-metadata.js';
import { writeEvent, writeExactly } from './write-response.js';

/** For `@Returns`. */
export interface ReturnsOptions {
  /** The status of the response. By default that of `@HttpCode`, or else NestJS's: 201 for a POST, and 200. */
  readonly status?: number | undefined;
  /** What the OpenAPI document says of the response. */
  readonly description?: string | undefined;
  /** Includes the fields that belong to any of these groups. */
  readonly groups?: readonly string[] | undefined;
}

type Handler = (this: unknown, ...args: unknown[]) => unknown;
type Write = (result: unknown) => unknown;

const RULES: OptionRules = new Map([
  [
    'status',
    ['a status from 200 to 599', (value) => typeof value === 'number' && /^[2-5]\d\d$/.test(String(value))],
  ],
  ['description', TEXT],
  ['groups', STRINGS],
]);

/**
 * Writes a handler's result as this type and only that, be it an instance or a row, and has `createDocument` describe it.
 * A result that does not fit is `ENCODE`, which NestJS logs and answers with a bare 500.
 *
 * @example
 * import { Get } from '@nestjs/common';
 * // Given `class Users { @Get() @Returns([User]) list() { return [{ id: 7, name: 'Ada', hash: 'x1' }]; } }`
 * new Users().list(); // => [{ id: 7, name: 'Ada' }]
 */
export function Returns(type: TypeSource, options: ReturnsOptions = {}): MethodDecorator {
  checkCallOptions(RULES, options);
  const returns = { ...options, type: checkType(type, 'The type of @Returns') };
  return (prototype, key, descriptor?: PropertyDescriptor) => {
    if (typeof descriptor?.value !== 'function')
      throw badTarget('@Returns goes on a method of a controller, and needs experimentalDecorators.');
    const handler = descriptor.value as Handler;
    const label = `${className(prototype.constructor)}.${String(key)}`;
    if (findReturns(handler)) {
      throw badDeclaration(
        `${label} has @Returns twice. Keep one, and describe other responses with @ApiResponse.`,
      );
    }
    const wrapper = wrap(handler, (controller) => {
      // A decorator further up may have wrapped the method again, and an override may have taken its place.
      const outermost = (controller.prototype as Properties)[key];
      if (typeof outermost === 'function' && isHttpRoute(outermost)) checkRoute(controller, outermost);
      return writerFor(descriptor.value as Handler, controller, label, returns);
    });
    Reflect.defineMetadata(RETURNS, returns, wrapper);
    Reflect.defineMetadata(RETURNS, returns, prototype, key);
    putHandler(descriptor, wrapper);
    if (mayBePrimitive(returns.type)) UseInterceptors(JSON_BODY)(prototype, key, descriptor);
    if (returns.status !== undefined) HttpCode(returns.status)(prototype, key, descriptor);
  };
}

/** `writerOf` is asked at each controller's first call, when the decorators above this one and those of the class have run. */
function wrap(handler: Handler, writerOf: (controller: Class) => Write): Handler {
  const writers = new WeakMap<Class, Write>();
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const controller: Class = isObject(this) ? this.constructor : Object;
    const write = writers.get(controller) ?? getOrAdd(writers, controller, () => writerOf(controller));
    return whenThere(handler.apply(this, args), write);
  }
  // NestJS and Swagger find a route by its function's name and metadata.
  Object.defineProperties(wrapper, { name: { value: handler.name }, length: { value: handler.length } });
  copyMetadata(handler, wrapper);
  return wrapper;
}

/** A decorator further up may assign a wrapper of its own, and copy no metadata. Then it is copied here. */
function putHandler(descriptor: PropertyDescriptor, wrapper: Handler): void {
  let handler = wrapper;
  Object.defineProperty(descriptor, 'value', {
    get: () => handler,
    set(outer: Handler) {
      copyMetadata(handler, outer);
      handler = outer;
    },
  });
}

function copyMetadata(from: Handler, to: Handler): void {
  for (const key of Reflect.getOwnMetadataKeys(from))
    if (!Reflect.hasOwnMetadata(key, to)) Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, from), to);
}

function writerFor(handler: Handler, controller: object, label: string, returns: ReturnsMetadata): Write {
  const options = optionsOfReturns(returns);
  checkNothingLost(options.as, options.groups);
  const route = { options, expected: expectedClassOf(handler, controller) };
  const write: Write = (result) => {
    if (result !== undefined) return writeExactly(result, route, label);
    throw new FieldError(
      'ENCODE',
      `${label} has @Returns, but gave undefined. Return a value, or throw an exception such as NotFoundException.`,
    );
  };
  return isEventStream(handler) ? (event) => writeEvent(event, write) : write;
}

/** NestJS waits for a promise, and then for an observable. */
function whenThere(result: unknown, write: Write): unknown {
  if (isObservable(result)) return result.pipe(map((each) => write(each)));
  if (!isObject(result) || typeof (result as Partial<PromiseLike<unknown>>).then !== 'function')
    return write(result);
  return Promise.resolve(result).then((value) => whenThere(value, write));
}
