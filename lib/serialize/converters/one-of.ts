import { isObject, isPlainObject, prototypeOf, type Class, type Properties } from '../../registry/classes.js';
import { className, show } from '../../registry/messages.js';
import type { Classes, ClassLoops } from '../classes/class-loops.js';
import { writeStandIn } from '../classes/stand-ins.js';
import { Tags, type Tag } from '../classes/tags.js';
import { isRecord } from '../plain-objects.js';
import type { Run } from '../run.js';
import { respell } from '../text/naming.js';
import type { Convert, Converter } from './converter.js';
import { encodeByToJson, hasToJson } from './to-json.js';

/** For `oneOf`. */
export function oneOfConverter(
  tagKey: string,
  variants: ReadonlyMap<Tag, Class>,
  classes: Classes,
): Converter {
  const tags = new Tags(respell(tagKey, classes.naming), variants);
  const loopsByTag = new Map<unknown, ClassLoops>();
  for (const [tag, owner] of variants) loopsByTag.set(tag, classes.loopsOf(owner));

  /** The input without the tag, where that would count as an unknown key. */
  function fieldsOf(loops: ClassLoops, plain: Properties, key: string | undefined, run: Run): Properties {
    if (!run.rejectsUnknown || loops.plan().byKey.has(tags.key)) return plain;
    return Object.fromEntries(Object.entries(plain).filter(([each]) => each !== key));
  }

  const encode: Convert = (value, run, depth) => {
    const isPlain = isPlainObject(value);
    const tag = isPlain ? tags.find(value[tags.key]) : isObject(value) ? tags.findFor(value) : undefined;
    const variant = loopsByTag.get(tag);
    if (tag === undefined || !variant) {
      if (isObject(value) && !isPlain && !classes.findLoops(value) && hasToJson(value))
        return encodeByToJson(value, encode, run, depth);
      const names = [...variants.values()].map(className).join(', ');
      return run.fail(
        depth,
        `is none of the classes of its oneOf (${names}); list its class there`,
        `: ${show(value)}`,
      );
    }
    // The tag says all there is to say about a variant without fields.
    const fields = isPlain
      ? writeStandIn(variant.plan(), value, run, depth)
      : (classes.findLoops(value)?.writer()(value, run, depth) ?? {});
    return tags.join(tag, fields, run, depth);
  };

  return {
    decode(plain, run, depth) {
      if (!isRecord(plain)) return run.expected(depth, 'an object', plain);
      const key = tags.findKey(plain, run);
      const given = key === undefined ? undefined : plain[key];
      const loops = loopsByTag.get(tags.find(given, run.coerce));
      return loops
        ? loops.reader()(fieldsOf(loops, plain, key, run), run, depth)
        : tags.refuse(given, run, depth);
    },

    encode,
    hides: (name) => [...loopsByTag.values()].some((loops) => loops.plan().secrets.has(name)),

    checkDecodable(_label, seen) {
      for (const loops of loopsByTag.values()) loops.checkDecodable(seen);
    },

    findMerge(current, plain, run) {
      const variant = loopsByTag.get(tags.findFor(current));
      if (!variant || !isRecord(plain)) return undefined;
      const key = tags.findKey(plain, run);
      if (key !== undefined && tags.classOf(tags.find(plain[key], run.coerce)) !== variant.owner)
        return undefined;
      return { prototype: prototypeOf(current), plain: fieldsOf(variant, plain, key, run) };
    },
  };
}
