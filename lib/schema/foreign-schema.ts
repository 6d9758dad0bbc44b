import { isPlainObject } from '../language/objects.js';
import { badDeclaration, reasonOf, show } from '../registry/field-error.js';
import type { StandardSchema } from '../registry/standard-schema.js';
import { writtenName } from './definition-names.js';
import { DIALECTS } from './dialects.js';
import { detach, ForeignDocument, valueAt } from './foreign-document.js';
import { mapSchemas, type JsonSchema, type Side } from './json-schema.js';
import { loosenAround } from './loosening.js';
import { modernize } from './older-keywords.js';
import { structuredSchema } from './structured-output.js';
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
  const foreign = readDocument(document, label);
  const refTo = (target: JsonSchema): string => {
    const steps = foreign.stepsTo(target);
    const name = steps.at(-1) ?? '';
    const wanted = /^[A-Z]/.test(name) ? name : writtenName(label);
    const make = (): JsonSchema =>
      visitor.isStructured ? structuredSchema(move(target), label, visitor) : move(target);
    return referTo(source, JSON.stringify(steps), wanted, make, visitor);
  };
  const move = (schema: JsonSchema): JsonSchema =>
    mapSchemas(schema, (each, original) => {
      const target = foreign.follow(original);
      if (typeof target === 'string') visitor.outsideRefs.set(target, label);
      const detached = detach(each, typeof target === 'object' ? refTo(target) : target);
      const loose = loosenAround(detached, (keyword) => losesKeywords(original[keyword], foreign, visitor));
      return modernize(loose, visitor.target);
    });
  const root = move(foreign.root);
  return showsDefault ? root : withoutDefault(root, visitor.definitions);
}

/** Whether the target lacks a keyword of a schema or a list of them, or of any that those hold or refer to. */
function losesKeywords(schemas: unknown, foreign: ForeignDocument, { target }: Visitor): boolean {
  const { lacks } = DIALECTS[target];
  if (schemas === undefined || lacks.length === 0) return false;
  return foreign
    .reachedFrom([schemas].flat().filter(isPlainObject))
    .some((each) => Object.keys(modernize(each, target)).some((keyword) => lacks.includes(keyword)));
}

function readDocument(document: JsonSchema, label: string): ForeignDocument {
  try {
    return new ForeignDocument(document);
  } catch (cause) {
    throw badDeclaration(
      `${label} has a JSON Schema that cannot be written (${reasonOf(cause)}). Use only JSON values in it, a bigint as text, each $id once, and escape each $ref as a URI.`,
      { cause },
    );
  }
}

/**
 * Refuses a reference within the document that leads nowhere. One to another document is the reader's to resolve,
 * and so is a pointer into the OpenAPI document that the schema will become a part of.
 */
export function checkOutsideRefs(document: JsonSchema, { outsideRefs, target }: Visitor): void {
  const openApi = target === 'openapi-3.0' ? '#/' : '#/components/';
  for (const [ref, label] of outsideRefs) {
    if (!ref.startsWith('#') || ref.startsWith(openApi)) continue;
    if (ref.startsWith('#/') && valueAt(document, decodeURIComponent(ref.slice(1))) !== undefined) continue;
    throw badDeclaration(
      `${label} has a JSON Schema whose reference ${show(ref)} leads nowhere. Put what it refers to into that schema's $defs.`,
    );
  }
}
