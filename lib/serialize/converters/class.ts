import { checkMappedType } from '../../derive/nestjs-mapped-types.js';
import { isObject, isPlainObject, isRecord, parentOf } from '../../language/objects.js';
import { className, show } from '../../language/wording.js';
import { FieldError } from '../../registry/field-error.js';
import { layoutOf } from '../../registry/layout.js';
import { kindOf } from '../../types/value-kind.js';
import type { Convert, Converter } from '../plan/converter.js';
import { writeLookalike } from '../writing/class-writer.js';
import { showsMore, underFieldNames } from '../writing/lookalikes.js';
import { isReiterable } from '../writing/misfit-collections.js';
import { encodeByToJson, hasToJson, isOutput, originOf } from '../writing/to-json.js';
import type { ClassLoops, Converters } from './class-loops.js';

/** For a class as the type of a field, an element or a call. */
export function classConverter(loops: ClassLoops, converters: Converters): Converter {
  const { owner } = loops;

  const encode: Convert = (value, run, depth) => {
    const plan = loops.plan();
    const keepsToType = converters.isStrict || run.keepsToTypes;
    const other = (): unknown =>
      converters.encodeOther(value, `an instance of ${className(owner)}`, run, depth);
    if (!plan.isDeclared) return value instanceof owner ? converters.encodeAny(value, run, depth) : other();
    if (!isObject(value)) return other();
    if (parentOf(value) === owner.prototype) return loops.writer()(value, run, depth);
    if (plan.settings.codec) {
      if (value instanceof owner)
        return (keepsToType ? loops : (converters.findLoops(value) ?? loops)).writer()(value, run, depth);
      return run.fail(
        depth,
        `is no instance of ${className(owner)}, which its codec needs; make it one`,
        ` (it is ${show(value)})`,
      );
    }
    const family = loops.family();
    const asLookalike = (): unknown =>
      family ? family.encodeLookalike(value, run, depth) : writeLookalike(plan, value, run, depth);
    if (isOutput(value)) {
      const origin = originOf(value);
      return origin === value ? encodeJson(value, run, depth) : encode(origin, run, depth);
    }
    if (isPlainObject(value))
      return plan.takesPlainObjects ? loops.writer()(value, run, depth) : asLookalike();
    const own = converters.findLoops(value);
    if (own) {
      const followsOwnClass =
        value instanceof owner
          ? !keepsToType || family
          : !keepsToType && !family && !showsMore(own.plan(), plan);
      return followsOwnClass ? own.writer()(value, run, depth) : asLookalike();
    }
    if (hasToJson(value)) return encodeByToJson(value, encodeJson, run, depth);
    if (isReiterable(value))
      return converters.isStrict
        ? other()
        : converters.encodeMisfit(value, 'an array', converter, run, depth);
    return keepsToType && isRecord(value) && kindOf(value) !== 'enum' ? asLookalike() : other();
  };

  const encodeJson: Convert = (json, run, depth) =>
    encode(isPlainObject(json) ? underFieldNames(loops.plan(), json) : json, run, depth);

  const converter: Converter = {
    shortcut: loops,
    decode: (plain, run, depth) => loops.reader()(plain, run, depth),
    encode,
    hides: (name) =>
      loops.plan().secrets.has(name) ||
      [...(loops.family()?.tags().variants.values() ?? [])].some((each) =>
        converters.loopsOf(each).plan().secrets.has(name),
      ),
    isOfDataClasses: () => loops.plan().settings.isStrict,
    checkDecodable(label, seen) {
      if (!loops.plan().isDeclared) {
        checkMappedType(owner);
        throw new FieldError(
          'BAD_DECLARATION',
          `${label} is decoded as ${className(owner)}, which declares no fields. Declare them with @Field, or use codec({ encode, decode }).`,
        );
      }
      return loops.checkDecodable(seen);
    },
    findMerge(current, plain, run) {
      const { codec, tagKey } = loops.plan().settings;
      if (codec) return undefined;
      if (current.constructor === owner && tagKey === undefined) return { owner, plain };
      if (!(current instanceof owner))
        return isPlainObject(current) && !loops.family() ? { owner, plain } : undefined;
      const own = layoutOf(current).owner;
      const family = converters.loopsOf(own).family();
      const data = family ? family.findMergeData(plain, run) : plain;
      return data === undefined
        ? undefined
        : { owner: own, plain: data, through: converters.isStrict && !family ? owner : undefined };
    },
  };
  return converter;
}
