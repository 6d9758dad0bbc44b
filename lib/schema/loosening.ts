import { alsoMeeting, without, type JsonSchema } from './json-schema.js';

/**
 * A target leaves out what it cannot say, so that a schema takes more. Under `not`, `if` and `oneOf`, taking more
 * would make the schema around it take less, so that one is loosened in turn.
 * `isLoosened` tells whether anything is left out under one of the schema's keywords.
 */
export function loosenAround(schema: JsonSchema, isLoosened: (keyword: string) => boolean): JsonSchema {
  let loose = schema;
  if (isLoosened('not')) loose = without(loose, 'not');
  if (isLoosened('if')) loose = without(loose, 'if', 'then', 'else');
  if (!isLoosened('oneOf')) return loose;
  const [rest, any] = [without(loose, 'oneOf'), { anyOf: loose.oneOf }];
  return 'anyOf' in rest ? alsoMeeting(rest, any) : { ...rest, ...any };
}
