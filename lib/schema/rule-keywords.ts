import type { FieldRules } from '../registry/field-options.js';
import { WEB_URL } from '../serialize/text/formats.js';
import type { TypeDescription } from '../types/describe-type.js';
import type { JsonSchema } from './json-schema.js';

const BOUNDS: Partial<Record<TypeDescription['kind'], readonly [min: string, max: string]>> = {
  number: ['minimum', 'maximum'],
  string: ['minLength', 'maxLength'],
  list: ['minItems', 'maxItems'],
  set: ['minItems', 'maxItems'],
  record: ['minProperties', 'maxProperties'],
  map: ['minProperties', 'maxProperties'],
};

/** Ajv would also take a UUID with `urn:uuid:` before it. */
const UUID_LENGTH = 36;

/** The keywords that state a field's rules for a type of this kind, those of `each` aside. */
export function ruleKeywords(
  { min = -Infinity, max = Infinity, integer, pattern, format }: FieldRules,
  kind: TypeDescription['kind'],
): JsonSchema {
  const names = BOUNDS[kind];
  if (!names) return {};
  const lowest = Math.max(min, integer ? Number.MIN_SAFE_INTEGER : -Infinity);
  const highest = Math.min(
    max,
    integer ? Number.MAX_SAFE_INTEGER : format === 'uuid' ? UUID_LENGTH : Infinity,
  );
  const [first, second] = [pattern?.source, format === 'url' ? WEB_URL.source : undefined].filter(
    (each) => each !== undefined,
  );
  return {
    ...(integer && { type: 'integer' }),
    ...(lowest > -Infinity && { [names[0]]: lowest }),
    ...(highest < Infinity && { [names[1]]: highest }),
    ...(format && { format: format === 'url' ? 'uri' : format }),
    ...(first !== undefined && { pattern: first }),
    ...(second !== undefined && { allOf: [{ pattern: second }] }),
  };
}
