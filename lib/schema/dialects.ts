// Schemas are built in the terms of draft 2020-12, and put into the target's terms last.
import { isPlainObject } from '../language/objects.js';
import { without, type JsonSchema, type SchemaTarget } from './json-schema.js';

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

/** OpenAPI 3.0 has one type for a schema, and `nullable` in place of the type `null`. */
function withNullable(schema: JsonSchema, resolve: (schema: JsonSchema) => JsonSchema): JsonSchema {
  const { type, anyOf } = schema;
  if (type === 'null') return { ...without(schema, 'type'), nullable: true, enum: [null] };
  if (Array.isArray(type)) {
    const others = type.filter((each) => each !== 'null').map((each: unknown) => ({ type: each }));
    const nullable = others.length < type.length && { nullable: true };
    const rest = without(schema, 'type');
    if (others.length === 1) return { ...others[0], ...rest, ...nullable };
    return { ...rest, ...nullable, anyOf: others.map((each) => ({ ...each, ...nullable })) };
  }
  const [first, second, third] = Array.isArray(anyOf) ? (anyOf as JsonSchema[]) : [];
  if (!first || third || second?.nullable !== true || JSON.stringify(second.enum) !== '[null]') return schema;
  const { type: inner } = resolve(first);
  return {
    ...(typeof inner === 'string' && { type: inner }),
    ...first,
    ...without(schema, 'anyOf'),
    nullable: true,
  };
}

const OPENAPI_KEYWORDS = new Set(
  `$ref additionalProperties allOf anyOf default deprecated description discriminator enum example exclusiveMaximum
  exclusiveMinimum externalDocs format items maxItems maxLength maxProperties maximum minItems minLength minProperties
  minimum multipleOf not nullable oneOf pattern properties readOnly required title type uniqueItems writeOnly xml`.split(
    /\s+/,
  ),
);

/** Respells what OpenAPI 3.0 says otherwise, and drops what it cannot say. */
function withOpenApiKeywords(schema: JsonSchema): JsonSchema {
  const { items, prefixItems, examples, exclusiveMinimum, exclusiveMaximum } = schema;
  const tuple = [prefixItems, items].flat().filter(isPlainObject);
  const respelt = {
    ...schema,
    ...('const' in schema && { enum: [schema.const] }),
    ...(Array.isArray(examples) && { example: examples[0] as unknown }),
    ...(typeof exclusiveMinimum === 'number' && { minimum: exclusiveMinimum, exclusiveMinimum: true }),
    ...(typeof exclusiveMaximum === 'number' && { maximum: exclusiveMaximum, exclusiveMaximum: true }),
    ...(schema.type === 'array' && { items: tuple.length > 1 ? { anyOf: tuple } : (tuple[0] ?? {}) }),
  };
  return Object.fromEntries(
    Object.entries(respelt).filter(([keyword]) => OPENAPI_KEYWORDS.has(keyword) || keyword.startsWith('x-')),
  );
}
