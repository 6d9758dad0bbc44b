// How to write a value where a class is declared. Each wrong choice here would let a hidden field out.
// The order of preference:
//
// 1. An instance of the declared class goes by its own class, which hides all that the declared one does. Where the call
//    keeps to the types, a subclass goes through the declared class, unless it has a tag to tell what it is.
// 2. A plain object goes through the declared class.
// 3. So does an instance of an unrelated class. It keeps its own only if nothing speaks against that.
// 4. An object with a `toJSON` gives way to what that returns, and the choice is made again.
// 5. A collection has each element written as the declared class.
// 6. Any other object goes through the declared class if the call keeps to the types.
// 7. The rest is a mismatch.
import { isConstant } from '../../items/constants.js';
import type { Class } from '../../language/classes.js';
import { isObject, isPlainObject, isRecord, parentOf, type Properties } from '../../language/objects.js';
import { isSame } from '../../language/sameness.js';
import { bareKeyOf, findByBareKey } from '../../reflect/read-field.js';
import { show } from '../../registry/field-error.js';
import { layoutOf } from '../../registry/layout.js';
import { looksLikeJson, type Run } from '../call/run.js';
import type { Converters } from '../plan/class-loops.js';
import type { Convert } from '../plan/converter.js';
import type { Plan } from '../plan/plan.js';
import { Tags } from '../plan/tags.js';
import { namesHiddenField } from './hidden-fields.js';
import { hasToJson } from './to-json.js';

export type Writing = 'own class' | 'declared class' | 'toJSON' | 'elements' | 'mismatch';

/**
 * @param declared - The plan of the declared class, or the tags of a `oneOf`.
 * @param keepsToType - In a strict data class, under `as`, and for a flattened field, whose keys must be known beforehand.
 * @param own - The plan of the value's class, if that declares anything.
 */
export function chooseWriting(
  value: unknown,
  declared: Plan | Tags,
  keepsToType: boolean,
  own?: Plan,
): Writing {
  const plan = declared instanceof Tags ? undefined : declared;
  const isFlattened = plan?.nesting !== undefined;
  if (!isObject(value) || isConstant(value) || (isFlattened && !isRecord(value))) return 'mismatch';
  const isTagged = plan?.settings.tagKey !== undefined;

  const owner = declared instanceof Tags ? declared.classOf(declared.findFor(value)) : declared.owner;
  if (owner && value instanceof owner && !isFlattened)
    return !keepsToType || isTagged || parentOf(value) === owner.prototype ? 'own class' : 'declared class';
  // A codec takes only instances.
  if (plan?.settings.codec) return 'mismatch';
  if (isPlainObject(value)) return 'declared class';
  if (own ?? layoutOf(value).instanceFields.length > 0) {
    if (keepsToType || isTagged) return 'declared class';
    if (!plan || !own) return 'mismatch';
    return showsMore(own, plan) ? 'declared class' : 'own class';
  }
  if (hasToJson(value)) return 'toJSON';
  if (plan && !isFlattened && isReiterable(value)) return 'elements';
  return keepsToType && (!plan || isRecord(value)) ? 'declared class' : 'mismatch';
}

/** Whether writing an instance by its own class could show what the declared class keeps back. */
function showsMore(own: Plan, declared: Plan): boolean {
  return own.written.some(({ field }) => {
    const other = findByBareKey(declared.layout, bareKeyOf(field));
    if (!other || other === field) return false;
    const { encode, transient, groups } = other.options;
    return encode === false || transient === true || groups !== undefined || !isSame(other.type, field.type);
  });
}

/** Whether it can be iterated without being used up. */
export function isReiterable(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value && typeof (value as Properties).next !== 'function';
}

/** The end of a message about a mismatch. Text may be a whole record, hidden fields and all. */
export function itIs(value: unknown, isObjectExpected = true): string {
  return ` (it is ${typeof value === 'string' && (isObjectExpected || looksLikeJson(value)) ? 'text' : show(value)})`;
}

/** Whether a value must be of the kind that its type names: in a strict data class, and in output that is complete. */
export function checksKinds(converters: Converters, run: Run): boolean {
  return converters.isStrict || run.isComplete;
}

/** Writes a value that contradicts its type by what it is, where the rules allow that. `held` are the classes that the type is made of. */
export function mismatchWriter(expected: string, converters: Converters, held?: readonly Class[]): Convert {
  return (value, run, depth) => {
    const isRefused =
      checksKinds(converters, run) || (typeof value === 'string' && namesHiddenField(value, held ?? [], run));
    const plain = isRefused ? undefined : converters.any.encode(value, run, depth);
    // Under `as`, the contents of an object have no type to go through.
    if (plain !== undefined && !(run.keepsToTypes && isObject(plain))) return plain;
    return run.fail(
      depth,
      `is not ${expected}; change the value, or the declared type`,
      itIs(value, held !== undefined),
    );
  };
}

/** For a type whose values are written by what they are, once they are known to be its own. */
export function encoderOf(
  converters: Converters,
  expected: string,
  isOwn: (value: unknown, run: Run) => boolean,
): Convert {
  const mismatch = mismatchWriter(expected, converters);
  return (value, run, depth) => (isOwn(value, run) ? converters.any.encode : mismatch)(value, run, depth);
}
