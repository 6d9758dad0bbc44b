import { isPlainObject } from '../language/objects.js';
import { without, type JsonSchema } from './json-schema.js';

/** OpenAPI 3.0 has one type for a schema, and `nullable` in place of the type `null`. */
export function withNullable(schema: JsonSchema, resolve: (schema: JsonSchema) => JsonSchema): JsonSchema {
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
export function withOpenApiKeywords(schema: JsonSchema): JsonSchema {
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
