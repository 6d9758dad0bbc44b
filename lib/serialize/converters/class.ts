import { isObject, isPlainObject, parentOf } from '../../registry/classes.js';
import { FieldError } from '../../registry/field-error.js';
import { layoutOf } from '../../registry/layout.js';
import { className } from '../../registry/messages.js';
import type { Classes, ClassLoops } from '../classes/class-loops.js';
import { showsMore, underFieldNames, writeStandIn } from '../classes/stand-ins.js';
import type { Convert, Converter } from './converter.js';
import { isCollection } from './misfit.js';
import { encodeByToJson, hasToJson } from './to-json.js';

/** For a class as the type of a field, an element or a call. */
export function classConverter(loops: ClassLoops, classes: Classes): Converter {
  const { owner } = loops;

  const encode: Convert = (value, run, depth) => {
    const plan = loops.plan();
    if (!isObject(value) || !plan.isDeclared) return classes.encodeAny(value, run, depth);
    if (parentOf(value) === owner.prototype) return loops.writer()(value, run, depth);
    if (isPlainObject(value))
      return plan.takesPlainObjects
        ? loops.writer()(value, run, depth)
        : writeStandIn(plan, value, run, depth);
    const own = classes.findLoops(value);
    if (own) {
      return value instanceof owner || !showsMore(own.plan(), plan)
        ? own.writer()(value, run, depth)
        : writeStandIn(plan, value, run, depth);
    }
    if (hasToJson(value)) return encodeByToJson(value, encodeJson, run, depth);
    return isCollection(value)
      ? classes.encodeMisfit(value, converter, run, depth)
      : classes.encodeAny(value, run, depth);
  };

  const encodeJson: Convert = (json, run, depth) =>
    encode(isPlainObject(json) ? underFieldNames(loops.plan(), json) : json, run, depth);

  const converter: Converter = {
    shortcut: loops,
    decode: (plain, run, depth) => loops.reader()(plain, run, depth),
    encode,
    hides: (name) => loops.plan().secrets.has(name),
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
      current instanceof owner
        ? { owner: layoutOf(current).owner, plain }
        : isPlainObject(current)
          ? { owner, plain }
          : undefined,
  };
  return converter;
}
