import type { Class } from '../../language/classes.js';
import { isObject, isPlainObject, isRecord } from '../../language/objects.js';
import { className, show } from '../../language/wording.js';
import { settingsOf, type Tag } from '../../registry/class-settings.js';
import { layoutOf } from '../../registry/layout.js';
import { prototypeOf } from '../../registry/targets.js';
import type { Convert, Converter } from '../plan/converter.js';
import type { Plan } from '../plan/plan.js';
import { Tags } from '../plan/tags.js';
import { writeLookalike } from '../writing/class-writer.js';
import { encodeByToJson, hasToJson, originOf } from '../writing/to-json.js';
import type { ClassLoops, Converters } from './class-loops.js';

/** For `oneOf`. */
export function oneOfConverter(
  tagKey: string,
  variants: ReadonlyMap<Tag, Class>,
  converters: Converters,
): Converter {
  const tags = new Tags(tagKey, converters.naming, variants, true);
  const loopsByTag = new Map<unknown, ClassLoops>();
  for (const [tag, owner] of variants) loopsByTag.set(tag, converters.loopsOf(owner));

  const planOf = (owner: Class): Plan => converters.loopsOf(owner).plan();

  const refuse: Convert = (value, run, depth) => {
    const names = [...variants.values()].map(className).join(', ');
    return run.fail(
      depth,
      `is none of the classes of its oneOf (${names}); list its class there`,
      `: ${show(value)}`,
    );
  };

  const encode: Convert = (given, run, depth) => {
    const value = originOf(given);
    const keepsToType = converters.isStrict || run.keepsToTypes;
    const isPlain = isPlainObject(value);
    if (!isObject(value)) return refuse(value, run, depth);
    const ownTag = isPlain ? undefined : tags.findFor(value);
    if (ownTag === undefined && !isPlain && !converters.findLoops(value) && hasToJson(value))
      return encodeByToJson(value, encode, run, depth);
    const tag = ownTag ?? (isPlain || keepsToType ? tags.findIn(value, planOf) : undefined);
    const variant = loopsByTag.get(tag);
    if (tag === undefined || !variant) return refuse(value, run, depth);
    // The tag says all there is to say about a variant without fields.
    const isLookalike = isPlain || (keepsToType && prototypeOf(value) !== variant.owner.prototype);
    const fields = isLookalike
      ? writeLookalike(variant.plan(), value, run, depth)
      : (converters.findLoops(value)?.writer()(value, run, depth) ?? {});
    return tags.join(tag, fields, run, depth);
  };

  return {
    decode(plain, run, depth) {
      if (!isRecord(plain)) return run.expected(depth, 'an object', plain);
      const { key, given, tag } = tags.read(plain, run);
      const loops = loopsByTag.get(tag);
      if (tag === undefined || !loops) return tags.refuse(given, run, depth);
      return loops.reader()(tags.inputFor(loops.plan(), plain, key, tag, run), run, depth);
    },

    encode,
    hides: (name) => [...loopsByTag.values()].some((loops) => loops.plan().secrets.has(name)),

    isOfDataClasses: () => [...variants.values()].every((owner) => settingsOf(layoutOf(owner)).isStrict),

    checkDecodable(_label, seen) {
      return [...loopsByTag.values()].map((loops) => loops.checkDecodable(seen)).includes(true);
    },

    findMerge(current, plain, run) {
      const variant = loopsByTag.get(tags.findFor(current));
      if (!variant || !isRecord(plain)) return undefined;
      const { key, given, tag } = tags.read(plain, run);
      const merge = {
        owner: layoutOf(current).owner,
        plain,
        through: converters.isStrict ? variant.owner : undefined,
      };
      if (given === undefined) return merge;
      if (tag === undefined || tags.classOf(tag) !== variant.owner) return undefined;
      return { ...merge, plain: tags.inputFor(variant.plan(), plain, key, tag, run) };
    },
  };
}
