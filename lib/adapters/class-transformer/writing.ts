import type { Class } from '../../language/classes.js';
import { defineValue, isPlainObject } from '../../language/objects.js';
import { className, FieldError, show } from '../../registry/field-error.js';
import { layoutOf, type Layout } from '../../registry/layout.js';
import { transformable } from '../../serialize/for-adapters.js';
import { hasCopied, undoCopy } from './copied-keys.js';
import { checkClass, serializerOf } from './field-rules.js';
import type { Call } from './hooks.js';
import { checkNoLostFields } from './lost-fields.js';

/** Writes the source into class-transformer's result, as if a field of this class held it. */
export function write(owner: Class, call: Call): void {
  const { source } = call;
  const own = layoutOf(source);
  const layout = source instanceof owner ? own : layoutOf(owner);
  checkNoLostFields(own);
  checkClass(layout);
  // The allow-list is not inherited, so of an unmarked subclass everything has been copied by now.
  const isMarked = transformable.has(layout.owner.prototype as object);
  if (!isMarked || hasCopied(call, owner, layout)) undoCopy(call);
  writeFields(owner, call, layout);
}

/** For an instance of a marked class that class-transformer has copied as another, unmarked one. */
export function writeDisguised(disguise: Class, call: Call): void {
  const layout = layoutOf(call.source);
  checkClass(layout);
  // As a `Map` or an `Object`, not even the class's own @Exclude was looked at.
  const isCopied = disguise === Map || disguise === Object || hasCopied(call, disguise, layout);
  // Otherwise the base class has an allow-list of its own, which must not be widened.
  if (!isCopied) return;
  checkNoLostFields(layout);
  undoCopy(call);
  writeFields(layout.owner, call, layout);
}

function writeFields(owner: Class, call: Call, layout: Layout): void {
  const { source, result, options } = call;
  // Of an unmarked subclass, only the declared fields are written.
  if (!call.isExisting && !transformable.has(layout.owner.prototype as object))
    for (const key of Object.keys(result)) Reflect.deleteProperty(result, key);
  const plain = serializerOf(call).writeHeld(source, owner, { groups: options.groups });
  if (!isPlainObject(plain)) {
    throw new FieldError(
      'ENCODE',
      `As a ${className(owner)}, ${show(source)} is written as no object, which class-transformer cannot return. Use toPlain, or hold it in a declared field.`,
    );
  }
  for (const [key, value] of Object.entries(plain)) defineValue(result, key, value);
}
