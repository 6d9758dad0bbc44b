import { isStored } from '../../reflect/constructing.js';
import type { Journal } from '../../reflect/journal.js';
import { hasGetter, isObject, isPlainObject, type Properties } from '../../registry/classes.js';
import { notWritable } from '../../registry/declared-field.js';
import { isRecord } from '../plain-objects.js';
import { FAILED, type Failed, type Run } from '../run.js';
import { assignFields, constructInstance, constructorFailed } from './building.js';
import type { Classes, ClassLoops } from './class-loops.js';
import { decodeField, getterFailed } from './field-steps.js';
import { findGivenId, findOwnId } from './ids.js';
import { openRecord } from './input-keys.js';
import { byField, InstanceDraft } from './instance-draft.js';
import type { Plan, WireField } from './plan.js';
import { copyState } from './working-copy.js';

/**
 * Where a merge goes.
 * - `inPlace`: into the object.
 * - `reassigned`: into the object, which then passes the holder's setter. An object with an id must stay the one that an ORM knows.
 * - `copied`: into a copy, which passes the holder's setter or takes the place of an object that must not be written.
 */
type Way = 'inPlace' | 'reassigned' | 'copied';

/** An existing object that a patch goes into. */
interface Target {
  readonly object: object;
  readonly way: Way;
}

/** A patch of an existing instance. */
export class MergeDraft extends InstanceDraft {
  constructor(
    plan: Plan,
    values: unknown[],
    plain: Properties,
    depth: number,
    readonly target: Target,
  ) {
    super(plan, values, plain, depth);
  }

  override build(values: unknown[], run: Run, journal: Journal): unknown {
    if (run.failures > 0) return FAILED;
    const { plan, depth, parts } = this;
    const { object } = this.target;
    const changes = values.map((value, index) => {
      const part = parts[index];
      return part instanceof MergeDraft && part.holder === this && part.target.way === 'inPlace'
        ? undefined
        : value;
    });
    if (plan.settings.constructed) return this.reconstruct(changes, run);
    const receiver = this.open(run);
    if (receiver === FAILED || assignFields(plan, receiver, changes, run, depth, journal) === FAILED)
      return FAILED;
    return receiver !== object && Object.isFrozen(object) && !isPlainObject(object)
      ? Object.freeze(receiver)
      : receiver;
  }

  override findId(key: string | symbol | undefined, run: Run): unknown {
    return (
      super.findId(key, run) ??
      (this.plan.id?.field.key === key ? findOwnId(this.plan, this.target.object, run) : undefined)
    );
  }

  private reconstruct(changes: readonly unknown[], run: Run): object | Failed {
    const { layout } = this.plan;
    const given = new Map(byField(this.plan, changes).filter(([, value]) => value !== undefined));
    const stored = layout.instanceFields.filter((field) => isStored(layout, field) && !given.has(field));
    const values = [...stored.map((field) => [field, field.get(this.target.object)] as const), ...given];
    return constructInstance(this.plan, values, values, run, this.depth);
  }

  protected override allocate(run: Run): object | Failed {
    const { plan, depth } = this;
    const { object, way } = this.target;
    if (way !== 'copied') return object;
    let copy: object;
    try {
      copy = new plan.owner();
    } catch (error) {
      // Without a copy the object itself passes the setter, and is put back if that refuses it.
      if (canTakeWrites(object)) return object;
      throw constructorFailed(plan, error);
    }
    const patched = plan.read.filter((_, index) => this.parts[index] !== undefined).map(({ field }) => field);
    if (Object.isFrozen(copy) && patched[0]) throw notWritable(patched[0]);
    try {
      copyState(object, copy, plan.layout, new Set(patched));
    } catch (error) {
      return run.threw(depth, 'a setter of its copy', error);
    }
    return copy;
  }
}

/** Checks the data for an existing instance, and gives the draft of the change. */
export function draftMerge(
  target: Target,
  loops: ClassLoops,
  plain: unknown,
  run: Run,
  depth: number,
): MergeDraft | Failed {
  if (loops.checkDecodable()) run.isDrafting = true;
  const plan = loops.plan();
  const failures = run.failures;
  const source = openRecord(plan, plain, run, depth);
  if (source === FAILED) return FAILED;
  const values = plan.read.map((wire) => {
    const given = source[wire.wireName];
    return given === undefined || !run.includes(wire.groups)
      ? undefined
      : patchField(wire, target, given, loops.classes, run, depth);
  });
  return run.failures === failures && !run.isStopped
    ? new MergeDraft(plan, values, plain as Properties, depth, target)
    : FAILED;
}

function patchField(
  wire: WireField,
  holder: Target,
  given: unknown,
  classes: Classes,
  run: Run,
  depth: number,
): unknown {
  const { findMerge } = wire.converter;
  if (given === null || !findMerge) return decodeField(wire, given, run, depth);
  let object: unknown;
  try {
    object = wire.field.get(holder.object);
  } catch (error) {
    return getterFailed(wire, error, run, depth);
  }
  const merge = isObject(object) ? findMerge(object, given, run) : undefined;
  if (!merge || !isObject(object)) return decodeField(wire, given, run, depth);
  const loops = classes.loopsOf(merge.owner);
  const id = findOwnId(loops.plan(), object, run);
  if (isAnother(id, loops.plan(), merge.plain, run)) return decodeField(wire, given, run, depth);
  const way = loops.plan().settings.constructed ? 'copied' : wayInto(object, id !== undefined, wire, holder);
  const draft = draftMerge({ object, way }, loops, merge.plain, run, depth + 1);
  return draft === FAILED ? run.within(depth, wire) : draft;
}

function wayInto(object: object, hasId: boolean, { field }: WireField, holder: Target): Way {
  // What a copy holds is still the original's too.
  if (holder.way === 'copied' || !canTakeWrites(object)) return 'copied';
  if (field.isPrivate || !hasGetter(holder.object, field.key)) return 'inPlace';
  return hasId ? 'reassigned' : 'copied';
}

function canTakeWrites(object: object): boolean {
  return !Object.isFrozen(object) && !isPlainObject(object);
}

/** Another id means another object. The one at hand may be shared, and must not turn into it. */
function isAnother(own: unknown, plan: Plan, plain: unknown, run: Run): boolean {
  const given = own !== undefined && isRecord(plain) ? findGivenId(plan, plain, run) : undefined;
  return given !== undefined && given !== own;
}
