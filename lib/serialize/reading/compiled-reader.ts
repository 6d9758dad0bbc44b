// A class's loops, unrolled: every property gets its own access site, as in code written by hand.
// They hold no rules of their own. Whatever is not plainly right goes to the steps that class-reader.ts calls.
// A class with a flattened field is left to that file altogether.
import { assignmentFailed, constructorFailed } from '../../instances/building.js';
import { literal } from '../../language/generate.js';
import { compileFor, decodeCall, fieldCode, namesOf, propertyCode, readTest } from '../plan/codegen.js';
import type { Convert } from '../plan/converter.js';
import type { Plan, WireField } from '../plan/plan.js';
import { checked, recordRefusal } from './class-hooks.js';
import { CLEARED, decodeField } from './decode-field.js';
import { openRecord } from './input-keys.js';
import { finishInstance } from './instance-draft.js';

/**
 * For a class with a `String` and a `Date`, it writes in essence:
 *
 *     let value0 = source["name"];
 *     if (!(typeof value0 === "string")) value0 = decodeField(wire0, value0, run, depth);
 *     let value1 = source["born"];
 *     if ((value1 = converter1.decode(value1, run, depth + 1)) === FAILED) run.within(depth, wire1);
 *     if (run.failures !== failures) return FAILED;
 *     instance = new Owner();
 *     if (value0 !== undefined) instance["name"] = value0;
 *     if (value1 !== undefined) instance["born"] = value1;
 */
export function compileReader(plan: Plan): Convert | undefined {
  const wires = plan.read;
  if (wires.some(({ nested }) => nested)) return undefined;
  const refusals = { constructorFailed, assignmentFailed, recordRefusal };
  return compileFor(
    wires,
    { ...refusals, openRecord, decodeField, finishInstance, checked, CLEARED, plan, Owner: plan.owner },
    `(plain, run, depth) => {
      const failures = run.failures;
      let source = plain;
      if (${plan.needsKeyMatching} || plain.constructor !== Object || depth >= run.freeDepth || run.coerce || ${rejectsCode(plan)}) {
        source = openRecord(plan, plain, run, depth);
        if (source === FAILED) return FAILED;
      }
      ${wires.map(decodeCode).join('\n')}
      if (run.failures !== failures || run.isStopped) return FAILED;

      if (${plan.settings.constructed !== undefined} || run.buildsLongWay) return finishInstance(plan, [${namesOf(wires).join()}], plain, run, depth);
      let instance, wire;
      try {
        instance = new Owner();
        ${wires.map(assignCode).join('\n')}
      } catch (error) {
        if (wire === undefined) throw constructorFailed(Owner, error);
        return recordRefusal(plan, assignmentFailed(wire.field, instance, error), run, depth);
      }
      return ${plan.settings.checks.length > 0 ? 'checked(plan, instance, run, depth)' : 'instance'};
    }`,
  );
}

function rejectsCode({ settings }: Plan): string {
  return settings.unknown === undefined ? 'run.rejectsUnknown' : String(settings.unknown === 'reject');
}

function decodeCode(wire: WireField, index: number): string {
  const value = `value${index}`;
  const step = `${value} = decodeField(wire${index}, ${value}, run, depth);`;
  const convert = wire.converter.traits.schema
    ? step
    : wire.primitive
      ? `if (!(${readTest(wire.converter, `converter${index}`, value)}) && (${value} !== undefined || ${wire.isRequired})) ${step}`
      : `if (${value} == null) ${step}
      else if ((${value} = ${decodeCall(wire.converter, `converter${index}`, value)}) === FAILED) run.within(depth, wire${index});`;
  return fieldCode(wire, index, `${value} = source[${literal(wire.wireName)}]; ${convert}`);
}

function assignCode({ field, converter }: WireField, index: number): string {
  const value = converter.traits.schema
    ? `value${index} === CLEARED ? undefined : value${index}`
    : `value${index}`;
  const property = propertyCode(field);
  const assign = property ? `${property} = ${value}` : `wire${index}.field.set(instance, ${value})`;
  return `if (value${index} !== undefined) { wire = wire${index}; ${assign}; }`;
}
