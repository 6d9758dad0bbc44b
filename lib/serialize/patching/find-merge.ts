import type { Class } from '../../language/classes.js';
import { isPlainObject, isRecord } from '../../language/objects.js';
import { layoutOf } from '../../registry/layout.js';
import type { Run } from '../call/run.js';
import { nearestTagsOf, type ClassLoops, type Converters } from '../plan/class-loops.js';
import type { WireField } from '../plan/plan.js';
import type { Tags } from '../plan/tags.js';
import { inputForVariant } from '../reading/tagged-reader.js';

/** A step of `patch` into a nested object. */
export interface Merge {
  readonly loops: ClassLoops;
  readonly plain: unknown;
  /** The class whose keys alone may be given, if it is not the object's own. */
  readonly through?: Class | undefined;
}

/** The class and the data for merging into what a field holds, or `undefined` if that is to be replaced. */
export function findMerge(
  wire: WireField,
  declared: ClassLoops,
  current: object,
  plain: unknown,
  run: Run,
): Merge | undefined {
  const { owner, converters } = declared;
  const { codec, tagKey } = declared.plan().settings;
  if (codec) return undefined;
  if (current.constructor === owner && tagKey === undefined) return { loops: declared, plain };
  if (!(current instanceof owner))
    return isPlainObject(current) && tagKey === undefined ? { loops: declared, plain } : undefined;
  const loops = converters.loopsOf(layoutOf(current).owner);
  const data = findMergeData(loops, plain, run);
  return data === undefined
    ? undefined
    : { loops, plain: data, through: wire.isStrict && !loops.tags() ? owner : undefined };
}

/** As `findMerge`, for a `oneOf`. */
export function findVariantMerge(
  wire: WireField,
  converters: Converters,
  current: object,
  plain: unknown,
  run: Run,
): Merge | undefined {
  const tags = wire.converter.traits.tags as Tags;
  const variant = tags.classOf(tags.findFor(current));
  if (!variant || !isRecord(plain)) return undefined;
  const { key, given, tag } = tags.read(plain, run);
  const merge = {
    loops: converters.loopsOf(layoutOf(current).owner),
    plain,
    through: wire.isStrict ? variant : undefined,
  };
  if (given === undefined) return merge;
  if (tag === undefined || tags.classOf(tag) !== variant) return undefined;
  return { ...merge, plain: inputForVariant(tags, converters.loopsOf(variant).plan(), plain, key, tag, run) };
}

/** The data to merge into an instance of this very class, or `undefined` if its tag is another class's. */
export function findMergeData(loops: ClassLoops, plain: unknown, run: Run): unknown {
  if (!isRecord(plain) || !loops.tags()) return plain;
  const plan = loops.plan();
  const tags = nearestTagsOf(loops);
  const { key, given, tag } = tags.read(plain, run);
  if (given === undefined) return plain;
  return tag !== undefined && tags.classOf(tag)?.prototype === plan.settings.tagged?.prototype
    ? inputForVariant(tags, plan, plain, key, tag, run)
    : undefined;
}
