import type { TypeSource } from '../../registry/field-type.js';
import { mapOf, nullable, recordOf, setOf, type WriteOptions } from '../../serialize.js';
import { schemaSources } from '../../serialize/for-adapters.js';
import { describe } from '../../types/describe-type.js';
import type { ReturnsMetadata } from './route-metadata.js';

/** A type, and how it is written. */
export interface TypedOptions extends WriteOptions {
  readonly as: TypeSource;
}

/** How a route with `@Returns` is written and described. It calls the type's arrow functions. */
export function optionsOfReturns({ type, groups }: ReturnsMetadata): TypedOptions {
  return { ...withoutOwnSchema(type), ...(groups && { groups }), complete: true };
}

const HOLDERS: Record<'list' | 'set' | 'record' | 'nullable', (element: TypeSource) => TypeSource> = {
  list: (element) => [element],
  set: setOf,
  record: recordOf,
  nullable,
};

/** A `schemaOf` or an `outputSchemaOf` stands for the type and the options that it was given, also in a collection. */
function withoutOwnSchema(type: TypeSource): TypedOptions {
  const described = describe(type, 'The type of @Returns');
  const source = described.kind === 'schema' ? schemaSources.get(described.schema) : undefined;
  if (source?.as) return { ...source, ...withoutOwnSchema(source.as) };
  if (!('element' in described)) return { as: type };
  const { as, ...options } = withoutOwnSchema(described.element);
  return {
    ...options,
    as: described.kind === 'map' ? mapOf(as, described.key) : HOLDERS[described.kind](as),
  };
}
