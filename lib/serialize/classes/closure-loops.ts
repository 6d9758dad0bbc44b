// A class's loops without code generation. compiled-loops.ts unrolls the same steps.
import { isConstant } from '../../items/enum.js';
import { isPlainObject, isRecord, type Properties } from '../../language/objects.js';
import { put } from '../../language/properties.js';
import { className, show, showSome } from '../../language/wording.js';
import { layoutOf } from '../../registry/layout.js';
import type { Convert } from '../converters/converter.js';
import { isPrimitive } from '../converters/scalars.js';
import { encodeByToJson, hasToJson, originOf } from '../converters/to-json.js';
import { FAILED, type Failed, type Run } from '../run.js';
import { decodeField, encodeField, getterFailed } from './field-steps.js';
import { hasKeyOf, keysOf, openRecord } from './input-keys.js';
import { finishInstance } from './instance-draft.js';
import type { Plan, WireField } from './plan.js';
import { readStandIn } from './stand-ins.js';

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
      values[index] = isPrimitive(wire.primitive, value) ? value : decodeField(wire, value, run, depth);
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
  if (hasKeyOf(nested, source, run)) {
    const value = readFields(nested, source, plain, run.failures, run, depth + 1);
    return value === FAILED ? run.within(depth, wire) : value;
  }
  if (!wire.isRequired) return undefined;
  run.fail(
    depth + 1,
    `is required: give its keys (${showSome(keysOf(nested, run))}), or declare it with { required: false }`,
  );
  return run.within(depth, wire);
}

export function closureWriter(plan: Plan): Convert {
  return (instance, run, depth) => writeFields(plan, instance as object, false, run, depth);
}

function writeFields(
  plan: Plan,
  source: object,
  isStandIn: boolean,
  run: Run,
  depth: number,
): Properties | Failed {
  if (!run.enter(source, depth)) return FAILED;
  const result: Properties = {};
  for (const wire of plan.written) {
    if (!run.includes(wire.groups)) continue;
    let value: unknown;
    try {
      if (isStandIn) value = readStandIn(plan, wire, source, run);
      else
        value = wire.property === undefined ? wire.field.get(source) : (source as Properties)[wire.property];
    } catch (error) {
      return getterFailed(wire, error, run, depth);
    }
    if (isPrimitive(wire.primitive, value)) {
      put(result, wire.wireName, value);
      continue;
    }
    if (wire.nested && value !== undefined && value !== null) {
      const keys = writeFlattened(wire.nested, value, run, depth + 1);
      if (keys === FAILED) return run.within(depth, wire);
      for (const [key, each] of Object.entries(keys ?? {})) put(result, key, each);
      continue;
    }
    const plain = encodeField(wire, value, run, depth);
    if (plain === FAILED) return FAILED;
    if (plain !== undefined && !wire.nested) put(result, wire.wireName, plain);
  }
  return result;
}

/** Writes the fields of a plan with a stand-in's values. What the stand-in's own class hides stays hidden. */
export function writeStandIn(plan: Plan, standIn: object, run: Run, depth: number): unknown {
  return writeFields(plan, standIn, true, run, depth);
}

/** The parent's keys must be known beforehand, so whatever the value is, it goes through the declared class. */
function writeFlattened(plan: Plan, value: unknown, run: Run, depth: number): unknown {
  if (!isRecord(value) || isConstant(value))
    return run.fail(
      depth,
      `is flattened, so it must be an object like ${className(plan.owner)}; change the value`,
      ` (it is ${show(value)})`,
    );
  if (!isPlainObject(value) && layoutOf(value).instanceFields.length === 0 && hasToJson(value))
    return encodeByToJson(value, (json, _, at) => writeFlattened(plan, originOf(json), run, at), run, depth);
  return writeStandIn(plan, value, run, depth);
}
