// A class's loops, unrolled: every property gets its own access site, as in code written by hand.
// They hold no rules of their own. Whatever is not plainly right goes to the steps that closure-loops.ts calls.
import { clock } from '../../registry/shared-state.js';
import { compile, literal, primitiveTest } from '../codegen.js';
import type { Convert, Host } from '../converters/converter.js';
import { put } from '../plain-objects.js';
import {
  assignmentFailed,
  constructorFailed,
  createInstance,
  decodeField,
  encodeField,
} from './field-steps.js';
import { openRecord } from './input-keys.js';
import type { Plan, Slot } from './plan.js';

/** `slot0`, `converter0`, `slot1`, … */
function scopeOf(slots: readonly Slot[]): Record<string, unknown> {
  return Object.fromEntries(
    slots.flatMap((slot, index): [string, unknown][] => [
      [`slot${index}`, slot],
      [`converter${index}`, slot.converter],
    ]),
  );
}

function each(slots: readonly Slot[], code: (slot: Slot, index: number) => string, separator = '\n'): string {
  return slots.map(code).join(separator);
}

/** Declares `value<index>`, reads `source` into it and converts it. */
function convertCode(slot: Slot, index: number, source: string, direction: 'decode' | 'encode'): string {
  const value = `value${index}`;
  const step = `${direction}Field(slot${index}, ${value}, run, depth)`;
  const leave = direction === 'encode' ? 'return' : '';
  const convert = slot.primitive
    ? `if (!(${primitiveTest(slot.converter, value)})) {
        if (${value} !== undefined || ${slot.isRequired}) ${value} = ${step};
        ${leave && `if (${value} === FAILED) return FAILED;`}
      }`
    : `if (${value} === undefined || ${value} === null) ${value} = ${step};
      else if ((${value} = converter${index}.${direction}(${value}, run, depth + 1)) === FAILED) ${leave} run.within(depth, slot${index});`;
  const condition = slot.groups ? `run.includes(slot${index}.groups)` : 'true';
  return `let ${value}; if (${condition}) { ${value} = ${source}; ${convert} }`;
}

export function compileReader(plan: Plan, host: Host): Convert | undefined {
  const slots = plan.read;
  const assign = ({ property }: Slot, index: number): string =>
    typeof property === 'string'
      ? `instance[${literal(property)}] = value${index}`
      : `slot${index}.field.set(instance, value${index})`;
  const steps = { openRecord, decodeField, createInstance, constructorFailed, assignmentFailed };
  return compile(
    { ...scopeOf(slots), ...steps, plan, host, clock, Owner: plan.owner },
    `(plain, run, depth, fit) => {
      if (host.epoch !== clock.epoch && fit !== 'exact') return host.decodeAfresh(plain, run, depth);
      const failures = run.failures;
      let source = plain;
      if (${plan.needsKeyMatching} || plain.constructor !== Object || depth >= run.freeDepth || run.coerce || run.rejectsUnknown) {
        source = openRecord(plan, plain, run, depth);
        if (source === FAILED) return FAILED;
      }
      ${each(slots, (slot, index) => convertCode(slot, index, `source[${literal(slot.wireName)}]`, 'decode'))}
      if (run.failures !== failures || run.isStopped) return FAILED;

      let instance, slot;
      if (run.create !== undefined && (instance = createInstance(plan, plain, run, depth)) === FAILED) return FAILED;
      try {
        if (instance === undefined) instance = new Owner();
        ${each(slots, (slot, index) => `if (value${index} !== undefined) { slot = slot${index}; ${assign(slot, index)}; }`)}
      } catch (error) {
        if (slot === undefined) throw constructorFailed(plan, error);
        return assignmentFailed(slot, instance, error, run, depth);
      }
      return instance;
    }`,
  );
}

export function compileWriter(plan: Plan, host: Host): Convert | undefined {
  const slots = plan.written;
  const read = ({ property }: Slot, index: number): string =>
    typeof property === 'string' ? `instance[${literal(property)}]` : `slot${index}.field.get(instance)`;
  // Assigning to __proto__ would set the prototype.
  const store = ({ wireName }: Slot, index: number): string =>
    wireName === '__proto__'
      ? `put(this, ${literal(wireName)}, value${index})`
      : `this[${literal(wireName)}] = value${index}`;
  const values = each(slots, (_, index) => `value${index}`, ', ');
  // Plain objects, but from a constructor. Once a long list of objects from a literal has survived a collection,
  // V8 allocates all later ones in the old generation, which is over ten times slower.
  const constructorCode = (name: string, body: (slot: Slot, index: number) => string): string =>
    `const ${name} = function Object(${values}) { ${each(slots, body)} }; ${name}.prototype = Object.prototype;`;
  return compile(
    { ...scopeOf(slots), encodeField, put, host, clock, Owner: plan.owner },
    `(instance, run, depth, fit) => {
      if ((host.epoch !== clock.epoch || instance.constructor !== Owner) && fit !== 'exact') {
        return host.encodeAfresh(instance, run, depth, fit);
      }
      if (depth >= run.freeDepth && !run.enter(instance, depth)) return FAILED;
      ${each(slots, (slot, index) => convertCode(slot, index, read(slot, index), 'encode'))}
      return ${each(slots, (_, index) => `value${index} !== undefined && `, '')}true ? new Whole(${values}) : new Sparse(${values});
    }`,
    constructorCode('Whole', (slot, index) => `${store(slot, index)};`) +
      constructorCode('Sparse', (slot, index) => `if (value${index} !== undefined) ${store(slot, index)};`),
  );
}
