import { likeness } from '../../copy/likeness.js';
import { copyWith, fillWorkingCopy } from '../../copy/shallow-copies.js';
import { constructorFailed, Refusal } from '../../instances/building.js';
import { peek, type Journal } from '../../instances/journal.js';
import { hasGetter, propertyOf, type Properties } from '../../language/objects.js';
import { notWritable } from '../../registry/declared-field.js';
import { badTarget, labelOf } from '../../registry/field-error.js';
import { FAILED, type Failed, type Run } from '../call/run.js';
import type { Plan } from '../plan/plan.js';
import { recordRefusal } from '../reading/class-hooks.js';
import { assignFields, byField } from '../reading/from-values.js';
import { findOwnId } from '../reading/ids.js';
import { InstanceDraft } from '../reading/instance-draft.js';

/**
 * Where a merge goes.
 * - `inPlace`: into the object.
 * - `reassigned`: into the object, which then passes the holder's setter. An object with an id must stay the one that an ORM knows.
 * - `copied`: into a copy, which passes the holder's setter or takes the place of an object that must not be written.
 */
export type MergeMode = 'inPlace' | 'reassigned' | 'copied';

/** An existing object that a patch goes into. */
export interface MergeTarget {
  readonly object: object;
  readonly mode: MergeMode;
  /** The instance that the patch has its values from, if any. */
  readonly source?: object | undefined;
}

/** A patch of an existing instance. */
export class MergeDraft extends InstanceDraft {
  constructor(
    plan: Plan,
    values: unknown[],
    plain: Properties,
    depth: number,
    readonly target: MergeTarget,
  ) {
    super(plan, values, plain, depth);
  }

  override build(changes: unknown[], run: Run, journal: Journal): unknown {
    const { plan, depth } = this;
    const { object } = this.target;
    if (plan.settings.constructed) {
      const copy =
        run.failures > 0 ? FAILED : copyWith(plan.layout, object, new Map(byField(plan, changes)), false);
      return copy instanceof Refusal ? recordRefusal(plan, copy, run, depth) : copy;
    }
    const receiver = this.fill(changes, run, journal);
    const staysFrozen =
      receiver !== FAILED && receiver !== object && Object.isFrozen(object) && object instanceof plan.owner;
    return staysFrozen ? Object.freeze(receiver) : receiver;
  }

  override fill(changes: unknown[], run: Run, journal: Journal): object | Failed {
    if (run.failures > 0) return FAILED;
    // What was changed in place need not be assigned again.
    for (let part = this.firstInner; part; part = part.next)
      if (part instanceof MergeDraft && part.target.mode === 'inPlace') changes[part.position] = undefined;
    // A setter may also change the objects that hold this one.
    for (
      let holder = this.plan.hasSetters && this.holder;
      holder instanceof MergeDraft;
      holder = holder.holder
    )
      journal.watch(holder.target.object);
    const receiver = this.open(run);
    return receiver === FAILED
      ? FAILED
      : assignFields(this.plan, receiver, changes, run, this.depth, journal);
  }

  /** A value that has passed its class's setter or `construct` must not be changed by them again, as by hashing. */
  override check(run: Run): boolean {
    const { plan, plain } = this;
    const { source } = this.target;
    for (const { field, wireName, converter } of source instanceof plan.owner ? plan.read : []) {
      const mayChange = plan.settings.constructed !== undefined || hasGetter(source as object, field.key);
      if (
        !mayChange ||
        propertyOf(plain, wireName) === undefined ||
        converter.traits.classes.length > 0 ||
        !run.includes(field.options.groups)
      )
        continue;
      if (likeness(peek(field, source as object), peek(field, this.result as object)) !== false) continue;
      throw badTarget(
        `${labelOf(field)} would be changed by its class a second time, since the patch has it from an instance. Patch with plain data.`,
      );
    }
    return super.check(run);
  }

  override findId(key: string | symbol | undefined, run: Run): unknown {
    return (
      super.findId(key, run) ??
      (this.plan.id?.field.key === key ? findOwnId(this.plan, this.target.object, run) : undefined)
    );
  }

  protected override allocate(run: Run): object | Failed {
    const { plan, depth } = this;
    const { object, mode } = this.target;
    if (mode !== 'copied') return object;
    // Without a faithful copy the object itself passes the setter, and is put back if that refuses it.
    let copy: object;
    try {
      copy = new plan.owner();
    } catch (error) {
      if (canTakeWrites(object, plan)) return object;
      throw constructorFailed(plan.owner, error);
    }
    const patched = plan.read.filter((_, index) => this.parts[index] !== undefined).map(({ field }) => field);
    if (Object.isFrozen(copy) && patched[0]) throw notWritable(patched[0]);
    const explain = fillWorkingCopy(plan.layout, object, copy, patched);
    if (!explain) return copy;
    if (canTakeWrites(object, plan)) return object;
    const refusal = explain();
    return refusal ? recordRefusal(plan, refusal, run, depth) : copy;
  }
}

export function canTakeWrites(object: object, { owner }: Plan): boolean {
  return object instanceof owner && !Object.isFrozen(object);
}
