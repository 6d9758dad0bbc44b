import { isNo, isReport } from '../../instances/check-verdicts.js';
import {
  checkConstructed,
  findConstruct,
  valuesByName,
  type FieldValues,
} from '../../instances/constructing.js';
import { isPlainObject, isRecord, type Properties } from '../../language/objects.js';
import { className } from '../../language/wording.js';
import { FAILED, type Failed, type Run } from '../call/run.js';
import { callUser } from '../call/users-code.js';
import type { Plan } from '../plan/plan.js';

/** Builds the instance through its class's `construct`. For a copy of `original`, it must drop none of the values. */
export function constructInstance(
  plan: Plan,
  values: FieldValues,
  original: object | undefined,
  run: Run,
  depth: number,
): object | Failed {
  const construct = findConstruct(plan.layout) as (values: Properties) => unknown;
  const instance = callHook(plan, 'construct', construct, valuesByName(values, original), run, depth);
  if (instance === FAILED) return FAILED;
  checkConstructed(plan.layout, instance, original ? values : []);
  return instance;
}

/** Runs the `check` of the instance's class and of those above it, until one refuses. */
export function checkInstance(plan: Plan, instance: object, run: Run, depth: number): object | Failed {
  const { checks } = plan.settings;
  if (checks.length === 0) return instance;
  for (const check of checks) {
    const verdict = callHook(plan, 'check', check, instance, run, depth);
    if (verdict === FAILED) return FAILED;
    // A check that answers and does not throw would otherwise let everything pass.
    if (isNo(verdict)) return run.fail(depth, 'was refused by its check');
    if (isReport(verdict))
      return run.faulty(
        depth,
        `got errors back from the check of ${className(plan.owner)}; throw them, in a DecodeError if they have paths`,
      );
  }
  return instance;
}

/** The input as the class's `beforeDecode` gives it back. */
export function migrate(plan: Plan, plain: unknown, run: Run, depth: number): unknown {
  const { beforeDecode } = plan.settings;
  if (!beforeDecode || run.isPatch || !isRecord(plain)) return plain;
  // A copy, so that the hook may move keys about and still leave the input as it was.
  const migrated = callHook(
    plan,
    'beforeDecode',
    beforeDecode,
    isPlainObject(plain) ? { ...plain } : plain,
    run,
    depth,
  );
  return (
    migrated ??
    run.faulty(
      depth,
      `got nothing from the beforeDecode of ${className(plan.owner)}; return the data to read`,
    )
  );
}

function callHook<Given>(
  plan: Plan,
  name: string,
  hook: (given: Given) => unknown,
  given: Given,
  run: Run,
  depth: number,
): unknown {
  const result = callUser(`its ${name}`, hook, given, run, depth, (step) => wireNameFor(plan, step));
  if (run.fault) run.fault.label ??= className(plan.owner);
  return result;
}

/** A hook may name a field by its name or by its key. It knows neither the call's naming nor a prefix. */
function wireNameFor(plan: Plan, step: string): string {
  const prefixed = (plan.nesting?.prefix ?? '') + step;
  if (plan.byKey.has(prefixed)) return prefixed;
  return plan.wires.find(({ field, nested }) => field.name === step && !nested)?.wireName ?? step;
}
