import { isRecord, type Properties } from '../../language/objects.js';
import { perLayout } from '../../registry/caches.js';
import { settingsOf, type Tag } from '../../registry/class-settings.js';
import type { Layout } from '../../registry/layout.js';
import { isUnion } from '../../registry/tagged-classes.js';
import { wrongType } from '../call/issues.js';
import { FAILED, type Run } from '../call/run.js';
import { findSoleTag, type ClassLoops } from '../plan/class-loops.js';
import type { Convert } from '../plan/converter.js';
import { rejectsUnknown, type Plan } from '../plan/plan.js';
import type { Tags } from '../plan/tags.js';
import { migrate, type BeforeDecode } from './class-hooks.js';
import { hasNullAsMissing } from './null-as-missing.js';

const NONE: readonly BeforeDecode[] = [];

/** Each `beforeDecode` from the class with the `tagKey` down, so that it does not matter which of them a call names. */
const hooksOf: (layout: Layout) => readonly BeforeDecode[] = /* @__PURE__ */ perLayout((layout) => {
  const { beforeDecode } = settingsOf(layout);
  const above =
    layout.parent && settingsOf(layout.parent).tagKey !== undefined ? hooksOf(layout.parent) : NONE;
  return beforeDecode && beforeDecode !== above.at(-1) ? [...above, beforeDecode] : above;
});

function migrateBy(
  plan: Plan,
  hooks: readonly BeforeDecode[],
  input: unknown,
  run: Run,
  depth: number,
): unknown {
  let plain = input;
  for (const hook of hooks) if (plain !== FAILED) plain = migrate(plan, hook, plain, run, depth);
  return plain;
}

/** For a class with a `tagKey`, which stands for itself and the tagged classes below it. */
export function taggedReader(loops: ClassLoops): Convert {
  const expected = loops.plan();
  const hooks = hooksOf(expected.layout);
  return (input, run, depth) => {
    const plain = migrateBy(expected, hooks, input, run, depth);
    if (plain === FAILED) return FAILED;
    if (!isRecord(plain))
      return run.expected(depth, wrongType(isUnion(expected.layout) ? 'oneOf' : 'class'), 'an object', plain);
    const tags = loops.tags() as Tags;
    const { key, given: held, tag: named } = tags.read(plain, run);
    const given = held === null && hasNullAsMissing(expected.settings, run) ? undefined : held;
    const tag = given === undefined ? findSoleTag(expected) : named;
    const owner = tags.classOf(tag);
    if (tag === undefined || !owner) return tags.refuse(given, run, depth);
    const variant = loops.converters.loopsOf(owner);
    const plan = variant.plan();
    const further = plan.settings.beforeDecode ? hooksOf(plan.layout).slice(hooks.length) : NONE;
    const own = migrateBy(plan, further, plain, run, depth);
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
