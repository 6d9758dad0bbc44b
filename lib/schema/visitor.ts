import type { FieldType } from '../registry/field-type.js';
import type { Run } from '../serialize/call/run.js';
import type { Converters } from '../serialize/plan/class-loops.js';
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
}

/** One call of `jsonSchemaOf`. */
export interface Visitor {
  readonly side: Side;
  readonly target: SchemaTarget;
  readonly run: Run;
  readonly converters: Converters;
  readonly definitions: Definitions;
  /** The schema of a type's values. It takes `null` only if the type itself does. */
  visit(type: FieldType, position: Position): JsonSchema;
}

/** The name of a definition. The two sides of a class differ, so their names do. */
export function sidedName(name: string, { side }: Visitor): string {
  return side === 'input' ? name : `${name}Output`;
}
