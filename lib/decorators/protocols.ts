import './polyfills.js';
import { isClass, type Class } from '../language/classes.js';
import { isObject } from '../language/objects.js';
import {
  addStacked,
  declarationOf,
  declarationsAwaiting,
  declarationsOf,
  findOwner,
  type Access,
  type Declaration,
} from '../registry/declarations.js';
import type { Facts } from '../registry/facts.js';
import { badDeclaration, className, type FieldError } from '../registry/field-error.js';
import { shared, sharedSymbol } from '../registry/shared-state.js';
import type { Ticket } from '../registry/source-order.js';

/** Checks a decorator's arguments once the field is known, so that an error can name it. */
export type Describe = (label: string, isStatic: boolean) => Facts;

type Decorator = (...args: unknown[]) => void;

const DESCRIBE = sharedSymbol('describe');
const tickets = shared('tickets', () => ({ last: 0 }));

export function isContext(value: unknown): value is DecoratorContext {
  return isObject(value) && 'kind' in value && 'addInitializer' in value;
}

function isPrototype(value: unknown): value is object {
  return isObject(value) && Object.hasOwn(value, 'constructor');
}

function isKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'symbol' || typeof value === 'number';
}

/** Whether these are what a compiler passes to a bare decorator, and not the user's arguments. */
export function isFromCompiler(args: unknown[]): boolean {
  const [first, second, third] = args;
  // Compilers pass three arguments, so a mistaken `Name(String, 'text')` declares nothing on String.
  const hasTarget = isClass(first) ? args.length > 2 : isPrototype(first);
  return isContext(second) || (hasTarget && (isKey(second) || typeof third === 'number'));
}

/**
 * Serves both `@Name` and `@Name(…)`: given what a compiler passes it declares the field, and given
 * the user's arguments it returns a decorator.
 */
export function decorate(
  name: string,
  args: unknown[],
  read: (args: unknown[]) => Describe,
): Decorator | undefined {
  const [first] = args;
  if (isFromCompiler(args)) {
    apply(name, args, read([]), undefined);
    return undefined;
  }

  const describe = read(args);
  // Standard decorators are applied out of source order, but their factories are called in it.
  const ticket: Ticket = { number: ++tickets.last };
  let isUsed = false;
  function decorator(...applied: unknown[]): void {
    // A legacy `@Name class …` looks like `Name(Type)`, and this function ends up in the class's place.
    if (new.target as unknown) throw misplaced(name, isClass(first) ? className(first) : 'This', 'class');
    // A decorator that is kept in a variable and used again was not made where it stands.
    if (isUsed) ticket.number = undefined;
    isUsed = true;
    apply(name, applied, describe, ticket);
  }
  return Object.assign(decorator, { [DESCRIBE]: describe });
}

/** What a decorator such as `Column({…})` would say of a field, if it is one of this library's. */
export function findDescribe(decorator: unknown): Describe | undefined {
  return typeof decorator === 'function'
    ? (Reflect.get(decorator, DESCRIBE) as Describe | undefined)
    : undefined;
}

/** Runs the work of a class decorator as soon as the class's fields can be listed. */
export function whenDefined(owner: Class, context: unknown, work: (owner: Class) => void): void {
  if (!isContext(context)) {
    work(owner);
    return;
  }
  (context as ClassDecoratorContext).addInitializer(function () {
    work(this);
  });
}

function apply(name: string, args: unknown[], describe: Describe, ticket: Ticket | undefined): void {
  const [target, second, descriptor] = args;
  if (isContext(second)) applyStandard(name, second, describe, ticket);
  else applyLegacy(name, target, second, descriptor, describe);
}

function applyStandard(
  name: string,
  context: DecoratorContext,
  describe: Describe,
  ticket: Ticket | undefined,
): void {
  // The protocol does not reveal the class to a member's decorator, so these errors name the member alone.
  const label = String(context.name);
  if (context.kind === 'class' || context.kind === 'method' || context.kind === 'setter') {
    throw misplaced(name, label, context.kind);
  }
  const metadata = metadataOf(context);
  const declaration: Declaration = {
    ...declarationOf(context.name, context.static, describe(label, context.static)),
    isPrivate: context.private,
    access: context.private ? privateAccess(context.access) : undefined,
    isAccessor: context.kind !== 'field',
    ticket,
  };
  addStacked(declarationsAwaiting(metadata), declaration, '');
}

export function metadataOf({ metadata, name }: DecoratorContext): object {
  if (isObject(metadata)) return metadata;
  throw badDeclaration(`${String(name)} has no context.metadata. Update the compiler.`);
}

/** `context.access` is the only way to a private member. Deno expects the object as `this`. */
export function privateAccess({ get, set }: Access): Access {
  return {
    get: (target) => get.call(target, target),
    set: set?.length === 1 ? (target, value) => Reflect.apply(set, target, [value]) as unknown : set,
  };
}

function applyLegacy(
  name: string,
  target: unknown,
  key: unknown,
  descriptor: unknown,
  describe: Describe,
): void {
  const isStatic = typeof target === 'function';
  const owner: unknown = isPrototype(target) ? (findOwner(target) ?? target.constructor) : target;
  if (!isClass(owner)) throw misplaced(name, String(key), 'property of no class');
  const prefix = `${className(owner)}.`;
  const label = isKey(key) ? prefix + String(key) : className(owner);
  if (typeof descriptor === 'number') {
    throw isKey(key)
      ? misplaced(name, `An argument of ${label}`, 'parameter')
      : inConstructor(name, label, descriptor);
  }
  if (!isKey(key)) throw misplaced(name, label, 'class');
  checkMember(name, label, descriptor);
  addStacked(declarationsOf(owner), declarationOf(key, isStatic, describe(label, isStatic)), prefix);
}

/** Refuses the descriptor of a method or a lone setter. Babel passes one for plain fields too, with `initializer`. */
export function checkMember(name: string, label: string, descriptor: unknown): void {
  if (!isObject(descriptor) || 'initializer' in descriptor) return;
  const { value, get, set, enumerable } = descriptor as Record<string, unknown>;
  if (typeof value === 'function' && enumerable !== true) throw misplaced(name, label, 'method');
  if (set && !get) throw misplaced(name, label, 'setter');
}

function misplaced(name: string, label: string, kind: string): FieldError {
  return badDeclaration(`${label} is a ${kind}. Put @${name} on a field, a getter or an accessor.`);
}

/** A decorator is told a parameter's position, but neither its name nor whether it is also a property. */
function inConstructor(name: string, owner: string, position: number): FieldError {
  return badDeclaration(
    `Argument ${position + 1} of the constructor of ${owner} is a parameter, whose name @${name} cannot see. ` +
      `Move it to a field: class ${owner} { @${name}(…) readonly x: T; constructor(x: T) { this.x = x; } }`,
  );
}
