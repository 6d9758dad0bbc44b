import { FieldError } from '../../registry/field-error.js';
import type { Convert, Converter } from '../plan/converter.js';

/** Can write whatever it meets, but will not guess what to read. */
export function untypedConverter(encode: Convert): Converter {
  const checkDecodable = (label: string): never => {
    const name = label.slice(label.indexOf('.') + 1);
    throw new FieldError(
      'BAD_DECLARATION',
      `${label} has no type to decode it by. Write @Field(String) ${name}, with its real type in place of String: ` +
        'Number, Boolean, Date, a class, [Type], setOf(Type), mapOf(Type), or Object for any JSON.',
    );
  };
  return { encode, checkDecodable, decode: () => checkDecodable('The input') };
}
