import type { Journal } from '../../instances/journal.js';
import { generate, literal } from '../../language/generate.js';
import type { Properties } from '../../language/objects.js';
import type { Failed, Run } from '../call/run.js';
import type { Plan, WireField } from '../plan/plan.js';
import { assignmentFailed } from './assigning.js';

/** The property accesses of a patch, each with a site of its own. */
export interface CompiledPatch {
  /** What an opened record gives for the fields that the plan reads. */
  readonly gather: (source: Properties) => unknown[];
  /** As `assignFields` with a journal. */
  readonly assign: (
    instance: object,
    values: readonly unknown[],
    run: Run,
    depth: number,
    journal: Journal,
  ) => object | Failed;
}

const compiled = new WeakMap<Plan, CompiledPatch | null>();

/** For a class whose fields are all ordinary properties, where code can be generated. */
export function findCompiledPatch(plan: Plan): CompiledPatch | undefined {
  let found = compiled.get(plan);
  if (found === undefined) compiled.set(plan, (found = compilePatch(plan) ?? null));
  return found ?? undefined;
}

/**
 * For each field, `assign` is:
 *
 *     if ((value = values[0]) !== undefined) {
 *       wire = wire0;
 *       journal.note(wire0.field, instance, instance["name"]);
 *       instance["name"] = value;
 *     }
 */
function compilePatch({ read: wires, nesting }: Plan): CompiledPatch | undefined {
  const isSimple = (wire: WireField): boolean =>
    wire.isBare && typeof wire.property === 'string' && !wire.nested && !wire.converter.isSchema;
  if (nesting || !wires.every(isSimple)) return undefined;
  const steps = wires.map(({ property }, index) => {
    const key = literal(property as string);
    return `if ((value = values[${index}]) !== undefined) {
      wire = wire${index}; journal.note(wire${index}.field, instance, instance[${key}]); instance[${key}] = value;
    }`;
  });
  return generate(
    { ...Object.fromEntries(wires.map((wire, index) => [`wire${index}`, wire])), assignmentFailed },
    `{
      gather: (source) => [${wires.map(({ wireName }) => `source[${literal(wireName)}]`).join()}],
      assign(instance, values, run, depth, journal) {
        let value, wire;
        try { ${steps.join('\n')} } catch (error) { return assignmentFailed(wire, instance, error, run, depth); }
        return instance;
      },
    }`,
  ) as CompiledPatch | undefined;
}
