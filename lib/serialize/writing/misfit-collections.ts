// Values that are not what their type says: an ORM's collection for a list, an array for a set, a row for an instance.
// Writing them by what they are would pass the declared class by, and with it its `encode: false`.
import { ItemMap } from '../../items/item-map.js';
import { isObject, isPlainObject } from '../../language/objects.js';
import { kindOf } from '../../types/value-kind.js';
import type { Run } from '../call/run.js';
import type { Converters } from '../plan/class-loops.js';
import type { Convert, Converter } from '../plan/converter.js';
import { anyKeys } from '../plan/key-converter.js';
import { isReiterable, writeMismatch } from './choose-writing.js';
import { encodeMap, encodeRecord } from './entries.js';
import { encodeByToJson, hasToJson } from './to-json.js';

/** Under strict rules the value must still come out in the type's form. */
export function encodeMisfit(
  value: unknown,
  form: Form,
  element: Converter,
  converters: Converters,
  run: Run,
  depth: number,
): unknown {
  const allows = (other: Form): boolean => other === form || !converters.isStrict;
  if (!isObject(value)) return writeMismatch(value, form, converters, run, depth);
  if (!converters.findLoops(value) && hasToJson(value)) {
    const again: Convert = (plain, _, at) => encodeMisfit(plain, form, element, converters, run, at);
    return encodeByToJson(value, again, run, depth);
  }
  if (kindOf(value) === 'map' || value instanceof ItemMap) {
    if (allows('an object'))
      return encodeMap(
        value as Map<unknown, unknown>,
        anyKeys(converters.any),
        element,
        converters,
        run,
        depth,
      );
  } else if (isReiterable(value)) {
    if (allows('an array')) return converters.listOf(element).encode([...value], run, depth);
  } else if (isPlainObject(value) && allows('an object')) {
    const holdsObjects = Object.values(value).every((each) => typeof each === 'object');
    if (holdsObjects || converters.isStrict) return encodeRecord(value, element, converters, run, depth);
  }
  return converters.isStrict
    ? writeMismatch(value, form, converters, run, depth)
    : element.encode(value, run, depth);
}

/** How a collection looks in plain data. */
export type Form = 'an array' | 'an object';
