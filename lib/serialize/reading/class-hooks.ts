import { checkInstance, type Refusal } from '../../instances/building.js';
import { isPlainObject, isRecord } from '../../language/objects.js';
import type { Settings } from '../../registry/class-settings.js';
import { className } from '../../registry/field-error.js';
import { FAILED, type Failed, type Run } from '../call/run.js';
import { callUser, gotPromise, userThrew } from '../call/users-code.js';
import type { Plan } from '../plan/plan.js';

/** The input as a `beforeDecode` gives it back. */
export function migrate(plan: Plan, hook: BeforeDecode, plain: unknown, run: Run, depth: number): unknown {
  if (!isRecord(plain)) return plain;
  // A copy, so that the hook may move keys about and still leave the input as it was.
  const given = isPlainObject(plain) ? { ...plain } : plain;
  const failures = run.failures;
  const migrated = callUser('its beforeDecode', hook, given, run, depth, keysFor(plan));
  if (run.fault) run.fault.label ??= className(plan.owner);
  if (migrated === FAILED) return run.rewordSince(failures);
  return (
    migrated ??
    run.faulty(
      depth,
      `got nothing from the beforeDecode of ${className(plan.owner)}; return the data to read`,
    )
  );
}

export type BeforeDecode = NonNullable<Settings['beforeDecode']>;

/** The instance, if it passes the `check` of its class. */
export function checked(plan: Plan, instance: object, run: Run, depth: number): object | Failed {
  const refusal = checkInstance(plan.settings, instance);
  return refusal ? recordRefusal(plan, refusal, run, depth) : instance;
}

/** Makes a problem of what a class's own code did to an instance at this depth. */
export function recordRefusal(plan: Plan, refusal: Refusal, run: Run, depth: number): Failed {
  const { by, how, cause, field } = refusal;
  const name = className(plan.owner);
  if (field) {
    const wire = plan.wires.find((each) => each.field === field);
    run.threw(wire ? depth + 1 : depth, `its ${by}`, cause);
    return wire ? run.within(depth, wire) : FAILED;
  }
  const failures = run.failures;
  if (how === 'threw') userThrew(`its ${by}`, cause, run, depth, keysFor(plan));
  if (how === 'said no') run.saidNo(depth, 'was refused by its check');
  if (how === 'threw' || how === 'said no') return run.rewordSince(failures);
  if (how === 'returned errors')
    return run.faulty(
      depth,
      `got errors back from the check of ${name}; throw them, in a DecodeError if they have paths`,
    );
  gotPromise(`its ${by}`, run, depth);
  if (run.fault) run.fault.label ??= name;
  return FAILED;
}

/** A hook may name a field by its name or by its key. It knows neither the call's naming nor a prefix. */
function keysFor(plan: Plan): (step: string) => string {
  return (step) => {
    const prefixed = (plan.nesting?.prefix ?? '') + step;
    if (plan.byKey.has(prefixed)) return prefixed;
    return plan.wires.find(({ field, nested }) => field.name === step && !nested)?.wireName ?? step;
  };
}
