import { getOrAdd } from '../language/maps.js';
import type { FieldRules } from '../registry/field-options.js';
import type { FieldType } from '../registry/field-type.js';
import type { Run } from '../serialize/call/run.js';
import type { ConverterCache } from '../serialize/converters/converter-cache.js';
import type { Definitions } from './definitions.js';
import type { JsonSchema, SchemaTarget, Side } from './json-schema.js';

/** Where a type stands. */
export interface Position {
  /** `Class.field`. */
  readonly label: string;
  /** Whether the rules of a strict data class hold there. */
  readonly isStrict: boolean;
  /** Whether the field brings keywords of its own, which may stand in for those of a Standard Schema. */
  readonly hasKeywords: boolean;
  /** Whether a `default` may stand there. Fastify fills one in, so it must not where that changes what is read. */
  readonly showsDefault: boolean;
  /** The rules for the value there, on the input side. */
  readonly rules?: FieldRules | undefined;
}

/** Describes types under one set of options. Several may add to the same definitions. */
export interface Visitor {
  readonly side: Side;
  readonly target: SchemaTarget;
  /** Whether this is the input side under `structuredOutput`. */
  readonly isStructured: boolean;
  readonly run: Run;
  readonly converters: ConverterCache;
  readonly definitions: Definitions;
  /** The placeholders for each class or schema that has been met, by its form. */
  readonly refs: Map<object, Map<string, string>>;
  /** The references that someone else's schema does not resolve itself, each with its `Class.field`. */
  readonly outsideRefs: Map<string, string>;
  /** The schema of a type's values. It takes `null` only if the type itself does. */
  visit(type: FieldType, position: Position): JsonSchema;
}

/** The `$ref` to one form of a class or a schema. The two sides of a class differ, so their names do. */
export function referTo(
  source: object,
  form: string,
  name: string,
  make: () => JsonSchema,
  { refs, definitions, side }: Visitor,
): string {
  const forms = getOrAdd(refs, source, () => new Map<string, string>());
  return getOrAdd(forms, form, () => definitions.add(side === 'input' ? name : `${name}Output`, make));
}
