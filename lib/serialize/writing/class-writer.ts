import { isObject, propertyOf, put, type Properties } from '../../language/objects.js';
import { className } from '../../registry/field-error.js';
import { REQUIRED } from '../call/issues.js';
import { FAILED, type Failed, type Run } from '../call/run.js';
import { encodeElement, isPrimitive, refuseNull, type Convert } from '../plan/converter.js';
import { getterFailed, mustBeWritten, type Plan, type WireField } from '../plan/plan.js';
import { chooseWriting, itIs } from './choose-writing.js';
import { readLookalike } from './lookalikes.js';
import { originOf } from './origin-of.js';
import { encodeByToJson } from './to-json.js';

export function closureWriter(plan: Plan): Convert {
  return (instance, run, depth) => writeFields(plan, instance as object, false, run, depth);
}

function writeFields(
  plan: Plan,
  source: object,
  isLookalike: boolean,
  run: Run,
  depth: number,
): Properties | Failed {
  if (!run.enter(source, depth)) return FAILED;
  const result: Properties = {};
  for (const wire of plan.written) {
    if (!run.includes(wire.groups)) continue;
    let value: unknown;
    try {
      if (isLookalike) value = readLookalike(plan, wire, source, run);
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

/** Writes the fields of a plan with a lookalike's values. What the lookalike's own class hides stays hidden. */
export function writeLookalike(plan: Plan, lookalike: object, run: Run, depth: number): unknown {
  return writeFields(plan, lookalike, true, run, depth);
}

function writeFlattened(plan: Plan, given: unknown, run: Run, depth: number): unknown {
  const value = originOf(given);
  const writing = chooseWriting(value, plan, true);
  if (writing === 'declared class') return writeLookalike(plan, value as object, run, depth);
  if (writing === 'toJSON')
    return encodeByToJson(value as object, (json, _, at) => writeFlattened(plan, json, run, at), run, depth);
  return run.fail(
    depth,
    `is flattened, so it must be an object like ${className(plan.owner)}; change the value`,
    itIs(value),
  );
}

/** What an instance's own class wrote, where another is declared. The own may hide, rename or loosen what that requires. */
export function unlessIncomplete(plain: unknown, declared: Plan, run: Run, depth: number): unknown {
  if (!run.isComplete || !isObject(plain)) return plain;
  const isLacking = (wire: WireField): boolean => {
    if (!wire.isRequired || !run.includes(wire.groups)) return false;
    if (wire.nested) return unlessIncomplete(plain, wire.nested, run, depth) === FAILED;
    const value = propertyOf(plain, wire.wireName);
    return (value ?? null) === null && encodeField(wire, value, run, depth) === FAILED;
  };
  return declared.written.some(isLacking) ? FAILED : plain;
}

/** The plain value of a field, or `undefined` to leave it out. */
export function encodeField(wire: WireField, value: unknown, run: Run, depth: number): unknown {
  if (
    run.isComplete &&
    (value === undefined || (value === null && !wire.takesNull && !wire.converter.traits.schema)) &&
    mustBeWritten(wire, run)
  ) {
    run.refuse(
      depth + 1,
      REQUIRED,
      'has no value, but the output must be complete',
      'give it one, or declare it with { required: false }',
    );
    return run.within(depth, wire);
  }
  if (value === undefined) return value;
  // A partial class lets a required field be missing, but not be null.
  const plain =
    value === null &&
    run.isComplete &&
    !wire.takesNull &&
    wire.isPartial &&
    wire.converter.traits.nulls === 'kept'
      ? refuseNull(value, REQUIRED, run, depth + 1)
      : encodeElement(wire.converter, value, run, depth + 1);
  return plain === FAILED ? run.within(depth, wire) : plain;
}
