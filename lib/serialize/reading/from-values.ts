// From the checked values of a plan's fields to an instance, with each refusal as a problem of the call.
import { assignField, constructInstance, newInstance, Refusal } from '../../instances/building.js';
import type { Journal } from '../../instances/journal.js';
import { dropIfPromise } from '../../language/drop-promise.js';
import { isObject, type Properties } from '../../language/objects.js';
import type { FieldValues } from '../../reflect/read-field.js';
import { badTarget, className, show } from '../../registry/field-error.js';
import type { Failed, Run } from '../call/run.js';
import type { Plan, WireField } from '../plan/plan.js';
import { recordRefusal } from './class-hooks.js';
import { CLEARED } from './decode-field.js';

/** Builds the instance through the `create` option, if it has an answer. */
export function createInstance(plan: Plan, plain: Properties, run: Run, depth: number): object | Failed {
  let instance: unknown;
  try {
    instance = run.options.create?.(plan.owner, plain);
  } catch (error) {
    return run.threw(depth, `create for ${className(plan.owner)}`, error);
  }
  if (instance === undefined) return newInstance(plan.owner);
  // A promise from an asynchronous container would take the fields and lose them.
  if (isObject(instance) && instance instanceof plan.owner) return instance;
  dropIfPromise(instance);
  throw badTarget(`create must return an instance of ${className(plan.owner)}, got ${show(instance)}.`);
}

/** Assigns the values of the fields that a plan reads. With a journal, that can be undone. */
export function assignFields(
  plan: Plan,
  instance: object,
  values: readonly unknown[],
  run: Run,
  depth: number,
  journal?: Journal,
): object | Failed {
  const wires = plan.read;
  for (let index = 0; index < wires.length; index++) {
    const given = values[index];
    if (given === undefined) continue;
    const refusal = assignField(
      wires[index] as WireField,
      instance,
      given === CLEARED ? undefined : given,
      journal,
    );
    if (refusal) return recordRefusal(plan, refusal, run, depth);
  }
  return instance;
}

export function constructFrom(plan: Plan, values: unknown[], run: Run, depth: number): object | Failed {
  const instance = constructInstance(plan.layout, byField(plan, values));
  return instance instanceof Refusal ? recordRefusal(plan, instance, run, depth) : instance;
}

/** The values that are to be stored, each with its field. */
export function byField({ read }: Plan, values: readonly unknown[]): FieldValues {
  return read.flatMap(({ field }, index) => {
    const value = values[index];
    return value === undefined ? [] : [[field, value === CLEARED ? undefined : value] as const];
  });
}
