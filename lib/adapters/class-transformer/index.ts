/**
 * Lets class-transformer read and write a class by its declared fields.
 *
 * @packageDocumentation
 */

import { Exclude, TransformationType } from 'class-transformer';
import { whenDefined } from '../../decorators/protocols.js';
import { deriveListeners } from '../../derive/derive.js';
import type { Class } from '../../language/classes.js';
import { isPlainObject, parentOf } from '../../language/objects.js';
import { settingsOf } from '../../registry/class-settings.js';
import { badTarget, className } from '../../registry/field-error.js';
import { layoutOf, type Layout } from '../../registry/layout.js';
import { expectClass } from '../../registry/targets.js';
import { codecClash, transformable, type ClassContext } from '../../serialize/for-adapters.js';
import { noteCopy } from './copied-keys.js';
import { beforeNew, hookAll, hookWriting, type Call } from './hooks.js';
import { watchFields } from './lost-fields.js';
import { checkNotConstructed, read, refuseUnmarked } from './reading.js';
import { write, writeDisguised } from './writing.js';

/**
 * Makes class-transformer's `plainToInstance` and `instanceToPlain`, and so NestJS's `ValidationPipe` and
 * `ClassSerializerInterceptor`, treat the class as `fromPlain` and `toPlain` do. Write `@Transformable` on the class and
 * on each subclass, or call `Transformable(Class)`.
 *
 * @example
 * import { plainToInstance } from 'class-transformer';
 * // Given `@Transformable class Post { @Field(Date) sentAt?: Date }`
 * plainToInstance(Post, { sentAt: '2024-05-01T00:00:00Z' }).sentAt; // => new Date('2024-05-01')
 */
export function Transformable<Owner extends Class>(owner: Owner, context?: ClassContext): Owner {
  expectClass(owner, 'Transformable');
  whenDefined(owner, context, register);
  return owner;
}

function register(given: Class): void {
  const layout = layoutOf(given);
  if (settingsOf(layout).codec) throw codecClash(given);
  // class-transformer finds metadata by an instance's constructor, but also by the class that it was handed.
  for (const owner of new Set([given, layout.owner])) Exclude()(owner);
  const prototype = given.prototype as object;
  if (transformable.has(prototype)) return;
  transformable.add(prototype);

  beforeNew(prototype, () => {
    checkNotConstructed(given);
  });
  hookAll(prototype, (call) => {
    convert(given, call);
  });
  watchFields(layout, (source, result, key) => {
    const isWriting = isPlainObject(result);
    if (!isWriting || !isMarkedOrBelow(source)) refuseUnmarked(layoutOf(isWriting ? source : result));
    noteCopy(result, key);
  });
  hookDisguises(layout);
  deriveListeners.add(markDerived);
}

function markDerived(derived: Class, source: Class): void {
  if (isMarkedOrBelow(source.prototype as object)) register(derived);
}

const disguises = new WeakSet<Class>();

/**
 * class-transformer writes an instance as the class that its holder's `@Type` names, and one in a `Map` as a `Map`.
 * So those classes get a hook too, which leaves every other object alone.
 */
function hookDisguises({ parent }: Layout): void {
  const owners: Class[] = [Map];
  for (let base = parent; base; base = base.parent) owners.push(base.owner);
  for (const owner of owners) {
    if (disguises.has(owner) || isMarkedOrBelow(owner.prototype as object)) continue;
    disguises.add(owner);
    hookWriting(owner.prototype as object, (call) => {
      convert(owner, call);
    });
  }
}

/** `owner` is the nearest hooked class of the one that class-transformer takes the object for. */
function convert(owner: Class, call: Call): void {
  if (call.direction === TransformationType.CLASS_TO_CLASS)
    throw badTarget(`instanceToInstance cannot copy ${className(owner)}. Use clone(source).`);
  if (call.direction === TransformationType.PLAIN_TO_CLASS) read(call);
  else if (isMarkedOrBelow(owner.prototype as object)) write(owner, call);
  else if (isMarkedOrBelow(call.source)) writeDisguised(owner, call);
}

/** Whether the prototype of a marked class is this object or in its chain. */
function isMarkedOrBelow(object: object | null): boolean {
  return object !== null && (transformable.has(object) || isMarkedOrBelow(parentOf(object)));
}
