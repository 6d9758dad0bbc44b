import type { ComparedField, CompareRule } from '../compare/comparison-rules.js';
import { generate, literal } from '../language/generate.js';
import { findProperty } from '../registry/declared-field.js';
import type { Layout } from '../registry/layout.js';

/** What a compiled copy calls for each object that it meets. */
export interface Copier {
  copy(value: unknown, rule: CompareRule | undefined, depth: number): unknown;
}

/** A class's part in `clone`, with an access site for each property. Either may throw, and is then redone the long way. */
export interface CompiledCopy {
  readonly blank: () => object;
  readonly fill: (object: object, copy: object, copier: Copier, depth: number) => void;
}

/**
 * For a class whose fields are all ordinary properties. For each it writes:
 *
 *     value = object["address"];
 *     if (typeof value === 'object') value = copier.copy(value, compared0.rule, depth);
 *     if (value !== undefined || copy["address"] !== undefined) copy["address"] = value;
 */
export function compileCopy(layout: Layout, fields: readonly ComparedField[]): CompiledCopy | undefined {
  const keys = fields
    .map(({ field }) => findProperty(layout.owner, field))
    .filter((key) => typeof key === 'string')
    .map(literal);
  if (keys.length < fields.length) return undefined;
  const scope = Object.fromEntries(fields.map((compared, index) => [`compared${index}`, compared]));
  const steps = keys.map(
    (key, index) => `value = object[${key}];
      if (typeof value === 'object') value = copier.copy(value, compared${index}.rule, depth);
      if (value !== undefined || copy[${key}] !== undefined) copy[${key}] = value;`,
  );
  return generate(
    { ...scope, Owner: layout.owner },
    `{ blank: () => new Owner(), fill(object, copy, copier, depth) { let value; ${steps.join('\n')} } }`,
  ) as CompiledCopy | undefined;
}
