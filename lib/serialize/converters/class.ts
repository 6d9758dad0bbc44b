import { isObject, isPlainObject, parentOf, prototypeOf } from '../../registry/classes.js';
import { FieldError } from '../../registry/field-error.js';
import { className } from '../../registry/messages.js';
import type { Classes, ClassLoops } from '../classes/class-loops.js';
import type { Converter } from './converter.js';

/** For a class as the type of a field, an element or a call. */
export function classConverter(loops: ClassLoops, classes: Classes): Converter {
  const { owner } = loops;
  return {
    shortcut: loops,
    decode: (plain, run, depth) => loops.reader()(plain, run, depth),
    encode(value, run, depth) {
      const fits = isPlainObject(value) || (isObject(value) && parentOf(value) === owner.prototype);
      return fits && loops.plan().isDeclared
        ? loops.writer()(value, run, depth)
        : classes.encodeAny(value, run, depth);
    },
    checkDecodable(label, seen) {
      if (!loops.plan().isDeclared) {
        throw new FieldError(
          'BAD_DECLARATION',
          `${label} is decoded as ${className(owner)}, which declares no fields. Declare them with @Field, or use codec({ encode, decode }).`,
        );
      }
      loops.checkDecodable(seen);
    },
    findMerge: (current, plain) =>
      current instanceof owner ? { prototype: prototypeOf(current), plain } : undefined,
  };
}
