import { isPlainObject, put, type Properties } from '../language/objects.js';

/** A JSON Schema. */
export type JsonSchema = Record<string, unknown>;

/** `'input'` is what `fromPlain` reads, and `'output'` what `toPlain` writes. */
export type Side = 'input' | 'output';

/** The dialects of JSON Schema that can be written. */
export type SchemaTarget = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

/** The keywords whose value is a schema or a list of them, and those whose value has one under each name. */
const HOLD_SCHEMAS =
  'additionalItems additionalProperties allOf anyOf contains contentSchema else if items not oneOf prefixItems propertyNames then unevaluatedItems unevaluatedProperties'.split(
    ' ',
  );
const NAME_SCHEMAS = ['properties', 'patternProperties', 'dependentSchemas', 'dependencies'];

/**
 * A copy in which `change` has been applied to every schema, the inner ones first. Data, as in `const`, is left alone.
 * `change` gets a schema whose inner ones are done, and the one that it was made from.
 */
export function mapSchemas(
  schema: JsonSchema,
  change: (each: JsonSchema, original: JsonSchema) => JsonSchema,
): JsonSchema {
  return change(
    mapInnerSchemas(schema, (inner) => (isPlainObject(inner) ? mapSchemas(inner, change) : inner)),
    schema,
  );
}

/**
 * A copy in which each schema directly inside is replaced. `steps` are the keys that lead to it.
 * `more` are further keywords that have a schema under each name.
 */
export function mapInnerSchemas(
  schema: JsonSchema,
  change: (inner: JsonSchema | boolean, steps: string[]) => unknown,
  more: readonly string[] = [],
): JsonSchema {
  const map = (value: unknown, steps: string[]): unknown => {
    if (Array.isArray(value)) return value.map((each, index) => map(each, [...steps, String(index)]));
    return isPlainObject(value) || typeof value === 'boolean' ? change(value, steps) : value;
  };
  const copy: Properties = { ...schema };
  for (const keyword of Object.keys(schema)) {
    const value = schema[keyword];
    if (typeof value === 'string' || typeof value === 'number') continue;
    if (HOLD_SCHEMAS.includes(keyword)) {
      copy[keyword] = map(value, [keyword]);
    } else if ((NAME_SCHEMAS.includes(keyword) || more.includes(keyword)) && isPlainObject(value)) {
      const named: Properties = {};
      for (const name of Object.keys(value)) put(named, name, map(value[name], [keyword, name]));
      put(copy, keyword, named);
    }
  }
  return copy;
}

/** The objects that `mapInnerSchemas` would replace, each with the keys that lead to it. */
export function innerSchemasOf(schema: JsonSchema, more?: readonly string[]): [string[], JsonSchema][] {
  const found: [string[], JsonSchema][] = [];
  mapInnerSchemas(schema, (inner, steps) => isPlainObject(inner) && found.push([steps, inner]), more);
  return found;
}

/** `true` and `false` are schemas too, but not every reader takes them everywhere. */
export function asObject(schema: JsonSchema | boolean): JsonSchema {
  if (typeof schema !== 'boolean') return schema;
  return schema ? {} : { not: {} };
}

/** A copy with every `$ref` replaced. */
export function mapRefs(schema: JsonSchema, change: (ref: string) => string): JsonSchema {
  return mapSchemas(schema, (each) =>
    typeof each.$ref === 'string' ? { ...each, $ref: change(each.$ref) } : each,
  );
}

export function without(schema: JsonSchema, ...keywords: string[]): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => !keywords.includes(keyword)));
}

/** The same schema, but for `null` too. */
export function orNull(schema: JsonSchema): JsonSchema {
  const isCombined = ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if', 'const'].some(
    (keyword) => keyword in schema,
  );
  if (isCombined) return { anyOf: [schema, { type: 'null' }] };
  const { type, enum: values } = schema;
  return {
    ...schema,
    ...(type !== undefined && { type: [...new Set([type, 'null'].flat())] }),
    ...(Array.isArray(values) && { enum: [...new Set<unknown>([...(values as unknown[]), null])] }),
  };
}

/** The same schema, without the `null` that it lists among its types, values or choices. */
export function withoutNullValue(schema: JsonSchema): JsonSchema {
  const narrowed = (keyword: string, isNull: (each: unknown) => boolean): JsonSchema => {
    const listed = schema[keyword];
    const others = Array.isArray(listed) ? listed.filter((each) => !isNull(each)) : [];
    return others.length > 0 ? { [keyword]: others } : {};
  };
  const isNullSchema = (each: unknown): boolean => (each as JsonSchema | undefined)?.type === 'null';
  return {
    ...schema,
    ...narrowed('type', (each) => each === 'null'),
    ...narrowed('enum', (each) => each === null),
    ...narrowed('anyOf', isNullSchema),
    ...narrowed('oneOf', isNullSchema),
  };
}

/** The schema of exactly these values. */
export function among(values: readonly unknown[]): JsonSchema {
  const [type, ...others] = new Set(values.map((value) => typeof value));
  if (type === undefined) return { not: {} };
  return { ...(others.length === 0 && { type }), enum: [...new Set(values)] };
}

/** A schema whose values must also meet another, whatever keywords the two share. */
export function alsoMeeting(schema: JsonSchema, other: JsonSchema): JsonSchema {
  return { ...schema, allOf: [...((schema.allOf ?? []) as unknown[]), other] };
}

/** The two ends of a range of numbers. `inward` is the sign of a step from that end into the range. */
export const BOUNDS = [
  { inclusive: 'minimum', exclusive: 'exclusiveMinimum', inward: 1 },
  { inclusive: 'maximum', exclusive: 'exclusiveMaximum', inward: -1 },
] as const;
