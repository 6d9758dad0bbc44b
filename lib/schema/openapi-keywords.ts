import { isPlainObject } from '../language/objects.js';
import { alsoMeeting, asObject, BOUNDS, mapInnerSchemas, without, type JsonSchema } from './json-schema.js';

/** OpenAPI 3.0 has one type for a schema, and `nullable` in place of the type `null`. */
export function withNullable(schema: JsonSchema, resolve: (schema: JsonSchema) => JsonSchema): JsonSchema {
  const { type, anyOf } = schema;
  const types = [type ?? []].flat();
  if (types.length === 1 && types[0] === 'null')
    return { ...without(schema, 'type'), nullable: true, enum: [null] };
  if (Array.isArray(type)) {
    const others = type.filter((each) => each !== 'null').map((each: unknown) => ({ type: each }));
    const nullable = others.length < type.length && { nullable: true };
    const rest = without(schema, 'type');
    if (others.length === 1) return { ...others[0], ...rest, ...nullable };
    const any = { anyOf: others.map((each) => withItems({ ...each, ...nullable })) };
    return { ...(anyOf ? alsoMeeting(rest, any) : { ...rest, ...any }), ...nullable };
  }
  const [first, second, third] = Array.isArray(anyOf) ? (anyOf as JsonSchema[]) : [];
  if (!first || third || second?.nullable !== true || JSON.stringify(second.enum) !== '[null]') return schema;
  const { type: inner } = resolve(first);
  return {
    ...(typeof inner === 'string' && { type: inner }),
    ...first,
    // `nullable` widens the type, but not the list of values.
    ...(Array.isArray(first.enum) && { enum: [...new Set<unknown>([...(first.enum as unknown[]), null])] }),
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
  const { examples, required } = schema;
  const respelt = {
    ...withFlaggedBounds(withoutPatterns(withItems(withoutBooleans(schema)))),
    ...('const' in schema && { enum: [schema.const] }),
    ...(Array.isArray(examples) && { example: examples[0] as unknown }),
    ...(Array.isArray(required) && required.length === 0 && { required: undefined }),
  };
  return Object.fromEntries(
    Object.entries(respelt).filter(([keyword]) => OPENAPI_KEYWORDS.has(keyword) || keyword.startsWith('x-')),
  );
}

/** Only `additionalProperties` may be `true` or `false`. The end of a tuple is left to `withItems`. */
function withoutBooleans(schema: JsonSchema): JsonSchema {
  const stays = (keyword?: string): boolean =>
    keyword === 'additionalProperties' || (keyword === 'items' && 'prefixItems' in schema);
  return mapInnerSchemas(schema, (inner, [keyword]) => (stays(keyword) ? inner : asObject(inner)));
}

/** A list must have `items`, and has one schema for all of them. So any element of a tuple may stand anywhere. */
function withItems(schema: JsonSchema): JsonSchema {
  const { type, prefixItems, items = true, maxItems = Infinity } = schema;
  if (!Array.isArray(prefixItems))
    return type === 'array' ? { ...schema, items: schema.items ?? {} } : schema;
  const most = Math.min(maxItems as number, items === false ? prefixItems.length : Infinity);
  return {
    ...schema,
    items: asObject(anyAmong(prefixItems, most > prefixItems.length && items)),
    ...(most < Infinity && { maxItems: most }),
  };
}

/** A key that matched a pattern becomes an additional one, and any such key may have any of their values. */
function withoutPatterns(schema: JsonSchema): JsonSchema {
  const { patternProperties, additionalProperties } = schema;
  if (!isPlainObject(patternProperties) || additionalProperties === undefined) return schema;
  return {
    ...schema,
    additionalProperties: anyAmong(Object.values(patternProperties), additionalProperties),
  };
}

/** What meets one of some schemas, or else the schema for the rest. */
function anyAmong(schemas: readonly unknown[], rest: unknown): JsonSchema | boolean {
  if (rest === true) return true;
  const anyOf = (rest === false ? schemas : [...schemas, rest]) as JsonSchema[];
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? false);
}

/** Each end of a range has one number, and a flag that excludes it. Of two numbers, the stricter stays. */
function withFlaggedBounds(schema: JsonSchema): JsonSchema {
  return BOUNDS.reduce((each, { inclusive, exclusive, inward }) => {
    const [allowed, excluded] = [each[inclusive], each[exclusive]];
    if (typeof excluded !== 'number') return each;
    const isImplied = typeof allowed === 'number' && Math.sign(allowed - excluded) === inward;
    return isImplied ? without(each, exclusive) : { ...each, [inclusive]: excluded, [exclusive]: true };
  }, schema);
}
