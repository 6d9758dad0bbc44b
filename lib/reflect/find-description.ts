import type { FieldType } from '../registry/field-type.js';
import { describe, type TypeDescription } from '../types/describe-type.js';

/**
 * What a type contains besides `null`, or `undefined` if there is none or its arrow functions cannot be called yet.
 * For the calls that also work on fields without a type.
 */
export function findDescription(
  type: FieldType | undefined,
): Exclude<TypeDescription, { kind: 'nullable' }> | undefined {
  try {
    const description = type && describe(type, 'A field');
    return description?.kind === 'nullable' ? findDescription(description.element) : description;
  } catch {
    return undefined;
  }
}
