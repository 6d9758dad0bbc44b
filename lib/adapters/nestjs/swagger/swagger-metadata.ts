// Tested on @nestjs/swagger 11.4 and 12.1.
//
// Swagger has no hook for a class that it does not know, and learns all that it does know through `Reflect.getMetadata`.
// So for the one synchronous call that builds a document, those answers have placeholders in them. That reaches a
// class wherever Swagger finds it, and leaves the app's own metadata as it is.
import { isClass, type Class } from '../../../language/classes.js';
import { without } from '../../../schema/json-schema.js';
import { COMPONENTS } from '../../../schema/openapi-schemas.js';
import { checkRoute } from '../check-route.js';
import { isOwnClass } from '../own-classes.js';
import { optionsOfReturns } from '../returned-type.js';
import { findMediaType, findReturns, isController, isHttpRoute, statusOf } from '../route-metadata.js';
import type { Placeholders } from './placeholders.js';
import { RouteArguments } from './route-arguments.js';

/** The keys of Swagger's metadata. */
export const SWAGGER_KEYS = {
  schema: 'swagger/apiSchema',
  property: 'swagger/apiModelProperties',
  propertyList: 'swagger/apiModelPropertiesArray',
  /** Only Swagger 12 leaves this. Before, the decorator was for the compiler plugin alone. */
  hidden: 'swagger/apiModelPropertyHidden',
  parameters: 'swagger/apiParameters',
  responses: 'swagger/apiResponse',
} as const;

type Read = (key: unknown, target: object, member?: string | symbol) => unknown;
type Define = (key: unknown, value: unknown, target: object, member?: string | symbol) => void;

/** What is used of an `@ApiQuery` or an `@ApiResponse`. */
interface Described {
  readonly in?: string;
  readonly name?: string;
  readonly type?: unknown;
  readonly description?: string;
}

/** Runs Swagger so that it gives each class with declared fields, and each type of a pipe or `@Returns`, a placeholder. */
export function withPlaceholders<T>(placeholders: Placeholders, action: () => T): T {
  const reflect = Reflect as unknown as { getMetadata: Read; getOwnMetadata: Read; defineMetadata: Define };
  const { getMetadata, getOwnMetadata, defineMetadata } = reflect;
  const routes = new RouteArguments(placeholders, getMetadata);
  // Most classes that Swagger asks about are placeholders, and a first look at a class takes time.
  const isOwn = (type: unknown): type is Class =>
    isClass(type) && !placeholders.uses.has(type.name) && isOwnClass(type);
  const isOwnList = (key: unknown, prototype: object): boolean =>
    key === SWAGGER_KEYS.propertyList && isOwn(prototype.constructor);
  /** Swagger asks for a controller's responses before those of its routes. */
  let controller: Class | undefined;

  reflect.getMetadata = (key, target, member) => {
    const value = getMetadata(key, target, member);
    if (member !== undefined) return routes.shown(key, value, target, member);
    if (key === SWAGGER_KEYS.responses) {
      if (isController(target)) controller = target;
      else if (controller && isHttpRoute(target)) checkRoute(controller, target);
      return withReturns(value, target, placeholders);
    }
    if (key === SWAGGER_KEYS.parameters && Array.isArray(value))
      return (value as Described[]).map((each) => withKeysNamed(each, placeholders));
    return isOwnList(key, target) ? [] : value;
  };
  reflect.getOwnMetadata = (key, target, member) => {
    const value = getOwnMetadata(key, target, member);
    if (key !== SWAGGER_KEYS.schema || !isOwn(target)) return value;
    const { name = target.name } = (value as Described[] | undefined)?.at(-1) ?? {};
    return [{ name: placeholders.addClass(target, name) }];
  };
  // For its compiler plugin, Swagger adds to the list that it was shown.
  reflect.defineMetadata = (key, value, target, member) => {
    if (!isOwnList(key, target)) defineMetadata(key, value, target, member);
  };
  try {
    return action();
  } finally {
    Object.assign(reflect, { getMetadata, getOwnMetadata, defineMetadata });
  }
}

/** A handler's responses, with the one of its `@Returns`. What `@ApiResponse` says beside the type stays. */
function withReturns(value: unknown, handler: object, placeholders: Placeholders): unknown {
  const returns = findReturns(handler);
  if (!returns) return value;
  const responses = value as Record<number, Described | undefined> | undefined;
  const status = statusOf(handler);
  const given = responses?.[status];
  const { as: type, ...options } = optionsOfReturns(returns);
  const placeholder = placeholders.classFor({ type, options });
  const mediaType = findMediaType(handler);
  const response = {
    ...without({ ...given }, 'type', 'isArray', 'schema', 'standardSchema'),
    description: returns.description ?? given?.description ?? '',
    // Swagger has one media type for all of a route's responses, but its errors are still JSON.
    ...(mediaType === undefined
      ? { type: placeholder }
      : { content: { [mediaType]: { schema: { $ref: COMPONENTS + placeholder.name } } } }),
  };
  return { ...responses, [status]: response };
}

/** `@ApiQuery({ type })` without a name stands for all the keys of that class. */
function withKeysNamed(parameter: Described, placeholders: Placeholders): Described {
  if (parameter.name || parameter.in === 'body') return parameter;
  const { type: given } = parameter;
  // As Swagger tells a lazy type.
  const type = typeof given === 'function' && given.name === 'type' ? (given as () => unknown)() : given;
  if (!isOwnClass(type)) return parameter;
  const placeholder = placeholders.classFor({ type, options: { coerce: true } });
  return { ...parameter, name: placeholder.name, type: placeholder };
}
