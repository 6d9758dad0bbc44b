import type { Journal } from '../../reflect/journal.js';
import { isObject, type Properties } from '../../registry/classes.js';
import type { Merge } from '../converters/converter.js';
import { isRecord } from '../plain-objects.js';
import { FAILED, type Failed, type Run } from '../run.js';
import { assignFields } from './building.js';
import type { Classes } from './class-loops.js';
import { decodeField, getterFailed } from './field-steps.js';
import { findGivenId, findOwnId } from './ids.js';
import { openRecord } from './input-keys.js';
import { InstanceDraft } from './instance-draft.js';
import type { Plan, WireField } from './plan.js';

/** A patch of an existing instance. */
export class MergeDraft extends InstanceDraft {
  constructor(
    plan: Plan,
    values: unknown[],
    plain: Properties,
    depth: number,
    readonly current: object,
  ) {
    super(plan, values, plain, depth);
  }

  override build(values: unknown[], run: Run, journal: Journal): unknown {
    if (run.failures > 0) return FAILED;
    const changes = values.map((value, index) =>
      this.parts[index] instanceof MergeDraft ? undefined : value,
    );
    return assignFields(this.plan, this.current, changes, run, this.depth, journal);
  }
}

/** Checks the data for an existing instance, and gives the draft of the change. */
export function draftMerge(
  current: object,
  { owner, plain }: Merge,
  classes: Classes,
  run: Run,
  depth: number,
): MergeDraft | Failed {
  const loops = classes.loopsOf(owner);
  loops.checkDecodable();
  const plan = loops.plan();
  const failures = run.failures;
  const source = openRecord(plan, plain, run, depth);
  if (source === FAILED) return FAILED;
  const values = plan.read.map((wire) => {
    const given = source[wire.wireName];
    return given === undefined || !run.includes(wire.groups)
      ? undefined
      : patchField(wire, current, given, classes, run, depth);
  });
  return run.failures === failures && !run.isStopped
    ? new MergeDraft(plan, values, plain as Properties, depth, current)
    : FAILED;
}

function patchField(
  wire: WireField,
  holder: object,
  given: unknown,
  classes: Classes,
  run: Run,
  depth: number,
): unknown {
  const { findMerge } = wire.converter;
  if (given === null || !findMerge) return decodeField(wire, given, run, depth);
  let current: unknown;
  try {
    current = wire.field.get(holder);
  } catch (error) {
    return getterFailed(wire, error, run, depth);
  }
  const merge = isObject(current) ? findMerge(current, given, run) : undefined;
  if (!merge || isAnother(current as object, classes.loopsOf(merge.owner).plan(), merge.plain, run))
    return decodeField(wire, given, run, depth);
  const draft = draftMerge(current as object, merge, classes, run, depth + 1);
  return draft === FAILED ? run.within(depth, wire) : draft;
}

/** Another id means another object. The one at hand may be shared, and must not turn into it. */
function isAnother(current: object, plan: Plan, plain: unknown, run: Run): boolean {
  const own = findOwnId(plan, current, run);
  const given = own !== undefined && isRecord(plain) ? findGivenId(plan, plain, run) : undefined;
  return given !== undefined && given !== own;
}
