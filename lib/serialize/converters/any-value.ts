import { findEntryOf, plainId, type Enum } from '../../items/enum.js';
import { kindOf } from '../../reflect/value-kind.js';
import { isJsonPrimitive, isObject, isPlainObject, type Properties } from '../../registry/classes.js';
import { show } from '../../registry/messages.js';
import type { Classes, ClassLoops } from '../classes/class-loops.js';
import { FAILED, type Run } from '../run.js';
import { callUser } from '../users-code.js';
import type { Convert, Converter } from './converter.js';
import { listConverter } from './list.js';
import { encodeMap } from './map.js';
import { mapValues } from './record.js';
import { encodeDate } from './scalars.js';

/** The objects whose `toJSON` is running. One that calls `toPlain(this)` without declared fields would never end. */
const insideToJson = new Set<object>();

/** The converter for `Object`: reads any JSON as a copy, and writes any value by what it is at run time. */
export function anyConverter(classes: Classes): Converter {
  const decode: Convert = (plain, run, depth) => {
    if (isJsonPrimitive(plain)) return plain;
    if (Array.isArray(plain)) return list.decode(plain, run, depth);
    return isPlainObject(plain)
      ? mapValues(plain, decode, run, depth)
      : run.expected(depth, 'a JSON value', plain);
  };

  /** Most arrays hold one class, so each class gets a list that tries its loop first. */
  const expecting = new WeakMap<ClassLoops, Converter>();
  const encodeArray: Convert = (array, run, depth) => {
    const loops = classes.findLoops((array as unknown[])[0]);
    if (!loops) return list.encode(array, run, depth);
    let fitted = expecting.get(loops);
    if (!fitted) expecting.set(loops, (fitted = listConverter({ decode, encode, shortcut: loops }, encode)));
    return fitted.encode(array, run, depth);
  };

  const encode: Convert = (value, run, depth) => {
    if (!isObject(value)) return encodePrimitive(value, run, depth);
    const loops = classes.findLoops(value);
    if (loops) return loops.writer()(value, run, depth);
    switch (kindOf(value)) {
      case 'array':
        return encodeArray(value, run, depth);
      case 'set':
        return encodeArray([...(value as Set<unknown>)], run, depth);
      case 'map':
        return encodeMap(value as Map<unknown, unknown>, encode, encode, run, depth);
      case 'date':
        return encodeDate(value as Date, run, depth);
      case 'enum':
        return encodeConstant(value as Enum, run, depth);
      default:
        return isPlainObject(value) && typeof value.toJSON !== 'function'
          ? mapValues(value, encode, run, depth)
          : encodeByToJson(value as Properties, encode, run, depth);
    }
  };

  const converter = { decode, encode };
  const list: Converter = listConverter(converter, encode);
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

function encodeByToJson(value: Properties, encode: Convert, run: Run, depth: number): unknown {
  const { toJSON } = value;
  if (typeof toJSON !== 'function' || insideToJson.has(value)) {
    return run.fail(
      depth,
      `is ${show(value)}, which declares no fields; add @Field, a toJSON of its own or a codec`,
    );
  }
  if (!run.enter(value, depth)) return FAILED;
  let plain: unknown;
  insideToJson.add(value);
  try {
    plain = callUser('its toJSON', (self): unknown => toJSON.call(self), value, run, depth);
  } finally {
    insideToJson.delete(value);
  }
  return encodeResult(
    plain,
    'its toJSON',
    encode,
    run,
    isObject(plain) && 'toJSON' in plain ? depth + 1 : depth,
  );
}

/** Writes what the user's code gave in a value's place. */
export function encodeResult(plain: unknown, who: string, encode: Convert, run: Run, depth: number): unknown {
  if (plain === undefined) return run.fail(depth, `got undefined from ${who}; return a value, or null`);
  return plain === null || plain === FAILED ? plain : encode(plain, run, depth);
}
