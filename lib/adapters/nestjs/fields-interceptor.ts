import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { map, type Observable } from 'rxjs';
import { isClass } from '../../language/classes.js';
import { isObject } from '../../language/objects.js';
import { badDeclaration, show } from '../../registry/field-error.js';
import { checkType, type TypeSource } from '../../registry/field-type.js';
import { checkCallOptions } from '../../registry/option-rules.js';
import type { WriteOptions } from '../../serialize.js';
import { schemaSources, SERIALIZE_RULES } from '../../serialize/for-adapters.js';
import { checkRoute } from './check-route.js';
import { findEnvelope, writeEnveloped } from './envelopes.js';
import { asResolver } from './graphql.js';
import { JSON_BODY } from './json-body.js';
import { isOwnClass } from './own-classes.js';
import {
  expectedClassOf,
  findReturns,
  findRouteOptions,
  isEventStream,
  isRedirect,
} from './route-metadata.js';
import { writeEvent, writeResponse, type Route } from './write-response.js';

/**
 * Writes the instances in a response with `toPlain`, also inside wrappers and maps. Files, bytes and what a GraphQL resolver returns pass.
 * It follows the `type`, `schema` and `groups` of `@SerializeOptions`, and skips a route with `@Returns`.
 *
 * @example
 * app.useGlobalInterceptors(new FieldsInterceptor());
 */
export class FieldsInterceptor implements NestInterceptor<unknown, unknown> {
  private readonly options: WriteOptions;

  constructor(options: WriteOptions = {}) {
    checkCallOptions(SERIALIZE_RULES, options);
    if ('as' in options) checkType(options.as, 'The option as');
    this.options = { ...options };
  }

  /** Called by NestJS for each request. */
  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    const handler = context.getHandler();
    checkRoute(context.getClass(), handler);
    // It has written its result. From here, the hit of a cache further in is seen too.
    if (findReturns(handler)) return JSON_BODY.intercept(context, next);
    // NestJS takes a URL and a status from the result, and sends nothing.
    if (isRedirect(handler)) return next.handle();
    const route = {
      options: this.optionsFor(context),
      expected: expectedClassOf(handler, context.getClass()),
    };
    if (context.getType<string>() === 'graphql')
      return asResolver(() => next.handle()).pipe(map((result) => writeResolved(result, route)));
    const envelope = findEnvelope(context);
    if (envelope) return next.handle().pipe(map((result) => writeEnveloped(result, route, envelope)));
    const write = (result: unknown): unknown => writeResponse(result, route);
    return next.handle().pipe(map(isEventStream(handler) ? (event) => writeEvent(event, write) : write));
  }

  private optionsFor(context: ExecutionContext): WriteOptions {
    const { as } = this.options;
    // Key by key, so that a handler that names only its groups keeps the controller's type.
    return {
      ...this.options,
      ...optionsOn(context.getClass()),
      ...optionsOn(context.getHandler()),
      ...(as && { as }),
    };
  }
}

function optionsOn(target: object): WriteOptions {
  const { type, schema, groups } = findRouteOptions(target) ?? {};
  // Another library's type or schema is for that library's interceptor, and still replaces the controller's.
  const named = (type ?? schema) !== undefined && { as: ownTypeOf(type) };
  return { ...named, ...schemaSources.get(schema as object), ...(groups && { groups }) };
}

function ownTypeOf(type: unknown): TypeSource | undefined {
  if (isOwnClass(type)) return type;
  if (type === undefined || isClass(type)) return undefined;
  if (Array.isArray(type) && type.length === 1 && isOwnClass(type[0])) return [type[0]];
  throw badDeclaration(
    `The type of @SerializeOptions is ${show(type)}. Name a class, which serves for an array too, or use new FieldsInterceptor({ as }).`,
  );
}

/** GraphQL writes by its schema, and needs the objects themselves. A type that was named still narrows a query's result. */
function writeResolved(result: unknown, route: Route): unknown {
  const isSubscription = isObject(result) && Symbol.asyncIterator in result;
  return route.options.as === undefined || isSubscription ? result : writeResponse(result, route);
}
