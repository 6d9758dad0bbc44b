// Mapping options onto class-transformer's decorators one by one leaks data, and it re-walks and mangles whatever a
// @Transform returns. So a class gets one exposed stand-in property, and that one converts the whole object.
import {
  Exclude,
  Expose,
  Transform,
  TransformationType,
  Type,
  type ClassTransformOptions,
} from 'class-transformer';
import { whenDefined } from '../../decorators/protocols.js';
import { defineValue, expectClass, prototypeOf, type Class } from '../../registry/classes.js';
import { FieldError } from '../../registry/field-error.js';
import { layoutOf } from '../../registry/layout.js';
import { className } from '../../registry/messages.js';
import { shared } from '../../registry/shared-state.js';
import { DecodeError } from '../../serialize/errors.js';
import { fromPlain } from '../../serialize/from-plain.js';
import { encodeAsHeld } from '../../serialize/to-plain.js';
import { checkNoForeignDecorators } from './foreign-decorators.js';

/** Every ordinary input inherits this key, so `exposeDefaultValues` does not skip it. Calling it does no harm. */
const HOOK = 'propertyIsEnumerable';

/** What the stand-in's `@Transform` passes to its setter. */
interface Call {
  readonly direction: TransformationType;
  readonly groups: string[] | undefined;
  readonly coerce: boolean | undefined;
}

const marked = shared('transformable', () => new WeakSet());

/**
 * Makes class-transformer's `plainToInstance` and `instanceToPlain`, and so NestJS's `ValidationPipe` and
 * `ClassSerializerInterceptor`, treat the class as `fromPlain` and `toPlain` do. Write `@Transformable` on the class and
 * on each subclass, or call `Transformable(Class)`.
 */
export function Transformable<Owner extends Class>(owner: Owner, context?: ClassDecoratorContext): Owner {
  expectClass(owner, 'Transformable');
  whenDefined(owner, context, register);
  return owner;
}

function register(given: Class): void {
  // class-transformer finds metadata by an instance's constructor, but also by the class that it was handed.
  for (const owner of new Set([given, layoutOf(given).owner])) Exclude()(owner);
  const prototype = given.prototype as object;
  if (marked.has(prototype)) return;
  marked.add(prototype);

  Expose()(prototype, HOOK);
  // A function is the one result that class-transformer hands on untouched.
  Transform(
    ({ type, options }) =>
      (): Call =>
        callOf(type, options),
  )(prototype, HOOK);
  // Only this callback sees the object being built, and only @Transform sees the options. The setter joins them.
  Type((help) => {
    const { newObject, object } = help as { newObject: object; object: object };
    Object.defineProperty(newObject, HOOK, {
      configurable: true,
      // Stands in for @Transform under `exposeDefaultValues`, if the input has no prototype to inherit the key from.
      get: () => callOf(TransformationType.PLAIN_TO_CLASS, {}),
      set(call: Call | (() => Call)) {
        Reflect.deleteProperty(newObject, HOOK);
        convert(given, object, newObject, typeof call === 'function' ? call() : call);
      },
    });
    return Object;
  })(prototype, HOOK);
}

function callOf(direction: TransformationType, options: ClassTransformOptions): Call {
  return { direction, groups: options.groups, coerce: options.enableImplicitConversion };
}

function convert(owner: Class, source: object, result: object, { direction, groups, coerce }: Call): void {
  if (direction === TransformationType.CLASS_TO_CLASS) {
    const name = className(owner);
    throw new FieldError(
      'BAD_TARGET',
      `instanceToInstance cannot copy ${name}. Use copyFields(source, new ${name}()).`,
    );
  }
  if (direction === TransformationType.PLAIN_TO_CLASS) decodeInto(result, source, groups, coerce);
  else encodeInto(result, source, owner, groups);
}

function encodeInto(result: object, source: object, owner: Class, groups: Call['groups']): void {
  const layout = layoutOf(source instanceof owner ? source : owner);
  checkNoForeignDecorators(layout);
  // The allow-list is not inherited, so of an unmarked subclass everything has been copied by now.
  if (!marked.has(layout.owner.prototype as object)) {
    for (const key of Object.keys(result)) Reflect.deleteProperty(result, key);
  }
  const plain = encodeAsHeld(owner, source, { groups }) as object;
  for (const [key, value] of Object.entries(plain)) defineValue(result, key, value);
}

function decodeInto(instance: object, plain: object, groups: Call['groups'], coerce: Call['coerce']): void {
  const layout = layoutOf(instance);
  if (!marked.has(prototypeOf(instance))) {
    throw new FieldError(
      'BAD_DECLARATION',
      `${className(layout.owner)} derives from a @Transformable class, but class-transformer would copy any key into it. Put @Transformable on it too.`,
    );
  }
  checkNoForeignDecorators(layout);
  try {
    fromPlain(layout.owner, plain, {
      groups,
      coerce,
      create: (_, each) => (each === plain ? instance : undefined),
    });
  } catch (error) {
    // The marks of the http-errors package, by which NestJS, Express and Koa answer 400 and not 500.
    throw error instanceof DecodeError
      ? Object.assign(error, { status: 400, statusCode: 400, expose: true })
      : error;
  }
}
