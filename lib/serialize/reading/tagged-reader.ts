import { isRecord, type Properties } from '../../language/objects.js';
import type { Tag } from '../../registry/class-settings.js';
import { FAILED, type Run } from '../call/run.js';
import { findSoleTag, type ClassLoops } from '../plan/class-loops.js';
import type { Convert } from '../plan/converter.js';
import { rejectsUnknown, type Plan } from '../plan/plan.js';
import type { Tags } from '../plan/tags.js';
import { migrate } from './class-hooks.js';

/** For a class with a `tagKey`, which stands for itself and the tagged classes below it. */
export function taggedReader(loops: ClassLoops): Convert {
  const expected = loops.plan();
  return (input, run, depth) => {
    const plain = migrate(expected, input, run, depth);
    if (plain === FAILED) return FAILED;
    if (!isRecord(plain)) return run.expected(depth, 'an object', plain);
    const tags = loops.tags() as Tags;
    const {
      key,
      given,
      tag = given === undefined ? findSoleTag(expected) : undefined,
    } = tags.read(plain, run);
    const owner = tags.classOf(tag);
    if (tag === undefined || !owner) return tags.refuse(given, run, depth);
    const variant = loops.converters.loopsOf(owner);
    const plan = variant.plan();
    const isMigrated = plan.settings.beforeDecode === expected.settings.beforeDecode;
    const own = isMigrated ? plain : migrate(plan, plain, run, depth);
    if (own === FAILED) return FAILED;
    return variant.fieldReader()(
      isRecord(own) ? inputForVariant(tags, plan, own, key, tag, run) : own,
      run,
      depth,
    );
  };
}

/** The input as the tag's class should see it: with the tag as listed if that is a field, else with no tag to refuse. */
export function inputForVariant(
  tags: Tags,
  plan: Plan,
  plain: Properties,
  key: string | undefined,
  tag: Tag,
  run: Run,
): Properties {
  if (key === undefined) return plain;
  if (plan.byKey.has(tags.key)) return tags.find(plain[key]) === tag ? plain : { ...plain, [key]: tag };
  return rejectsUnknown(plan, run)
    ? Object.fromEntries(Object.entries(plain).filter(([each]) => each !== key))
    : plain;
}
