// The ways in which a route can seem to have `@Returns`, and yet not answer as that says.
import type { Class } from '../../language/classes.js';
import { parentOf } from '../../language/objects.js';
import { badDeclaration, className } from '../../registry/field-error.js';
import { answersByItself, findReturns, isRedirect, RETURNS } from './route-metadata.js';

/** Where a handler stands. */
interface Method {
  readonly prototype: object;
  readonly key: string | symbol;
}

const sound = new WeakSet();

/** Throws `BAD_DECLARATION` for such a route. */
export function checkRoute(controller: Class, handler: object): void {
  if (sound.has(handler)) return;
  const method = findMethod(controller, handler);
  const fault = method && findFault(method, handler);
  if (fault)
    throw badDeclaration(`${className(method.prototype.constructor)}.${String(method.key)} ${fault}`);
  sound.add(handler);
}

function findFault({ prototype, key }: Method, handler: object): string | undefined {
  const isResultDropped = answersByItself(handler, prototype.constructor, key);
  if (findReturns(handler)) {
    return isResultDropped
      ? 'has @Returns, which does not see what is sent through @Res() or @Next(). Use @Res({ passthrough: true }) and return the value, or replace @Returns with @ApiResponse.'
      : undefined;
  }
  if (Reflect.hasOwnMetadata(RETURNS, prototype, key))
    return 'has lost its @Returns to a decorator that replaces the method and copies no metadata. Put @Returns above that one.';
  if (Reflect.hasMetadata(RETURNS, prototype, key) && !isResultDropped && !isRedirect(handler))
    return "overrides a method with @Returns, and would send its own result unfiltered. Repeat @Returns beside the route's decorator.";
  return undefined;
}

function findMethod(controller: Class, handler: object): Method | undefined {
  for (
    let prototype: object | null = controller.prototype as object;
    prototype;
    prototype = parentOf(prototype)
  ) {
    for (const key of Reflect.ownKeys(prototype))
      if (Object.getOwnPropertyDescriptor(prototype, key)?.value === handler) return { prototype, key };
  }
  return undefined;
}
