import { isPlainObject, type Properties } from '../../registry/classes.js';
import { isRecord, put } from '../plain-objects.js';
import { FAILED, type Failed, type Run } from '../run.js';
import type { Convert, Converter } from './converter.js';

export function recordConverter(element: Converter, encodeAny: Convert): Converter {
  const { decode, encode } = element;
  return {
    decode: (plain, run, depth) =>
      isRecord(plain) ? mapValues(plain, decode, run, depth) : run.expected(depth, 'an object', plain),
    encode: (value, run, depth) =>
      isPlainObject(value) ? mapValues(value, encode, run, depth) : encodeAny(value, run, depth),
    checkDecodable: element.checkDecodable,
  };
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
    const value = readProperty(source, key, run, depth + 1);
    if (value === undefined) continue;
    const converted = value === null || value === FAILED ? value : convert(value, run, depth + 1);
    if (converted !== FAILED) put(result, key, converted);
    else run.under(depth, key);
    if (run.isStopped) break;
  }
  return run.failures === failures ? result : FAILED;
}

function readProperty(source: Properties, key: string, run: Run, depth: number): unknown {
  try {
    return source[key];
  } catch (error) {
    return run.threw(depth, 'its getter', error);
  }
}
