// NestJS sends only an object as JSON. Text goes out unquoted, on Express as HTML, and there `null` as an empty body.
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { tap, type Observable } from 'rxjs';
import { isClass } from '../../language/classes.js';
import { isObject } from '../../language/objects.js';
import { isLate, type TypeSource } from '../../registry/field-type.js';
import { isObjectClass } from './own-classes.js';

/** What Express's response and Fastify's reply have in common. */
interface Reply {
  send?: (body?: unknown) => unknown;
  getHeader(name: string): unknown;
  header(name: string, value: string): unknown;
}

/** Whether a type's plain form may be something other than an object. It calls no arrow function. */
export function mayBePrimitive(type: TypeSource): boolean {
  return !Array.isArray(type) && (isLate(type) || !isClass(type) || !isObjectClass(type));
}

/** Has a result that is no object sent as JSON too. */
export const JSON_BODY = {
  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    if (context.getType() !== 'http') return next.handle();
    return next.handle().pipe(
      tap((result) => {
        if (!isObject(result) && result !== undefined)
          sendAsJson(context.switchToHttp().getResponse<Reply>(), result);
      }),
    );
  },
} satisfies NestInterceptor;

/** Not before it is sent: an interceptor further out may yet wrap the result, or store it. A route's own type stays. */
function sendAsJson(reply: Reply, result: unknown): void {
  const send = reply.send?.bind(reply);
  if (!send) return;
  reply.send = (body) => {
    const isResult = (body ?? null) === result || body === String(result);
    if (!isResult || reply.getHeader('content-type') !== undefined) return send(body);
    reply.header('content-type', 'application/json; charset=utf-8');
    return send(JSON.stringify(result));
  };
}
