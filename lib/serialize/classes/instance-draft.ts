import type { Journal } from '../../reflect/journal.js';
import type { Properties } from '../../registry/classes.js';
import { Draft } from '../drafts/draft.js';
import { FAILED, type Run } from '../run.js';
import { assignFields, createInstance, newInstance } from './building.js';
import type { Plan, WireField } from './plan.js';

/** An instance to be. Its parts are the values of the fields that its plan reads. */
export class InstanceDraft extends Draft {
  constructor(
    readonly plan: Plan,
    values: unknown[],
    readonly plain: Properties,
    depth: number,
  ) {
    super(values, depth);
  }

  build(values: unknown[], run: Run, journal: Journal): unknown {
    // Once the call has failed, no existing object is touched.
    if (run.failures > 0 && run.create) return FAILED;
    const instance = createInstance(this.plan, this.plain, run, this.depth);
    return instance === FAILED ? FAILED : assignFields(this.plan, instance, values, run, this.depth, journal);
  }

  locate(position: number, run: Run): void {
    run.within(this.depth, this.plan.read[position] as WireField);
  }
}

/** What both loops do with the checked values of a class's fields, unless they can simply assign them. */
export function finishInstance(
  plan: Plan,
  values: unknown[],
  plain: Properties,
  run: Run,
  depth: number,
): unknown {
  return run.isDrafting
    ? new InstanceDraft(plan, values, plain, depth)
    : assignFields(plan, newInstance(plan), values, run, depth);
}
