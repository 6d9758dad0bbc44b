import { newInstance } from '../../instances/building.js';
import type { Journal } from '../../instances/journal.js';
import type { Properties } from '../../language/objects.js';
import { FAILED, type Failed, type Run } from '../call/run.js';
import type { Plan, WireField } from '../plan/plan.js';
import { checked } from './class-hooks.js';
import { noteDefaults } from './defaults-in-partials.js';
import { Draft } from './draft.js';
import { assignFields, constructFrom, createInstance } from './from-values.js';
import { comparableId, findGivenId } from './ids.js';

/** An instance to be. Its parts are the values of the fields that its plan reads. */
export class InstanceDraft extends Draft {
  /** Made when it is first needed, unless the caller brings one. */
  instance: object | Failed | undefined;
  notesDefaults = false;

  constructor(
    readonly plan: Plan,
    values: unknown[],
    readonly plain: Properties,
    depth: number,
  ) {
    super(values, depth);
  }

  build(values: unknown[], run: Run, journal: Journal): unknown {
    const { plan, depth } = this;
    const instance = plan.settings.constructed
      ? constructFrom(plan, values, run, depth)
      : this.fill(values, run, journal);
    if (this.notesDefaults && instance !== FAILED) noteDefaults(plan, instance, values, this.plain, run);
    return instance;
  }

  /** Assigns these values, which on a cycle need not be all. */
  fill(values: unknown[], run: Run, journal: Journal): object | Failed {
    const { plan, depth } = this;
    // Once the call has failed, no existing object is touched.
    if (run.failures > 0 && run.options.create) return FAILED;
    const instance = this.open(run);
    if (instance === FAILED) return FAILED;
    // Only what `create` gives can have a past to put back.
    return assignFields(plan, instance, values, run, depth, run.options.create && journal);
  }

  override open(run: Run): object | Failed {
    return (this.instance ??= this.allocate(run));
  }

  /** The comparable value of the field with this key, which is the id for some class, or `undefined`. */
  findId(key: string | symbol | undefined, run: Run): unknown {
    const { plan } = this;
    const position = plan.read.findIndex(({ field }) => field.key === key);
    const wire = plan.read[position];
    if (wire) return comparableId(wire, this.parts[position] ?? undefined, run);
    // A getter has no value yet, but it was written with the rest.
    return plan.id?.field.key === key && plan.id?.field.isWritable === false
      ? findGivenId(plan, this.plain, run)
      : undefined;
  }

  protected allocate(run: Run): object | Failed {
    return createInstance(this.plan, this.plain, run, this.depth);
  }

  override check(run: Run): boolean {
    return checked(this.plan, this.result as object, run, this.depth) !== FAILED;
  }

  override locate(position: number, run: Run): void {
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
  if (run.isDrafting) {
    const draft = new InstanceDraft(plan, values, plain, depth);
    draft.notesDefaults = run.notesDefaults;
    return draft;
  }
  const instance = plan.settings.constructed
    ? constructFrom(plan, values, run, depth)
    : assignFields(plan, newInstance(plan.owner), values, run, depth);
  if (instance === FAILED) return FAILED;
  if (run.notesDefaults) noteDefaults(plan, instance, values, plain, run);
  return checked(plan, instance, run, depth);
}
