// Values that are not what their type says: an ORM's collection for a list, an array for a set, a row for an instance.
// Writing them by what they are would pass the declared class by, and with it its `encode: false`.
import { kindOf } from '../../reflect/value-kind.js';
import { isObject, isPlainObject, type Properties } from '../../registry/classes.js';
import type { Classes } from '../classes/class-loops.js';
import type { Run } from '../run.js';
import type { Convert, Converter } from './converter.js';
import { encodeMap } from './map.js';
import { encodeRecord } from './record.js';
import { encodeByToJson, hasToJson } from './to-json.js';

export function encodeMisfit(
  value: unknown,
  element: Converter,
  classes: Classes,
  run: Run,
  depth: number,
): unknown {
  if (!isObject(value)) return classes.encodeAny(value, run, depth);
  if (!classes.findLoops(value) && hasToJson(value)) {
    const again: Convert = (plain, _, at) => encodeMisfit(plain, element, classes, run, at);
    return encodeByToJson(value, again, run, depth);
  }
  if (kindOf(value) === 'map') {
    const keys = classes.converterOf(Object, '');
    return encodeMap(value as Map<unknown, unknown>, keys, element, run, depth);
  }
  if (isCollection(value)) return classes.listOf(element).encode([...value], run, depth);
  return isPlainObject(value) && Object.values(value).every((each) => typeof each === 'object')
    ? encodeRecord(value, element, run, depth)
    : element.encode(value, run, depth);
}

/** Whether it can be iterated without being used up. */
export function isCollection(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value && typeof (value as Properties).next !== 'function';
}
