import { jsonSchemaOf } from 'declared-fields/serialize';

/** The schema of a random model, or `undefined` if it is refused for a reason that such a model can give. */
export function findStructuredSchema(type, options) {
  try {
    return jsonSchemaOf(type, { ...options, structuredOutput: true });
  } catch (error) {
    const isExpected =
      /^\w+\.\S+ cannot be stated.*(not known beforehand|any JSON|partial class|flattened and optional)/;
    if (error.code === 'BAD_DECLARATION' && isExpected.test(error.message)) return undefined;
    throw error;
  }
}

const BY_FORMAT = {
  'date-time': '2026-04-03T09:30:00Z',
  date: '2024-02-29',
  email: 'a@example.com',
  uuid: '123e4567-e89b-42d3-a456-426614174000',
};
const TEXTS = ['', 'a', '12', 'abc', 'long enough', 'https://example.com'];

/** A reply as a language model might give it, knowing only the JSON Schema. */
export function replyTo(document, dice, schema = document) {
  const inner = (each) => replyTo(document, dice, each);
  const { $ref, anyOf, format, pattern = '', minLength = 0, maxLength = Infinity } = schema;
  const { minimum = -Infinity, maximum = Infinity, minItems = 0, maxItems = 2 } = schema;
  if ($ref)
    return inner(
      $ref
        .split('/')
        .slice(1)
        .reduce((at, key) => at[key], document),
    );
  if (anyOf) return inner(dice.pick(...anyOf));
  if (schema.enum) return dice.pick(...schema.enum);
  const fits = (text) =>
    text.length >= minLength && text.length <= maxLength && new RegExp(pattern, 'u').test(text);
  const number = () => dice.pick(...[0, 1, 2].filter((each) => each >= minimum && each <= maximum));
  return {
    null: () => null,
    boolean: () => dice.oneIn(2),
    number,
    integer: number,
    string: () => BY_FORMAT[format] ?? dice.pick(...TEXTS.filter(fits)),
    array: () => Array.from({ length: dice.pick(minItems, maxItems) }, () => inner(schema.items)),
    object: () => Object.fromEntries(schema.required.map((key) => [key, inner(schema.properties[key])])),
  }[dice.pick(...[schema.type].flat())]();
}
