import { isObject, isPlainObject, type Properties } from '../language/objects.js';
import { badDeclaration, reasonOf } from '../registry/field-error.js';
import type { StandardSchema } from '../registry/standard-schema.js';
import { writtenName } from './definition-names.js';
import { mapRefs, without, type JsonSchema, type Side } from './json-schema.js';
import { referTo, type Position, type Visitor } from './visitor.js';
import { withoutDefault } from './without-default.js';

/** The part of Standard JSON Schema that a vendor may or may not have. */
interface Exporter {
  readonly jsonSchema?: Record<Side, (options: { target: string }) => JsonSchema>;
}

/** What a Standard Schema says of itself. */
export function vendorSchema(schema: StandardSchema, position: Position, visitor: Visitor): JsonSchema {
  const standard = schema['~standard'] as StandardSchema['~standard'] & Exporter;
  let cause: unknown;
  // Not every vendor knows OpenAPI, but draft 7 can be put into its terms.
  for (const target of visitor.target === 'openapi-3.0' ? [visitor.target, 'draft-07'] : [visitor.target]) {
    try {
      if (standard.jsonSchema)
        return adopt(standard.jsonSchema[visitor.side]({ target }), schema, position, visitor);
    } catch (error) {
      cause = error;
    }
  }
  if (position.hasKeywords) return {};
  const reason = cause === undefined ? '' : ` (${reasonOf(cause)})`;
  throw badDeclaration(
    `${position.label} has a schema of ${standard.vendor} that gives no JSON Schema for its ${visitor.side}${reason}. Write one in the field's option jsonSchema.`,
    { cause },
  );
}

/** Someone else's whole document as a part of ours: its definitions, and itself if it is recursive, join ours. */
export function adopt(
  document: JsonSchema,
  source: object,
  { label, showsDefault }: Position,
  visitor: Visitor,
): JsonSchema {
  const move = (schema: JsonSchema): JsonSchema =>
    mapRefs(without(schema, '$schema', '$id', 'id', '$defs', 'definitions'), (ref) => {
      if (ref !== '#' && !ref.startsWith('#/')) return ref;
      const steps = decodeURIComponent(ref)
        .split('/')
        .slice(1)
        .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
      const found = steps.reduce<unknown>(
        (at, step) => (isObject(at) ? (at as Properties)[step] : undefined),
        document,
      );
      if (!isPlainObject(found)) return ref;
      const name = steps.at(-1) ?? '';
      const isNamed = /^[A-Z]/.test(name);
      return referTo(source, ref, isNamed ? name : writtenName(label), () => move(found), visitor);
    });
  try {
    // Only here is it known whose keywords they are.
    JSON.stringify(document);
    return showsDefault ? move(document) : withoutDefault(move(document), visitor.definitions);
  } catch (cause) {
    throw badDeclaration(
      `${label} has a JSON Schema that cannot be written (${reasonOf(cause)}). Use only JSON values in it, a bigint as text, and escape each $ref as a URI.`,
      { cause },
    );
  }
}
