// A class's loops without code generation. compiled-reader.ts unrolls the same steps.
import type { Properties } from '../../language/objects.js';
import { showSome } from '../../registry/field-error.js';
import { REQUIRED } from '../call/issues.js';
import { FAILED, type Run } from '../call/run.js';
import { isPrimitive, type Convert } from '../plan/converter.js';
import type { Plan, WireField } from '../plan/plan.js';
import { decodeField } from './decode-field.js';
import { clearsValueOf, hasKeyOf, hasValueOf, keysOf, needsValue, openRecord } from './input-keys.js';
import { finishInstance } from './instance-draft.js';

export function closureReader(plan: Plan): Convert {
  return (plain, run, depth) => {
    const failures = run.failures;
    const source = openRecord(plan, plain, run, depth);
    return source === FAILED ? FAILED : readFields(plan, source, plain as Properties, failures, run, depth);
  };
}

/** `source` is the opened record, and `failures` the count from before it was opened. */
function readFields(
  plan: Plan,
  source: Properties,
  plain: Properties,
  failures: number,
  run: Run,
  depth: number,
): unknown {
  const wires = plan.read;
  const values = new Array<unknown>(wires.length);
  for (let index = 0; index < wires.length; index++) {
    const wire = wires[index] as WireField;
    if (!run.includes(wire.groups)) continue;
    if (wire.nested) {
      values[index] = readFlattened(wire, wire.nested, source, plain, run, depth);
    } else {
      const value = source[wire.wireName];
      values[index] = isPrimitive(wire.readAsIs, value) ? value : decodeField(wire, value, run, depth);
    }
  }
  return run.failures !== failures || run.isStopped
    ? FAILED
    : finishInstance(plan, values, plain, run, depth);
}

export function readFlattened(
  wire: WireField,
  nested: Plan,
  source: Properties,
  plain: Properties,
  run: Run,
  depth: number,
): unknown {
  const isRequired = needsValue(wire, run);
  const isGiven = isRequired
    ? hasKeyOf(nested, source, run)
    : hasValueOf(nested, source, run) || (wire.isPartial && clearsValueOf(nested, source, run));
  if (isGiven) {
    const value = readFields(nested, source, plain, run.failures, run, depth + 1);
    return value === FAILED ? run.within(depth, wire) : value;
  }
  if (!isRequired) return undefined;
  run.refuse(
    depth + 1,
    REQUIRED,
    `needs one of the keys ${showSome(keysOf(nested, run))}`,
    'it is required, unless it is declared with { required: false }',
  );
  return run.within(depth, wire);
}
