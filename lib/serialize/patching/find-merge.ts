import type { Class } from '../../language/classes.js';
import { isPlainObject, isRecord, propertyOf } from '../../language/objects.js';
import { bareKeyOf, findByBareKey } from '../../reflect/read-field.js';
import { settingsOf, type Tag } from '../../registry/class-settings.js';
import { layoutOf } from '../../registry/layout.js';
import type { Run } from '../call/run.js';
import { nearestTagsOf, type ClassLoops, type Converters } from '../plan/class-loops.js';
import type { Plan, WireField } from '../plan/plan.js';
import type { Tags } from '../plan/tags.js';
import { inputForVariant } from '../reading/tagged-reader.js';
import { findHeldTag } from '../writing/tagged-writer.js';
import { hasToJson } from '../writing/to-json.js';
import { instanceAsInput } from './instance-input.js';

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
  if (!(current instanceof owner)) {
    const tags = declared.tags();
    if (!isLookalike(current)) return undefined;
    return tags ? findLookalikeMerge(tags, converters, current, plain, run) : { loops: declared, plain };
  }
  const loops = converters.loopsOf(layoutOf(current).owner);
  const data = findMergeData(loops, plain, run);
  return data === undefined
    ? undefined
    : { loops, plain: data, through: wire.isStrict && !loops.tags() ? owner : undefined };
}

/** Whether an object can have the values of a class that is not its own: a spread copy, a row or an entity, but no ORM's wrapper. */
export function isLookalike(object: object): boolean {
  return (
    isPlainObject(object) ||
    (isRecord(object) && (layoutOf(object).instanceFields.length > 0 || !hasToJson(object)))
  );
}

/** A lookalike is of the class whose tag it holds. Without a tag, it may be of any that declares all the fields that it has. */
function findLookalikeMerge(
  tags: Tags,
  converters: Converters,
  current: object,
  plain: unknown,
  run: Run,
): Merge | undefined {
  if (!isRecord(plain)) return undefined;
  const planOf = (tag: Tag): Plan => converters.loopsOf(tags.classOf(tag) as Class).plan();
  const all = [...tags.variants.keys()];
  const names = all.flatMap((tag) => planOf(tag).wires.map(({ field }) => bareKeyOf(field)));
  const had = names.filter((name) => propertyOf(current, name) !== undefined);
  const held = findHeldTag(tags, current, converters);
  const fits = (tag: Tag): boolean =>
    held === undefined
      ? tags.givenBy(current) === undefined && had.every((name) => findByBareKey(planOf(tag).layout, name))
      : tags.classOf(tag) === tags.classOf(held);
  const { key, given, tag: named } = tags.read(plain, run);
  const candidates = (given === undefined ? all : all.filter((tag) => tag === named)).filter(fits);
  const [tag] = candidates;
  if (tag === undefined || candidates.some((each) => tags.classOf(each) !== tags.classOf(tag)))
    return undefined;
  return {
    loops: converters.loopsOf(tags.classOf(tag) as Class),
    plain: inputForVariant(tags, planOf(tag), plain, key, tag, run),
  };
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
  if (!variant)
    return isLookalike(current) ? findLookalikeMerge(tags, converters, current, plain, run) : undefined;
  if (!isRecord(plain)) return undefined;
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

/** As `findMerge`, where the patch has an instance for the field. One of another variant replaces what is there. */
export function findInstanceMerge(
  wire: WireField,
  current: object,
  source: object,
  converters: Converters,
): Merge | undefined {
  const { owner } = layoutOf(source);
  const { codec, tagKey, nearestTag } = settingsOf(layoutOf(source));
  const { tags } = wire.converter.traits;
  if (codec) return undefined;
  const isInstance =
    current instanceof owner &&
    nearestTag === settingsOf(layoutOf(current)).nearestTag &&
    tags?.findFor(source) === tags?.findFor(current);
  if (!isInstance && (tags ?? tagKey ?? !isPlainObject(current))) return undefined;
  const loops = converters.loopsOf(isInstance ? layoutOf(current).owner : owner);
  return { loops, plain: instanceAsInput(source, loops.plan(), converters) };
}
