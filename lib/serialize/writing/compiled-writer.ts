import { literal } from '../../language/generate.js';
import { put } from '../../language/objects.js';
import { compileFor, encodeCall, fieldCode, namesOf, primitiveTest, propertyCode } from '../plan/codegen.js';
import type { Convert } from '../plan/converter.js';
import { getterFailed, type Plan, type WireField } from '../plan/plan.js';
import { encodeField } from './class-writer.js';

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
  return compileFor(
    wires,
    { encodeField, getterFailed, put },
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
  const read = propertyCode(wire.field) ?? `wire${index}.field.get(instance)`;
  const step = `if ((${value} !== undefined || (${wire.isRequired} && run.isComplete)) && (${value} = encodeField(wire${index}, ${value}, run, depth)) === FAILED) return FAILED;`;
  const convert = wire.primitive
    ? `if (!(${primitiveTest(wire.converter, value)})) { ${step} }`
    : `if (${value} == null) { ${step} }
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
