// Values that are not what their type says: an ORM's collection for a list, an array for a set, a row for an instance.
// Writing them by what they are would pass the declared class by, and with it its `encode: false`.

import { findItems } from '../../items/item-map-state.js';
import { isObject, isPlainObject } from '../../language/objects.js';
import { kindOf } from '../../types/value-kind.js';
import type { Converters } from '../plan/class-loops.js';
import type { Convert, Converter } from '../plan/converter.js';
import { checksKinds, isReiterable, mismatchWriter } from './choose-writing.js';
import { EntryWriter } from './entries.js';
import { encodeByToJson, hasToJson } from './to-json.js';

/** Under strict rules the value must still come out in the type's form. */
export function misfitWriter(form: Form, element: Converter, converters: Converters): Convert {
  const mismatch = mismatchWriter(form, converters, element.traits.classes);
  const entries = new EntryWriter(element, converters);
  const write: Convert = (value, run, depth) => {
    if (!isObject(value)) return mismatch(value, run, depth);
    if (!converters.findLoops(value) && hasToJson(value)) return encodeByToJson(value, write, run, depth);
    const isStrict = checksKinds(converters, run);
    const allows = (other: Form): boolean => other === form || !isStrict;
    if (kindOf(value) === 'map' || findItems(value)) {
      if (allows('an object')) return entries.writeMap(value as Map<unknown, unknown>, run, depth);
    } else if (isReiterable(value)) {
      if (allows('an array')) return converters.listOf(element).encode([...value], run, depth);
    } else if (isPlainObject(value) && allows('an object')) {
      const holdsObjects = Object.values(value).every((each) => typeof each === 'object');
      if (holdsObjects || isStrict) return entries.writeRecord(value, run, depth);
    }
    return (isStrict ? mismatch : element.encode)(value, run, depth);
  };
  return write;
}

/** How a collection looks in plain data. */
export type Form = 'an array' | 'an object';
