// The part of JSON Schema that the strict modes of both OpenAI and Anthropic take.
// Tested on the helpers of openai 6.49 and @anthropic-ai/sdk 1.23.
import { isPlainObject } from '../language/objects.js';
import { badDeclaration, show, type FieldError } from '../registry/field-error.js';
import { SchemaPart } from '../serialize/plan/schema-exports.js';
import { partNamesNull } from '../serialize/reading/null-as-missing.js';
import { asObject, mapInnerSchemas, without, type JsonSchema } from './json-schema.js';
import type { Visitor } from './visitor.js';

/** OpenAI's helpers throw on these. Without one, a schema would accept what is not read. */
const UNSTATABLE =
  `allOf contains contentSchema dependentRequired dependentSchemas if maxProperties minProperties not
  patternProperties prefixItems propertyNames unevaluatedItems unevaluatedProperties uniqueItems`.split(
    /\s+/,
  );

/** These check nothing, and no key is left for a `default` to fill. */
const DROPPED = ['default', 'contentEncoding', 'contentMediaType'];

/** Those that both services know. */
const FORMATS = ['date', 'date-time', 'duration', 'email', 'hostname', 'ipv4', 'ipv6', 'time', 'uuid'];

const ANNOTATIONS = ['$comment', 'deprecated', 'description', 'examples', 'readOnly', 'title', 'writeOnly'];

export function unstatable(label: string, reason: string, mend: string): FieldError {
  return badDeclaration(`${label} cannot be stated for structuredOutput: ${reason}. ${mend}.`);
}

export function namesNull(schema: JsonSchema): boolean {
  return partNamesNull(new SchemaPart(schema));
}

/** The keywords for an object that has all these keys and no other. */
export function closedTo(keys: readonly string[]): JsonSchema {
  return { required: keys, additionalProperties: false };
}

/** An optional flattened class is left out by `null` for all its keys. No key can depend on the others. */
export function mayAllBeNull(properties: [string, JsonSchema][], label: string): [string, JsonSchema][] {
  if (properties.length > 1 && !properties.every(([, schema]) => namesNull(schema)))
    throw unstatable(
      label,
      'it is flattened and optional, but some of its keys are required',
      'Nest it, or make it required',
    );
  return properties.map(([key, schema]) => [
    key,
    namesNull(schema) ? schema : { anyOf: [schema, { type: 'null' }] },
  ]);
}

/** As `structuredSchema`, for the whole input, which must be one object. */
export function structuredRoot(schema: JsonSchema, label: string, visitor: Visitor): JsonSchema {
  const root = structuredSchema(schema, label, visitor);
  if (visitor.definitions.resolve(root).type === 'object') return root;
  throw unstatable(
    label,
    'the root must be one class, and no list or union',
    'Put it into a field of a class',
  );
}

/** A field's schema in the terms of the strict modes, or `BAD_DECLARATION`. What it refers to is not looked into. */
export function structuredSchema(given: JsonSchema, label: string, visitor: Visitor): JsonSchema {
  const schema = withPlainUnions(withKnownFormat(without(given, ...DROPPED)));
  const closed = schema.type === 'object' || 'properties' in schema ? closeObject(schema, label) : schema;
  checkKeywords(closed, label, visitor);
  if ('$ref' in closed && Object.keys(closed).length > 1)
    return { anyOf: [{ $ref: closed.$ref }], ...without(closed, '$ref') };
  return mapInnerSchemas(closed, (inner, [keyword]) =>
    keyword === 'additionalProperties' ? inner : structuredSchema(asObject(inner), label, visitor),
  );
}

/** Another format is told in words, unless a pattern stands beside it, as for a `url`. */
function withKnownFormat(schema: JsonSchema): JsonSchema {
  const { format, pattern, description } = schema;
  if (typeof format !== 'string' || FORMATS.includes(format)) return schema;
  const words = `${typeof description === 'string' ? `${description}\n\n` : ''}Format: ${format}`;
  return { ...without(schema, 'format'), ...(pattern === undefined && { description: words }) };
}

/** `anyOf` is the one way to combine schemas. */
function withPlainUnions(schema: JsonSchema): JsonSchema {
  const { type, oneOf, allOf } = schema;
  const checks = without(schema, ...ANNOTATIONS);
  const annotations = without(schema, ...Object.keys(checks));
  if (Array.isArray(allOf) && allOf.length === 1 && Object.keys(checks).length === 1)
    return { anyOf: allOf, ...annotations };
  if (oneOf && !('anyOf' in schema)) return withPlainUnions({ ...without(schema, 'oneOf'), anyOf: oneOf });
  // An object that lists no keys would be closed to all those of its variants.
  if ('anyOf' in schema)
    return type === 'object' && !('properties' in schema) ? without(schema, 'type') : schema;
  // Anthropic's helper sends no `items` beside a list of types.
  if (!Array.isArray(type) || !type.some((each) => each === 'array' || each === 'object')) return schema;
  const anyOf = type.map((each: unknown) => ({ ...(each !== 'null' && checks), type: each }));
  return { anyOf, ...annotations };
}

/** For an object that someone else's schema describes, or a record. */
function closeObject(schema: JsonSchema, label: string): JsonSchema {
  const { properties = {}, required = [], additionalProperties } = schema;
  const keys = Object.keys(properties as object);
  const needed = required as string[];
  if ((keys.length === 0 && additionalProperties !== false) || needed.some((key) => !keys.includes(key)))
    throw unstatable(
      label,
      'its keys are not known beforehand',
      'Use a list of a class that has the key as a field',
    );
  for (const [key, inner] of Object.entries(properties as JsonSchema)) {
    if (!needed.includes(key) && !(isPlainObject(inner) && namesNull(inner)))
      throw unstatable(
        label,
        `its schema has the optional key ${show(key)}, which refuses null`,
        'Make that key nullable, or use a class',
      );
  }
  return { ...schema, properties, ...closedTo(keys) };
}

function checkKeywords(schema: JsonSchema, label: string, { outsideRefs }: Visitor): void {
  const has = (keyword: string): boolean => keyword in schema;
  const keyword = UNSTATABLE.find(has) ?? (has('anyOf') ? ['oneOf', 'properties'].find(has) : undefined);
  if (keyword === 'allOf' && has('pattern'))
    throw unstatable(label, 'it has two patterns', "Keep one; the format 'url' is a pattern too");
  if (keyword !== undefined)
    throw unstatable(label, `its JSON Schema needs the keyword ${keyword}`, 'Give it a simpler type');
  if (
    has('$ref') &&
    (outsideRefs.has(schema.$ref as string) || Object.keys(without(schema, ...ANNOTATIONS)).length > 1)
  )
    throw unstatable(
      label,
      'its JSON Schema refers to another document, or has conditions beside a $ref',
      'Write it out in full',
    );
  if (!['type', 'enum', 'const', 'anyOf', '$ref'].some(has) || (schema.type === 'array' && !has('items')))
    throw unstatable(label, 'it may hold any JSON', 'Give it a type, or a jsonSchema that has one');
}
