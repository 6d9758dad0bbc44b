import { kindOf } from '../../reflect/value-kind.js';
import { defineValue, isObject, isPlainObject, type Properties } from '../../registry/classes.js';
import { FieldError } from '../../registry/field-error.js';
import { show } from '../../registry/messages.js';
import { decodeElement, type Convert, type Converter } from './converter.js';
import { FAILED, type Failed, type Run } from '../run.js';

/** Whether input can stand for an object with named values. Database rows and `process.env` have classes of their own. */
export function isRecord(plain: unknown): plain is Properties {
  return (
    isObject(plain) &&
    (plain.constructor === Object || Object.prototype.toString.call(plain) === '[object Object]')
  );
}

/** Adds a key to a fresh object. Assignment would run the `__proto__` setter. */
export function put(record: Properties, key: string, value: unknown): void {
  if (key === '__proto__') defineValue(record, key, value);
  else record[key] = value;
}

/** Converts each value of an object, and leaves out `undefined`. */
export function mapValues(
  source: Properties,
  convert: Convert,
  run: Run,
  depth: number,
): Properties | Failed {
  if (!run.enter(source, depth)) return FAILED;
  const failures = run.failures;
  const result: Properties = {};
  for (const key of Object.keys(source)) {
    const value = source[key];
    if (value === undefined) continue;
    const converted = value === null ? null : convert(value, run, depth + 1);
    if (converted !== FAILED) put(result, key, converted);
    else run.under(depth, key);
    if (run.isStopped) break;
  }
  return run.failures === failures ? result : FAILED;
}

/** Writes a `Map` as an object. */
export function encodeMap(
  map: ReadonlyMap<unknown, unknown>,
  keys: Convert,
  values: Convert,
  run: Run,
  depth: number,
): unknown {
  if (!run.enter(map, depth)) return FAILED;
  const result: Properties = {};
  for (const [key, value] of map) {
    if (value === undefined) continue;
    const plainKey = key === null || key === undefined ? key : keys(key, run, depth + 1);
    if (plainKey === FAILED) return run.under(depth, '(key)');
    if (typeof plainKey !== 'string' && typeof plainKey !== 'number' && typeof plainKey !== 'boolean') {
      return run.fail(
        depth,
        'has a key that cannot be written as text; give mapOf a codec for its keys',
        `: ${show(key)}`,
      );
    }
    const text = String(plainKey);
    if (Object.hasOwn(result, text)) {
      return run.fail(depth, 'has two keys with the same text; use keys of one type', `: ${show(text)}`);
    }
    const plain = value === null ? null : values(value, run, depth + 1);
    if (plain === FAILED) return run.under(depth, text);
    put(result, text, plain);
  }
  return result;
}

export function setConverter(list: Converter, encodeAny: Convert): Converter {
  return {
    decode(plain, run, depth) {
      const members = list.decode(plain, run, depth);
      return members === FAILED ? FAILED : new Set(members as unknown[]);
    },
    encode: (value, run, depth) =>
      kindOf(value) === 'set'
        ? list.encode([...(value as Set<unknown>)], run, depth)
        : encodeAny(value, run, depth),
    checkDecodable: (label, seen) => list.checkDecodable?.(label, seen),
  };
}

export function recordConverter(element: Converter, encodeAny: Convert): Converter {
  // Looked up on each call, since a class's converter replaces its loops.
  const decode: Convert = (plain, run, depth) => element.decode(plain, run, depth);
  const encode: Convert = (value, run, depth) => element.encode(value, run, depth);
  return {
    decode: (plain, run, depth) =>
      isRecord(plain) ? mapValues(plain, decode, run, depth) : run.expected(depth, 'an object', plain),
    encode: (value, run, depth) =>
      isPlainObject(value) ? mapValues(value, encode, run, depth) : encodeAny(value, run, depth),
    checkDecodable: (label, seen) => element.checkDecodable?.(label, seen),
  };
}

export function mapConverter(
  element: Converter,
  key: Converter,
  encodeAny: Convert,
  label: string,
): Converter {
  const { fromKey } = key;
  if (!fromKey) {
    throw new FieldError(
      'BAD_DECLARATION',
      `${label} is a map whose keys cannot be text. Use String, Number, Boolean, BigInt, Date, an enum or a codec.`,
    );
  }
  const encode: Convert = (value, run, depth) => element.encode(value, run, depth);
  return {
    decode(plain, run, depth) {
      if (!isRecord(plain)) return run.expected(depth, 'an object', plain);
      if (!run.enter(plain, depth)) return FAILED;
      const failures = run.failures;
      const map = new Map<unknown, unknown>();
      for (const text of Object.keys(plain)) {
        if (plain[text] === undefined) continue;
        let mapKey = key.decode(fromKey(text), run, depth + 1);
        if (map.has(mapKey))
          mapKey = run.fail(depth + 1, 'is the same key as an earlier one; keep one of them');
        const value = decodeElement(element, plain[text], run, depth + 1);
        if (mapKey !== FAILED && value !== FAILED) map.set(mapKey, value);
        else run.under(depth, text);
        if (run.isStopped) break;
      }
      return run.failures === failures ? map : FAILED;
    },
    encode: (value, run, depth) =>
      kindOf(value) === 'map'
        ? encodeMap(value as Map<unknown, unknown>, key.encode, encode, run, depth)
        : encodeAny(value, run, depth),
    checkDecodable: (at, seen) => element.checkDecodable?.(at, seen),
  };
}
