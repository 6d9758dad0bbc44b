import type { FieldType } from '../registry/field-type.js';
import { describe, type TypeDescription } from '../types/describe-type.js';

/**
 * What a type contains, or `undefined` if there is none or its arrow functions cannot be called yet.
 * For the calls that also work on fields without a type.
 */
export function findDescription(type: FieldType | undefined): TypeDescription | undefined {
  try {
    return type && describe(type, 'A field');
  } catch {
    return undefined;
  }
}
