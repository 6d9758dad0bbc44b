// OpenAPI's `deepObject` covers one level of primitives. Clients send an object or a list inside one as JSON text.
import type { KeySchema, OpenApiSchemas } from '../../../schema/openapi-schemas.js';

/** The keys of a query, with `filter[year]` and `filter[ids]` in the place of a `filter` that holds such parts. */
export function keysInQuery(
  keys: readonly KeySchema[],
  schemas: OpenApiSchemas,
  around: readonly unknown[] = [],
): KeySchema[] {
  const hasParts = ({ schema }: KeySchema): boolean =>
    [schema.type].flat().includes('array') || schemas.findKeys(schema) !== undefined;
  return keys.flatMap((key) => {
    const inner = schemas.findKeys(key.schema);
    const id = key.schema.$ref ?? key.schema;
    // A class that holds itself has no end of keys.
    if (!inner?.some(hasParts) || around.includes(id)) return [key];
    const named = inner.map(({ name, schema, isRequired }) => ({
      name: `${key.name}[${name}]`,
      schema,
      isRequired: isRequired && key.isRequired,
    }));
    return keysInQuery(named, schemas, [...around, id]);
  });
}
