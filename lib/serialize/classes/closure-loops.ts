// A class's loops without code generation. compiled-loops.ts unrolls the same steps.
import { put, type Properties } from '../../registry/classes.js';
import type { Convert } from '../converters/converter.js';
import { isPrimitive } from '../converters/scalars.js';
import { FAILED, type Failed, type Run } from '../run.js';
import { decodeField, encodeField, getterFailed } from './field-steps.js';
import { openRecord } from './input-keys.js';
import { finishInstance } from './instance-draft.js';
import type { Plan, WireField } from './plan.js';

export function closureReader(plan: Plan): Convert {
  const wires = plan.read;
  return (plain, run, depth) => {
    const failures = run.failures;
    const source = openRecord(plan, plain, run, depth);
    if (source === FAILED) return FAILED;

    const values = new Array<unknown>(wires.length);
    for (let index = 0; index < wires.length; index++) {
      const wire = wires[index] as WireField;
      if (run.includes(wire.groups)) {
        const value = source[wire.wireName];
        values[index] = isPrimitive(wire.primitive, value) ? value : decodeField(wire, value, run, depth);
      }
    }
    if (run.failures !== failures || run.isStopped) return FAILED;
    return finishInstance(plan, values, plain as Properties, run, depth);
  };
}

export function closureWriter(plan: Plan): Convert {
  return (instance, run, depth) => writeFields(plan, instance as object, readOwn, run, depth);
}

function readOwn({ property, field }: WireField, instance: object): unknown {
  return property === undefined ? field.get(instance) : (instance as Properties)[property];
}

/** Writes the fields of a plan with the values that `read` finds in `source`. */
export function writeFields(
  plan: Plan,
  source: object,
  read: (wire: WireField, source: object) => unknown,
  run: Run,
  depth: number,
): Properties | Failed {
  if (!run.enter(source, depth)) return FAILED;
  const result: Properties = {};
  for (const wire of plan.written) {
    if (!run.includes(wire.groups)) continue;
    let value: unknown;
    try {
      value = read(wire, source);
    } catch (error) {
      return getterFailed(wire, error, run, depth);
    }
    const plain = isPrimitive(wire.primitive, value) ? value : encodeField(wire, value, run, depth);
    if (plain === FAILED) return FAILED;
    if (plain !== undefined) put(result, wire.wireName, plain);
  }
  return result;
}
