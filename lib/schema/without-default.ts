import { isPlainObject } from '../language/objects.js';
import type { Definitions } from './definitions.js';
import { alsoMeeting, without, type JsonSchema } from './json-schema.js';

/** A schema with no `default` for its value as a whole. Those for the value's own keys and elements stay. */
export function withoutDefault(
  schema: JsonSchema,
  definitions: Definitions,
  followed: readonly unknown[] = [],
): JsonSchema {
  const { $ref } = schema;
  const strip = (inner: unknown): unknown =>
    isPlainObject(inner) ? withoutDefault(inner, definitions, [...followed, $ref]) : inner;
  const own = without(schema, 'default');
  for (const keyword of ['allOf', 'anyOf', 'oneOf'])
    if (Array.isArray(own[keyword])) own[keyword] = own[keyword].map(strip);
  if ($ref === undefined || followed.includes($ref)) return own;

  // Others may need the definition as it is, so one with a default is written out here.
  const definition = definitions.resolve({ $ref });
  const stripped = strip(definition) as JsonSchema;
  if (JSON.stringify(stripped) === JSON.stringify(definition)) return own;
  const rest = without(own, '$ref');
  return Object.keys(rest).length === 0 ? stripped : alsoMeeting(rest, stripped);
}
