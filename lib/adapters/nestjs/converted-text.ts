// With `transform`, ValidationPipe makes a number or a boolean of a named query or route parameter, and so `false` of
// "banana". A later pipe with `as` needs the text, and a primitive has no identity to look that up by.
import type { ArgumentMetadata } from '@nestjs/common';
import { badDeclaration } from '../../registry/field-error.js';

/** The parameters whose text a `FieldsValidationPipe` has converted. */
const converted = new Set<string>();

export function noteConverted(parameter: ArgumentMetadata): void {
  converted.add(keyOf(parameter));
}

/** Throws `BAD_DECLARATION` if a pipe that is to read this parameter's text gets what was made of it. */
export function checkUnconverted(value: unknown, parameter: ArgumentMetadata): void {
  if ((typeof value !== 'number' && typeof value !== 'boolean') || !converted.has(keyOf(parameter))) return;
  const decorator = parameter.type === 'query' ? 'Query' : 'Param';
  throw badDeclaration(
    `@${decorator}('${String(parameter.data)}') has a pipe with as, but a FieldsValidationPipe with transform has converted its text unchecked. Make it a field of a class, and take that with @${decorator}().`,
  );
}

function keyOf({ type, data, metatype }: ArgumentMetadata): string {
  return `${type} ${String(metatype?.name)} ${String(data)}`;
}
