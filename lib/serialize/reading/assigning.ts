import type { Journal } from '../../instances/journal.js';
import { dropIfPromise } from '../../language/drop-promise.js';
import { isObject, type Properties } from '../../language/objects.js';
import { isReadOnly } from '../../language/properties.js';
import { className, reasonOf, show } from '../../language/wording.js';
import { notWritable } from '../../registry/declared-field.js';
import { FieldError } from '../../registry/field-error.js';
import type { Failed, Run } from '../call/run.js';
import type { Plan, WireField } from '../plan/plan.js';
import { CLEARED } from './decode-field.js';

/** Builds the instance through the `create` option, if it has an answer. */
export function createInstance(plan: Plan, plain: Properties, run: Run, depth: number): object | Failed {
  let instance: unknown;
  try {
    instance = run.create?.(plan.owner, plain);
  } catch (error) {
    return run.threw(depth, `create for ${className(plan.owner)}`, error);
  }
  if (instance === undefined) return newInstance(plan);
  // A promise from an asynchronous container would take the fields and lose them.
  if (isObject(instance) && instance instanceof plan.owner) return instance;
  dropIfPromise(instance);
  throw new FieldError(
    'BAD_TARGET',
    `create must return an instance of ${className(plan.owner)}, got ${show(instance)}.`,
  );
}

export function newInstance(plan: Plan): object {
  try {
    return new plan.owner();
  } catch (error) {
    throw constructorFailed(plan, error);
  }
}

export function constructorFailed(plan: Plan, cause: unknown): FieldError {
  return new FieldError(
    'BAD_DECLARATION',
    `new ${className(plan.owner)}() threw (${reasonOf(cause)}). If it needs arguments, write @DataClass({ construct }), or pass the create option.`,
    { cause },
  );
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
    const wire = wires[index] as WireField;
    const given = values[index];
    if (given === undefined) continue;
    const value = given === CLEARED ? undefined : given;
    try {
      if (journal && wire.isBare)
        journal.writeProperty(wire.field, wire.property as string | symbol, instance, value);
      else if (journal) journal.write(wire.field, instance, value);
      else if (wire.property === undefined) wire.field.set(instance, value);
      else (instance as Properties)[wire.property] = value;
    } catch (error) {
      return assignmentFailed(wire, instance, error, run, depth);
    }
  }
  return instance;
}

/** A setter that throws has refused the data. A frozen instance would refuse any. */
export function assignmentFailed(
  wire: WireField,
  instance: object,
  error: unknown,
  run: Run,
  depth: number,
): Failed {
  const { isPrivate, key } = wire.field;
  if (!isPrivate && (isReadOnly(instance, key) || (!(key in instance) && !Object.isExtensible(instance)))) {
    throw notWritable(wire.field);
  }
  run.threw(depth + 1, 'its setter', error);
  return run.within(depth, wire);
}
