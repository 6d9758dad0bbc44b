// Someone else's keywords may be in any dialect, whatever the target is.
import { isPlainObject } from '../language/objects.js';
import { BOUNDS, without, type JsonSchema, type SchemaTarget } from './json-schema.js';

/** One schema in the terms of draft 2020-12. OpenAPI's `nullable` stays for that target. */
export function modernize(schema: JsonSchema, target: SchemaTarget): JsonSchema {
  const modern = withNumberBounds(withDependents(withPrefixItems(schema)));
  // Without a type beside it, it may be meant for the type of the field whose keyword it is.
  if (target === 'openapi-3.0' || modern.nullable !== true || !('type' in modern)) return modern;
  return { ...without(modern, 'nullable'), type: [...new Set([modern.type, 'null'].flat())] };
}

function withPrefixItems(schema: JsonSchema): JsonSchema {
  const { items, additionalItems } = schema;
  if (!Array.isArray(items)) return without(schema, 'additionalItems');
  return {
    ...without(schema, 'items', 'additionalItems'),
    ...(items.length > 0 && { prefixItems: items }),
    ...(additionalItems !== undefined && { items: additionalItems }),
  };
}

function withDependents(schema: JsonSchema): JsonSchema {
  if (!isPlainObject(schema.dependencies)) return schema;
  const modern = without(schema, 'dependencies');
  for (const [key, value] of Object.entries(schema.dependencies)) {
    const keyword = Array.isArray(value) ? 'dependentRequired' : 'dependentSchemas';
    modern[keyword] = { ...(modern[keyword] as object | undefined), [key]: value };
  }
  return modern;
}

/** OpenAPI 3.0 says `minimum: 0, exclusiveMinimum: true`. */
function withNumberBounds(schema: JsonSchema): JsonSchema {
  return BOUNDS.reduce((each, { inclusive, exclusive }) => {
    if (typeof each[exclusive] !== 'boolean') return each;
    const isExclusive = each[exclusive] && inclusive in each;
    return isExclusive
      ? { ...without(each, inclusive), [exclusive]: each[inclusive] }
      : without(each, exclusive);
  }, schema);
}
