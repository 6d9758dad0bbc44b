import type { Class } from '../../language/classes.js';
import { isPlainObject, type Properties } from '../../language/objects.js';
import { settingsOf } from '../../registry/class-settings.js';
import { badDeclaration, badTarget, className, FieldError } from '../../registry/field-error.js';
import { layoutOf, type Layout } from '../../registry/layout.js';
import { isUnion } from '../../registry/tagged-classes.js';
import { DecodeError } from '../../serialize.js';
import { codecClash, transformable, type Plan } from '../../serialize/for-adapters.js';
import { checkClass, purposeOf, serializerOf } from './field-rules.js';
import type { Call } from './hooks.js';
import { MAPPED_TYPE_ADVICE } from './lost-fields.js';

/** Does to class-transformer's instance what `fromPlain` does to its own, or `patch` if it is an existing one. */
export function read(call: Call): void {
  const { source, result, options } = call;
  if (isPlainObject(result)) {
    throw badTarget(
      'plainToClassFromExist found a plain object where a @Type names a @Transformable class. Put an instance there, or use plainToInstance.',
    );
  }
  const layout = layoutOf(result);
  const name = className(layout.owner);
  if (!transformable.has(layout.owner.prototype as object)) refuseUnmarked(layout);
  checkClass(layout);
  const serializer = serializerOf(call);
  const plan = serializer.findPlan(result);
  if (!plan) throw badDeclaration(`${name} declares no fields. Add @Field. ${MAPPED_TYPE_ADVICE}`);

  if (!call.isExisting) checkFillable(layout);
  const passed = { groups: options.groups, coerce: options.enableImplicitConversion };
  const isResponse = purposeOf(call) === 'response';
  try {
    if (call.isExisting) serializer.merge(result, source as Properties, passed);
    else serializer.fill(result, isResponse ? valuesOf(source, plan) : source, passed);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    // The marks of the http-errors package, by which NestJS, Express and Koa answer 400 and not 500.
    if (!isResponse) throw Object.assign(error, { status: 400, statusCode: 400, expose: true });
    throw new FieldError(
      'ENCODE',
      `@SerializeOptions({ type }) reads the response into ${name} first. Return an instance, or toPlain(value, { as }). ${error.message}`,
      { cause: error },
    );
  }
}

export function refuseUnmarked(layout: Layout): never {
  checkClass(layout);
  const name = className(layout.owner);
  throw badDeclaration(
    `${name} derives from a @Transformable class, but class-transformer would copy any key of it. Put @Transformable on ${name} too, and no @Expose.`,
  );
}

/** Refuses a class whose instances only its `construct` may make. */
export function checkNotConstructed(owner: Class): void {
  if (!settingsOf(layoutOf(owner)).constructed) return;
  throw badDeclaration(
    `${className(owner)} is built by its construct, but class-transformer calls new itself. Use fromPlain, clone or FieldsPipe, or hold it in a declared field.`,
  );
}

function checkFillable(layout: Layout): void {
  if (settingsOf(layout).codec) throw codecClash(layout.owner);
  if (!isUnion(layout)) return;
  throw badDeclaration(
    `${className(layout.owner)} stands for its tagged subclasses, but class-transformer has made it before the tag is read. Use fromPlain or FieldsPipe, or hold it in a declared field.`,
  );
}

/** An entity may keep its values behind getters, which a search through its keys would miss. */
function valuesOf(response: object, { byKey, needsKeyMatching }: Plan): object {
  if (isPlainObject(response) || !needsKeyMatching) return response;
  return {
    ...response,
    ...Object.fromEntries([...byKey.keys()].map((key) => [key, (response as Properties)[key]])),
  };
}
