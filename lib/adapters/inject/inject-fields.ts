import { writeAll, type Write } from '../../instances/journal.js';
import { isObject, type Properties } from '../../language/objects.js';
import {
  badDeclaration,
  badTarget,
  className,
  FieldError,
  labelOf,
  reasonOf,
  show,
} from '../../registry/field-error.js';
import type { FieldRef } from '../../registry/field-ref.js';
import { layoutOf } from '../../registry/layout.js';
import { prototypeOf } from '../../registry/targets.js';
import { Inject, isToken, type InjectionToken } from './inject-decorator.js';

/** Asks a container: `(token) => container.get(token)`. */
export type Resolver = (token: InjectionToken) => unknown;

interface Need {
  readonly field: FieldRef;
  readonly token: InjectionToken;
  readonly optional: boolean;
}

/**
 * Fills the `@Inject` fields of an object, or the static ones of a class, and returns it. Sets all or none:
 * a failure throws `INJECT`, with the container's error as its `cause`.
 *
 * @example
 * // Given `class Server { @Inject('port') port!: number }`
 * const container = new Map<unknown, unknown>([['port', 8080]]);
 * injectFields(new Server(), (token) => container.get(token)).port; // => 8080
 */
export function injectFields<T extends object>(object: T, resolve: Resolver): T {
  const needs = needsOf(object, resolve);
  const values = needs.map((need) => {
    let value: unknown;
    try {
      value = resolve(need.token);
    } catch (error) {
      excuse(need, error);
    }
    if (!isPromise(value)) return checkPresent(need, value);
    // Nobody will wait for it now, and its failure must not end the process.
    value.catch(() => undefined);
    throw failure(need, 'the container returned a promise. Use injectFieldsAsync.');
  });
  return assign(object, needs, values);
}

/**
 * As `injectFields`, for a resolver that may return promises. It asks for one token after the other.
 *
 * @example
 * // Given `class Server { @Inject('port') port!: number }`
 * const container = new Map<unknown, unknown>([['port', Promise.resolve(8080)]]);
 * const server = await injectFieldsAsync(new Server(), (token) => container.get(token));
 * server.port; // => 8080
 */
export async function injectFieldsAsync<T extends object>(object: T, resolve: Resolver): Promise<T> {
  const needs = needsOf(object, resolve);
  const values: unknown[] = [];
  for (const need of needs) {
    let value: unknown;
    try {
      value = await resolve(need.token);
    } catch (error) {
      excuse(need, error);
    }
    values.push(checkPresent(need, value));
  }
  return assign(object, needs, values);
}

/** Also another realm's, as under Jest. Only the prototype is asked, since a lazy proxy builds its service when it is read. */
function isPromise(value: unknown): value is Promise<unknown> {
  return (
    value instanceof Promise ||
    (isObject(value) && (prototypeOf(value) as Properties)[Symbol.toStringTag] === 'Promise')
  );
}

function needsOf(object: object, resolve: unknown): Need[] {
  const layout = layoutOf(object);
  if (typeof resolve !== 'function') {
    throw badTarget(
      `Injecting ${className(layout.owner)} takes a function, (token) => container.get(token), got ${show(resolve)}.`,
    );
  }
  return (typeof object === 'function' ? layout.staticFields : layout.instanceFields).flatMap((field) => {
    const injection = field.findAnnotation(Inject);
    if (!injection) return [];
    const token = injection.token ?? field.type;
    if (!isToken(token)) {
      throw badDeclaration(
        `${labelOf(field)} has neither a token nor a known class. Write @Inject(Service) ${field.name}.`,
      );
    }
    return [{ field, token, optional: injection.optional }];
  });
}

function failure({ field, token }: Need, reason: string, options?: { cause: unknown }): FieldError {
  const name = typeof token === 'function' ? className(token) : show(token);
  return new FieldError('INJECT', `${labelOf(field)} could not get ${name}: ${reason}`, options);
}

/** Containers throw for a token that they do not know, each in its own way, so an optional field excuses any error. */
function excuse(need: Need, cause: unknown): void {
  if (need.optional) return;
  throw failure(need, `${reasonOf(cause)}\nRegister it, or mark the field { optional: true }.`, { cause });
}

function checkPresent(need: Need, value: unknown): unknown {
  if (value !== undefined || need.optional) return value;
  throw failure(need, 'the container returned undefined. Register it, or mark the field { optional: true }.');
}

function assign<T extends object>(target: T, needs: readonly Need[], values: readonly unknown[]): T {
  const writes = needs.map((need, index): Write => ({
    field: need.field,
    target,
    value: values[index],
    explain: (cause) => failure(need, reasonOf(cause), { cause }),
  }));
  writeAll(writes.filter((write) => write.value !== undefined));
  return target;
}
