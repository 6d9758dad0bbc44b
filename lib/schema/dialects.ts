// Schemas are built in the terms of draft 2020-12, and put into the target's terms last.
import type { JsonSchema, SchemaTarget } from './json-schema.js';
import { withNullable, withOpenApiKeywords } from './openapi-keywords.js';

/** What sets a dialect apart. */
interface Dialect {
  readonly head: JsonSchema;
  readonly definitionsKeyword: string;
  /** For one schema, whose inner ones are done. `resolve` looks behind a reference. */
  readonly adapt: (schema: JsonSchema, resolve: (schema: JsonSchema) => JsonSchema) => JsonSchema;
}

export const DIALECTS: Readonly<Record<SchemaTarget, Dialect>> = {
  'draft-2020-12': {
    head: { $schema: 'https://json-schema.org/draft/2020-12/schema' },
    definitionsKeyword: '$defs',
    adapt: (schema) => schema,
  },
  'draft-07': {
    head: { $schema: 'http://json-schema.org/draft-07/schema#' },
    definitionsKeyword: 'definitions',
    adapt: (schema) => isolateRef(keepVariantsOpen(schema)),
  },
  'openapi-3.0': {
    head: {},
    definitionsKeyword: 'definitions',
    adapt: (schema, resolve) => isolateRef(withOpenApiKeywords(withNullable(schema, resolve))),
  },
};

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
