// Schemas are built in the terms of draft 2020-12, and put into the target's terms last.
// A keyword that the target lacks is translated or loosened, and never makes a schema refuse more.
import { isPlainObject } from '../language/objects.js';
import { alsoMeeting, without, type JsonSchema, type SchemaTarget } from './json-schema.js';
import { withNullable, withOpenApiKeywords } from './openapi-keywords.js';

/** What sets a dialect apart. */
interface Dialect {
  readonly head: JsonSchema;
  readonly definitionsKeyword: string;
  /** The keywords that it can state only loosely, or not at all. */
  readonly lacks: readonly string[];
  /** For one schema, whose inner ones are done. `resolve` looks behind a reference. */
  readonly adapt: (schema: JsonSchema, resolve: (schema: JsonSchema) => JsonSchema) => JsonSchema;
}

const AFTER_DRAFT_07 = ['maxContains', 'minContains', 'unevaluatedItems', 'unevaluatedProperties'];

export const DIALECTS: Readonly<Record<SchemaTarget, Dialect>> = {
  'draft-2020-12': {
    head: { $schema: 'https://json-schema.org/draft/2020-12/schema' },
    definitionsKeyword: '$defs',
    lacks: [],
    adapt: (schema) => schema,
  },
  'draft-07': {
    head: { $schema: 'http://json-schema.org/draft-07/schema#' },
    definitionsKeyword: 'definitions',
    lacks: AFTER_DRAFT_07,
    adapt: (schema) => isolateRef(keepVariantsOpen(withDraft07Keywords(schema))),
  },
  'openapi-3.0': {
    head: {},
    definitionsKeyword: 'definitions',
    lacks: [
      ...AFTER_DRAFT_07,
      ...'contains dependentRequired dependentSchemas if patternProperties prefixItems propertyNames'.split(
        ' ',
      ),
    ],
    adapt: (schema, resolve) => isolateRef(withOpenApiKeywords(withNullable(schema, resolve))),
  },
};

function withDraft07Keywords(schema: JsonSchema): JsonSchema {
  const { prefixItems, items, minContains, dependentRequired, dependentSchemas } = schema;
  let older = without(schema, ...AFTER_DRAFT_07, 'prefixItems', 'dependentRequired', 'dependentSchemas');
  if (minContains === 0) older = without(older, 'contains');
  if (prefixItems)
    older = { ...older, items: prefixItems, ...(items !== undefined && { additionalItems: items }) };
  for (const dependencies of [dependentRequired, dependentSchemas].filter(isPlainObject))
    older = 'dependencies' in older ? alsoMeeting(older, { dependencies }) : { ...older, dependencies };
  return older;
}

/** The older dialects ignore whatever stands beside a `$ref`. */
function isolateRef(schema: JsonSchema): JsonSchema {
  const { $ref, allOf = [], ...rest } = schema;
  return $ref === undefined || Object.keys(schema).length === 1
    ? schema
    : { allOf: [{ $ref }, ...(allOf as unknown[])], ...rest };
}

/**
 * The `ai` SDK, which asks for draft-07, closes each object that has no schema for further keys. Where the keys are
 * listed only in the variants, that would refuse them all. `{}` means the same as no keyword, and is left alone.
 */
function keepVariantsOpen(schema: JsonSchema): JsonSchema {
  return schema.type === 'object' && 'oneOf' in schema && !('properties' in schema)
    ? { ...schema, additionalProperties: schema.additionalProperties ?? {} }
    : schema;
}
