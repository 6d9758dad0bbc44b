// A class's loops, unrolled: every property gets its own access site, as in code written by hand.
// They hold no rules of their own. Whatever is not plainly right goes to the steps that closure-loops.ts calls.
// A class with a flattened field is left to that file altogether.
import { literal } from '../../language/generate.js';
import { put } from '../../language/properties.js';
import { compile, converterScope, decodeCall, encodeCall, primitiveTest } from '../codegen.js';
import type { Convert } from '../converters/converter.js';
import { assignmentFailed, constructorFailed } from './building.js';
import { CLEARED, decodeField, encodeField, getterFailed } from './field-steps.js';
import { checkInstance } from './hooks.js';
import { openRecord } from './input-keys.js';
import { finishInstance } from './instance-draft.js';
import type { Plan, WireField } from './plan.js';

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
  const steps = {
    openRecord,
    decodeField,
    finishInstance,
    checkInstance,
    constructorFailed,
    assignmentFailed,
  };
  return compile(
    { ...scopeOf(wires), ...steps, CLEARED, plan, Owner: plan.owner },
    `(plain, run, depth) => {
      const failures = run.failures;
      let source = plain;
      if (${plan.needsKeyMatching} || plain.constructor !== Object || depth >= run.freeDepth || run.coerce || ${rejectsCode(plan)}) {
        source = openRecord(plan, plain, run, depth);
        if (source === FAILED) return FAILED;
      }
      ${wires.map(decodeCode).join('\n')}
      if (run.failures !== failures || run.isStopped) return FAILED;

      if (${plan.settings.constructed !== undefined} || run.isDrafting) return finishInstance(plan, [${namesOf(wires).join()}], plain, run, depth);
      let instance, wire;
      try {
        instance = new Owner();
        ${wires.map(assignCode).join('\n')}
      } catch (error) {
        if (wire === undefined) throw constructorFailed(plan, error);
        return assignmentFailed(wire, instance, error, run, depth);
      }
      return ${plan.settings.checks.length > 0 ? 'checkInstance(plan, instance, run, depth)' : 'instance'};
    }`,
  );
}

function rejectsCode({ settings }: Plan): string {
  return settings.unknown === undefined ? 'run.rejectsUnknown' : String(settings.unknown === 'reject');
}

function decodeCode(wire: WireField, index: number): string {
  const value = `value${index}`;
  const step = `${value} = decodeField(wire${index}, ${value}, run, depth);`;
  const convert = wire.converter.isSchema
    ? step
    : wire.primitive
      ? `if (!(${primitiveTest(wire.converter, value)}) && (${value} !== undefined || ${wire.isRequired})) ${step}`
      : `if (${value} === undefined || ${value} === null) ${step}
      else if ((${value} = ${decodeCall(wire.converter, `converter${index}`, value)}) === FAILED) run.within(depth, wire${index});`;
  return fieldCode(wire, index, `${value} = source[${literal(wire.wireName)}]; ${convert}`);
}

function assignCode({ property, converter }: WireField, index: number): string {
  const value = converter.isSchema
    ? `value${index} === CLEARED ? undefined : value${index}`
    : `value${index}`;
  const assign =
    typeof property === 'string'
      ? `instance[${literal(property)}] = ${value}`
      : `wire${index}.field.set(instance, ${value})`;
  return `if (value${index} !== undefined) { wire = wire${index}; ${assign}; }`;
}

/**
 * For the same class, it writes in essence:
 *
 *     let value0 = instance["name"];
 *     if (!(typeof value0 === "string") && (value0 = encodeField(wire0, value0, run, depth)) === FAILED) return FAILED;
 *     let value1 = instance["born"];
 *     if ((value1 = converter1.encode(value1, run, depth + 1)) === FAILED) return run.within(depth, wire1);
 *     return value0 !== undefined && value1 !== undefined ? new Whole(value0, value1) : new Sparse(value0, value1);
 */
export function compileWriter(plan: Plan): Convert | undefined {
  const wires = plan.written;
  if (wires.some(({ nested }) => nested)) return undefined;
  const values = namesOf(wires);
  const isWhole = values.map((value) => `${value} !== undefined`).join(' && ') || 'true';
  // Plain objects, but from a constructor. Once a long list of objects from a literal has survived a collection,
  // V8 allocates all later ones in the old generation, which is over ten times slower.
  const constructorCode = (name: string, stores: readonly string[]): string =>
    `const ${name} = function Object(${values.join()}) { ${stores.join('\n')} }; ${name}.prototype = Object.prototype;`;
  const stores = wires.map(storeCode);
  const sparseStores = stores.map((store, index) => `if (value${index} !== undefined) ${store}`);
  return compile(
    { ...scopeOf(wires), encodeField, getterFailed, put },
    `(instance, run, depth) => {
      if (depth >= run.freeDepth && !run.enter(instance, depth)) return FAILED;
      ${wires.map(encodeCode).join('\n')}
      return ${isWhole} ? new Whole(${values.join()}) : new Sparse(${values.join()});
    }`,
    constructorCode('Whole', stores) + constructorCode('Sparse', sparseStores),
  );
}

function encodeCode(wire: WireField, index: number): string {
  const value = `value${index}`;
  const read =
    typeof wire.property === 'string'
      ? `instance[${literal(wire.property)}]`
      : `wire${index}.field.get(instance)`;
  const step = `if (${value} !== undefined && (${value} = encodeField(wire${index}, ${value}, run, depth)) === FAILED) return FAILED;`;
  const convert = wire.primitive
    ? `if (!(${primitiveTest(wire.converter, value)})) { ${step} }`
    : `if (${value} === undefined || ${value} === null) { ${step} }
      else if ((${value} = ${encodeCall(wire.converter, `converter${index}`, value)}) === FAILED) return run.within(depth, wire${index});`;
  return fieldCode(
    wire,
    index,
    `try { ${value} = ${read}; } catch (error) { return getterFailed(wire${index}, error, run, depth); } ${convert}`,
  );
}

function storeCode({ wireName }: WireField, index: number): string {
  // Assigning to __proto__ would set the prototype.
  return wireName === '__proto__'
    ? `put(this, ${literal(wireName)}, value${index});`
    : `this[${literal(wireName)}] = value${index};`;
}

/** Declares `value<index>`, and runs `body` if the field takes part. */
function fieldCode({ groups }: WireField, index: number, body: string): string {
  return `let value${index}; if (${groups ? `run.includes(wire${index}.groups)` : 'true'}) { ${body} }`;
}

function namesOf(wires: readonly WireField[]): string[] {
  return wires.map((_, index) => `value${index}`);
}

/** `wire0`, `converter0`, `wire1`, … */
function scopeOf(wires: readonly WireField[]): Record<string, unknown> {
  const scope = {};
  for (const [index, wire] of wires.entries())
    Object.assign(scope, { [`wire${index}`]: wire }, converterScope(wire.converter, `converter${index}`));
  return scope;
}
