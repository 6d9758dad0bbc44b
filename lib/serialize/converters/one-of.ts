import { isRecord } from '../../language/objects.js';
import { className } from '../../registry/field-error.js';
import { wrongType } from '../call/issues.js';
import type { ClassLoops, Converters } from '../plan/class-loops.js';
import type { Conversions, Convert } from '../plan/converter.js';
import type { Tags } from '../plan/tags.js';
import { inputForVariant } from '../reading/tagged-reader.js';
import { chooseWriting, itIs } from '../writing/choose-writing.js';
import { unlessIncomplete } from '../writing/class-writer.js';
import { findHeldTag, variantWriter } from '../writing/tagged-writer.js';
import { originOf } from '../writing/origin-of.js';
import { encodeByToJson } from '../writing/to-json.js';

/** For `oneOf`. */
export function oneOfConversions(tags: Tags, converters: Converters): Conversions {
  const loopsByTag = new Map<unknown, ClassLoops>();
  for (const [tag, owner] of tags.variants) loopsByTag.set(tag, converters.loopsOf(owner));

  const decode: Convert = (plain, run, depth) => {
    if (!isRecord(plain)) return run.expected(depth, wrongType('oneOf'), 'an object', plain);
    const { key, given, tag } = tags.read(plain, run);
    const loops = loopsByTag.get(tag);
    if (tag === undefined || !loops) return tags.refuse(given, run, depth);
    return loops.reader()(inputForVariant(tags, loops.plan(), plain, key, tag, run), run, depth);
  };

  const encode: Convert = (given, run, depth) => {
    const value = originOf(given) as object;
    const own = converters.findLoops(value);
    const writing = chooseWriting(value, tags, converters.isStrict || run.keepsToTypes, own?.plan());
    if (writing === 'toJSON') return encodeByToJson(value, encode, run, depth);
    const tag =
      writing === 'mismatch' ? undefined : (tags.findFor(value) ?? findHeldTag(tags, value, converters));
    if (tag === undefined) {
      const names = [...tags.variants.values()].map(className).join(', ');
      return run.fail(
        depth,
        `is none of the classes of its oneOf (${names}); list its class there`,
        itIs(value),
      );
    }
    if (writing !== 'own class') return variantWriter(tags, tag, converters)(value, run, depth);
    // The tag says all there is to say about a variant without fields.
    const plain = own?.writer()(value, run, depth) ?? {};
    const declared = (loopsByTag.get(tag) as ClassLoops).plan();
    return tags.join(tag, unlessIncomplete(plain, declared, run, depth), run, depth);
  };

  return { decode, encode };
}
