// Tested on @nestjs/common 11.2 and 12.7.
//
// What decorators have left on a handler or a controller.
import { RequestMethod } from '@nestjs/common';
import type { Class } from '../../language/classes.js';
import type { TypeSource } from '../../registry/field-type.js';
import { isOwnClass } from './own-classes.js';

/** The key under which `@Returns` leaves its arguments, on the handler and by its name. It is text, so that every installed copy finds them. */
export const RETURNS = 'declared-fields:returns';

/** The arguments of `@Returns`. */
export interface ReturnsMetadata {
  readonly type: TypeSource;
  readonly description?: string | undefined;
  readonly groups?: readonly string[] | undefined;
}

/** What is used of `@SerializeOptions`. */
interface RouteOptions {
  readonly type?: unknown;
  readonly schema?: unknown;
  readonly groups?: readonly string[];
}

export function findReturns(handler: object): ReturnsMetadata | undefined {
  return Reflect.getOwnMetadata(RETURNS, handler) as ReturnsMetadata | undefined;
}

export function findRouteOptions(target: object): RouteOptions | undefined {
  return Reflect.getMetadata('class_serializer:options', target) as RouteOptions | undefined;
}

/** The class with declared fields that a `ClassSerializerInterceptor` would read this route's result into. */
export function expectedClassOf(handler: object, controller: object): Class | undefined {
  // As NestJS reads them: the handler's options replace the controller's whole.
  const { type } = findRouteOptions(handler) ?? findRouteOptions(controller) ?? {};
  return isOwnClass(type) ? type : undefined;
}

/** The status of a handler's response, if it throws nothing. */
export function statusOf(handler: object): number {
  const isPost = Reflect.getMetadata('method', handler) === RequestMethod.POST;
  return (Reflect.getMetadata('__httpCode__', handler) as number | undefined) ?? (isPost ? 201 : 200);
}

/** The media type of a handler's response, if its decorators name one. */
export function findMediaType(handler: object): string | undefined {
  if (isEventStream(handler)) return 'text/event-stream';
  const headers = (Reflect.getMetadata('__headers__', handler) ?? []) as { name: string; value: unknown }[];
  const value = headers.filter(({ name }) => name.toLowerCase() === 'content-type').at(-1)?.value;
  return typeof value === 'string' ? value.replace(/\s*;.*/, '') : undefined;
}

export function isController(target: object): target is Class {
  return Reflect.hasMetadata('__controller__', target);
}

export function isHttpRoute(handler: object): boolean {
  return Reflect.hasMetadata('method', handler);
}

export function isEventStream(handler: object): boolean {
  return Reflect.getMetadata('__sse__', handler) === true;
}

/** Whether NestJS leaves the response to the method, and drops its result. It does for `@Res()` and `@Next()`, unless they pass through. */
export function answersByItself(handler: object, controller: object, key: string | symbol): boolean {
  // A resolver's parameters have the same numbers.
  if (!isHttpRoute(handler) || isEventStream(handler) || Reflect.hasMetadata('__renderTemplate__', handler))
    return false;
  const parameters = (Reflect.getMetadata('__routeArguments__', controller, key) ?? {}) as object;
  return (
    Object.keys(parameters).some((each) => /^[12]:/.test(each)) &&
    Reflect.getMetadata('__responsePassthrough__', controller, key) !== true
  );
}

export function isRedirect(handler: object): boolean {
  return Reflect.hasMetadata('__redirect__', handler);
}
