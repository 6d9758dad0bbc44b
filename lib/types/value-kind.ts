import { isObject, isPlainObject } from '../language/objects.js';
import { sharedSymbol } from '../registry/shared-state.js';

/** On the prototype of `Enum`, in every installed copy. */
export const ENUM_BRAND = sharedSymbol('enum');

/** The kinds of value that are compared and serialized in their own way. Functions count as primitive. */
export type ValueKind = 'primitive' | 'array' | 'plain' | 'date' | 'map' | 'set' | 'enum' | 'instance';

export function kindOf(value: unknown): ValueKind {
  if (!isObject(value)) return 'primitive';
  if (Array.isArray(value)) return 'array';
  if (isPlainObject(value)) return 'plain';
  if (ENUM_BRAND in value) return 'enum';
  // By tag, because `instanceof` fails for another realm's values, as under Jest.
  switch (Object.prototype.toString.call(value)) {
    case '[object Date]':
      return 'date';
    case '[object Map]':
      return 'map';
    case '[object Set]':
      return 'set';
    default:
      return 'instance';
  }
}
