import type { Class } from '../../language/classes.js';
import { defineValue, isPlainObject } from '../../language/objects.js';
import { className, FieldError, show } from '../../registry/field-error.js';
import { layoutOf, type Layout } from '../../registry/layout.js';
import { transformable } from '../../serialize/for-adapters.js';
import { checkClass, decoratedKeysOf, serializerOf } from './field-rules.js';
import type { Call } from './hooks.js';
import { checkNoLostFields } from './lost-fields.js';

/** Writes the source into class-transformer's result, as if a field of this class held it. */
export function write(owner: Class, call: Call): void {
  const { source, result, options } = call;
  const own = layoutOf(source);
  const layout = source instanceof owner ? own : layoutOf(owner);
  checkNoLostFields(own);
  checkClass(layout);
  // The allow-list is not inherited, so of an unmarked subclass everything has been copied by now.
  const isMarked = transformable.has(layout.owner.prototype as object);
  for (const key of isMarked ? copiedKeys(call, layout) : Object.keys(result))
    Reflect.deleteProperty(result, key);

  const plain = serializerOf(call).writeHeld(source, owner, { groups: options.groups });
  if (!isPlainObject(plain)) {
    throw new FieldError(
      'ENCODE',
      `As a ${className(owner)}, ${show(source)} is written as no object, which class-transformer cannot return. Use toPlain, or hold it in a declared field.`,
    );
  }
  for (const [key, value] of Object.entries(plain)) defineValue(result, key, value);
}

/** For an instance of a marked class that class-transformer has copied as another, unmarked one. */
export function writeDisguised(disguise: Class, call: Call): void {
  const layout = layoutOf(call.source);
  checkClass(layout);
  if (disguise === Map || disguise === Object) {
    // Not even the class's own @Exclude was looked at.
    for (const key of Object.keys(call.source)) Reflect.deleteProperty(call.result, key);
  } else if (copiedKeys(call, layout).length === 0) {
    // The base class has an allow-list of its own, which must not be widened.
    return;
  }
  write(layout.owner, call);
}

/** The source's keys in the result, if class-transformer has copied more than was exposed. */
function copiedKeys({ source, result }: Call, layout: Layout): string[] {
  const keys = Object.keys(result).filter((key) => Object.hasOwn(source, key));
  return keys.some((key) => !decoratedKeysOf(layout).has(key)) ? keys : [];
}
