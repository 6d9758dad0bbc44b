import { isObject, isPlainObject, parentOf } from '../../language/objects.js';
import { className } from '../../registry/field-error.js';
import type { ClassLoops, Converters } from '../plan/class-loops.js';
import { converterWith, type Conversions, type Convert } from '../plan/converter.js';
import type { TypeTraits } from '../plan/type-traits.js';
import { checksKinds, chooseWriting, itIs, mismatchWriter } from '../writing/choose-writing.js';
import { unlessIncomplete, writeLookalike } from '../writing/class-writer.js';
import { misfitWriter } from '../writing/misfit-collections.js';
import { writeTaggedLookalike } from '../writing/tagged-writer.js';
import { originOf } from '../writing/origin-of.js';
import { encodeByToJson } from '../writing/to-json.js';

/** For a class as the type of a field, an element or a call. */
export function classConversions(loops: ClassLoops, traits: TypeTraits, converters: Converters): Conversions {
  const { owner } = loops;
  const mismatch = mismatchWriter(`an instance of ${className(owner)}`, converters, [owner]);

  const encode: Convert = (given, run, depth) => {
    const value = originOf(given);
    const plan = loops.plan();
    if (isObject(value) && parentOf(value) === owner.prototype) return loops.writer()(value, run, depth);
    if (!plan.isDeclared)
      return (value instanceof owner ? converters.any.encode : mismatch)(value, run, depth);

    const own = converters.findLoops(value);
    switch (chooseWriting(value, plan, converters.isStrict || run.keepsToTypes, own?.plan())) {
      case 'own class': {
        const plain = (own ?? loops).writer()(value, run, depth);
        // A tag stands for its own class's fields, and a codec for none.
        return loops.tags() || plan.settings.codec ? plain : unlessIncomplete(plain, plan, run, depth);
      }
      case 'declared class':
        if (plan.settings.codec || (plan.takesPlainObjects && run.insideJson === 0 && isPlainObject(value)))
          return loops.writer()(value, run, depth);
        return loops.tags()
          ? writeTaggedLookalike(loops, value as object, run, depth)
          : writeLookalike(plan, value as object, run, depth);
      case 'toJSON':
        return encodeByToJson(value as object, encode, run, depth);
      case 'elements':
        return (checksKinds(converters, run) ? mismatch : elements)(value, run, depth);
      case 'mismatch':
        if (!plan.settings.codec || !isObject(value)) return mismatch(value, run, depth);
        return run.fail(
          depth,
          `is no instance of ${className(owner)}, which its codec needs; make it one`,
          itIs(value),
        );
    }
  };

  const decode: Convert = (plain, run, depth) => loops.reader()(plain, run, depth);
  const converter = converterWith({ decode, encode, shortcut: loops }, traits);
  const elements = misfitWriter('an array', converter, converters);
  return converter;
}
