// A partial class is shallow, so an object inside it gets its own defaults. As a patch it must not take them for input.
import { peek } from '../../instances/journal.js';
import type { Properties } from '../../language/objects.js';
import { isSameValue } from '../../language/sameness.js';
import type { DeclaredField } from '../../registry/declared-field.js';
import type { Run } from '../call/run.js';
import type { Convert } from '../plan/converter.js';
import type { Plan } from '../plan/plan.js';
import { findGiven } from './input-keys.js';

const defaults = /* @__PURE__ */ new WeakMap<object, ReadonlyMap<DeclaredField, unknown>>();

/** The reader of a class, which has the defaults noted for all that it holds if it is a partial one. */
export function notingDefaults(plan: Plan, read: Convert): Convert {
  if (!plan.read.some(({ isPartial, converter: { traits } }) => isPartial && traits.classes.length > 0))
    return read;
  return (plain, run, depth) => {
    const before = run.notesDefaults;
    run.notesDefaults = run.buildsLongWay = true;
    const value = read(plain, run, depth);
    run.notesDefaults = before;
    return value;
  };
}

/** Notes what a new instance has in the fields that the input did not give. */
export function noteDefaults(
  plan: Plan,
  instance: object,
  values: readonly unknown[],
  plain: Properties,
  run: Run,
): void {
  const absent = plan.read.filter(
    (wire, index) =>
      values[index] === undefined ||
      (wire.converter.traits.schema && findGiven(plan, wire, plain, run) === undefined),
  );
  defaults.set(instance, new Map(absent.map(({ field }) => [field, peek(field, instance)])));
}

/** Whether a field still has the value that it got for lack of input. */
export function isDefault(instance: object, field: DeclaredField, value: unknown): boolean {
  const noted = defaults.get(instance);
  return noted?.has(field) === true && isSameValue(noted.get(field), value);
}
