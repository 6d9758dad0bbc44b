import {
  checkConstructed,
  findConstruct,
  isReport,
  valuesByName,
  type FieldValues,
} from '../../reflect/constructing.js';
import { dropIfPromise } from '../../reflect/drop-promise.js';
import type { Journal } from '../../reflect/journal.js';
import { isObject, isPlainObject, isReadOnly, type Properties } from '../../registry/classes.js';
import { notWritable } from '../../registry/declared-field.js';
import { FieldError } from '../../registry/field-error.js';
import { className, reasonOf, show } from '../../registry/messages.js';
import { isRecord } from '../plain-objects.js';
import { FAILED, type Failed, type Run } from '../run.js';
import { callUser } from '../users-code.js';
import { CLEARED } from './field-steps.js';
import type { Plan, WireField } from './plan.js';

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
      if (journal) journal.write(wire.field, instance, value);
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

/** Builds the instance through its class's `construct`. For a copy of `original`, it must drop none of the values. */
export function constructInstance(
  plan: Plan,
  values: FieldValues,
  original: object | undefined,
  run: Run,
  depth: number,
): object | Failed {
  const construct = findConstruct(plan.layout) as (values: Properties) => unknown;
  const instance = callUser('its construct', construct, valuesByName(values, original), run, depth, (step) =>
    wireNameFor(plan, step),
  );
  if (instance === FAILED) return FAILED;
  checkConstructed(plan.layout, instance, original ? values : []);
  return instance;
}

/** Runs the `check` of the instance's class and of those above it, until one refuses. */
export function checkInstance(plan: Plan, instance: object, run: Run, depth: number): object | Failed {
  for (const check of plan.settings.checks) {
    const verdict = callUser('its check', check, instance, run, depth, (step) => wireNameFor(plan, step));
    if (verdict === FAILED) return FAILED;
    // A check that answers and does not throw would otherwise let everything pass.
    if (verdict === false) return run.fail(depth, 'was refused by its check');
    if (isReport(verdict))
      return run.faulty(
        depth,
        'got errors back from its check; throw them, in a DecodeError if they have paths',
      );
  }
  return instance;
}

/** The input as the class's `beforeDecode` gives it back. */
export function migrate(
  { settings: { beforeDecode } }: Plan,
  plain: unknown,
  run: Run,
  depth: number,
): unknown {
  if (!beforeDecode || run.isPatch || !isRecord(plain)) return plain;
  // A copy, so that the hook may move keys about and still leave the input as it was.
  const migrated = callUser(
    'its beforeDecode',
    beforeDecode,
    isPlainObject(plain) ? { ...plain } : plain,
    run,
    depth,
  );
  return migrated ?? run.faulty(depth, 'got nothing from its beforeDecode; return the data to read');
}

/** A hook may name a field by its name or by its key. It knows neither the call's naming nor a prefix. */
function wireNameFor(plan: Plan, step: string): string {
  const prefixed = (plan.nesting?.prefix ?? '') + step;
  if (plan.byKey.has(prefixed)) return prefixed;
  return plan.wires.find(({ field, nested }) => field.name === step && !nested)?.wireName ?? step;
}
