import { findEntryOf, plainId } from '../../items/constants.js';
import type { Enum } from '../../items/enum.js';
import { getOrAdd } from '../../language/maps.js';
import { isJsonPrimitive, isObject, isPlainObject, type Properties } from '../../language/objects.js';
import { show } from '../../registry/field-error.js';
import { kindOf } from '../../types/value-kind.js';
import { wrongType } from '../call/issues.js';
import type { Run } from '../call/run.js';
import type { ClassLoops, Converters } from '../plan/class-loops.js';
import { converterWith, type Convert, type Converter } from '../plan/converter.js';
import { ANY_TRAITS } from '../plan/type-traits.js';
import { EntryWriter } from '../writing/entries.js';
import { encodeByToJson, hasToJson } from '../writing/to-json.js';
import { listConverter } from './list.js';
import { decodeRecord } from './record.js';
import { encodeDate } from './scalars.js';

/** The converter for `Object`: reads any JSON as a copy, and writes any value by what it is at run time. */
export function anyConverter(converters: Converters): Converter {
  const decode: Convert = (plain, run, depth) => {
    if (isJsonPrimitive(plain)) return plain;
    if (Array.isArray(plain)) return list.decode(plain, run, depth);
    return isPlainObject(plain)
      ? decodeRecord(plain, converter, run, depth)
      : run.expected(depth, wrongType('json'), 'a JSON value', plain);
  };

  /** Most arrays hold one class, so each class gets a list that tries its loop first. */
  const expecting = new WeakMap<ClassLoops, Converter>();
  const encodeArray: Convert = (array, run, depth) => {
    const loops = converters.findLoops((array as unknown[])[0]);
    if (!loops) return list.encode(array, run, depth);
    const fit = (): Converter => listConverter({ ...converter, shortcut: loops }, converters);
    return getOrAdd(expecting, loops, fit).encode(array, run, depth);
  };

  const encode: Convert = (value, run, depth) => {
    if (!isObject(value)) return encodePrimitive(value, run, depth);
    const loops = converters.findLoops(value);
    if (loops) return loops.writer()(value, run, depth);
    if (hasToJson(value)) return encodeByToJson(value, encode, run, depth);
    switch (kindOf(value)) {
      case 'array':
        return encodeArray(value, run, depth);
      case 'set':
        return encodeArray([...(value as Set<unknown>)], run, depth);
      case 'map':
        return entries.writeMap(value as Map<unknown, unknown>, run, depth);
      case 'date':
        return encodeDate(value as Date, run, depth);
      case 'enum':
        return encodeConstant(value as Enum, run, depth);
      case 'plain':
        return entries.writeRecord(value as Properties, run, depth);
      default:
        return run.fail(
          depth,
          `is ${show(value)}, which declares no fields; add @Field, a toJSON of its own or a codec`,
        );
    }
  };

  const converter = converterWith({ decode, encode }, ANY_TRAITS);
  const list = listConverter(converter, converters);
  const entries = new EntryWriter(converter, converters);
  return converter;
}

function encodePrimitive(value: unknown, run: Run, depth: number): unknown {
  if (isJsonPrimitive(value)) return value;
  if (typeof value === 'bigint') return String(value);
  const what = typeof value === 'number' ? String(value) : `a ${typeof value}`;
  return run.fail(
    depth,
    `is ${what}, which JSON cannot hold; set it to null, make it transient or give it a codec`,
  );
}

function encodeConstant(constant: Enum, run: Run, depth: number): unknown {
  const entry = findEntryOf(constant);
  return entry
    ? plainId(entry.id)
    : run.fail(depth, `is ${show(constant)} but none of its constants; keep it in a static @ItemId field`);
}
