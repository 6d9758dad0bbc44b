import { isPlainObject, isRecord, type Properties } from '../../language/objects.js';
import { put } from '../../language/properties.js';
import { show } from '../../language/wording.js';
import { layoutOf } from '../../registry/layout.js';
import { kindOf } from '../../types/value-kind.js';
import { collect } from '../drafts/draft.js';
import { FAILED, type Run } from '../run.js';
import { asForElement, decodeElement, encodeElement, type Converter, type Converters } from './converter.js';
import { hasToJson } from './to-json.js';

/** Bounds the look into a collection that holds itself. */
const DEEPEST_LOOK = 8;

/** For `recordOf`. */
export function recordConverter(element: Converter, converters: Converters): Converter {
  return {
    decode: (plain, run, depth) =>
      isRecord(plain) ? decodeRecord(plain, element, run, depth) : run.expected(depth, 'an object', plain),
    encode: (value, run, depth) =>
      isPlainObject(value) && !hasToJson(value)
        ? encodeRecord(value, element, run, depth)
        : converters.encodeMisfit(value, 'an object', element, run, depth),
    ...asForElement(element),
  };
}

/** Decodes each value of an object, and leaves out `undefined`. */
export function decodeRecord(plain: Properties, element: Converter, run: Run, depth: number): unknown {
  if (!run.enter(plain, depth)) return FAILED;
  const failures = run.failures;
  const result: Properties = {};
  for (const key of Object.keys(plain)) {
    const given = plain[key];
    if (given === undefined) continue;
    const value = decodeElement(element, given, run, depth + 1);
    if (value !== FAILED) put(result, key, value);
    else run.under(depth, key);
    if (run.isStopped) break;
  }
  if (run.failures !== failures) return FAILED;
  if (!run.isDrafting) return result;
  const keys = Object.keys(result);
  const assemble = (values: unknown[]): unknown =>
    Object.fromEntries(keys.map((key, index) => [key, values[index]]));
  return collect(Object.values(result), assemble, run, depth, keys);
}

/** Encodes each value of an object, and leaves out `undefined`. */
export function encodeRecord(record: Properties, element: Converter, run: Run, depth: number): unknown {
  if (!run.enter(record, depth)) return FAILED;
  const result: Properties = {};
  for (const key of Object.keys(record)) {
    let value: unknown;
    try {
      value = record[key];
    } catch (error) {
      run.threw(depth + 1, 'its getter', error);
      return run.under(depth, key);
    }
    if (value === undefined) continue;
    const plain = encodeEntry(key, value, element, run, depth);
    if (plain === FAILED) return FAILED;
    put(result, key, plain);
  }
  return result;
}

/** Encodes the value under one key of a record or a map at this depth. */
export function encodeEntry(
  key: string,
  value: unknown,
  element: Converter,
  run: Run,
  depth: number,
): unknown {
  // One object in the place of a record of them would have its fields written as entries, the hidden ones too.
  if (element.hides?.(key) === true && !isMadeOfInstances(value)) {
    return run.fail(
      depth,
      `has the key ${show(key)}, the name of a hidden field of its elements, so it looks like one element; hold instances in it`,
    );
  }
  const plain = encodeElement(element, value, run, depth + 1);
  return plain === FAILED ? run.under(depth, key) : plain;
}

/** Whether all that it holds is in instances that declare their fields, and so hide their own. */
function isMadeOfInstances(value: unknown, level = 0): boolean {
  const kind = kindOf(value);
  if (kind === 'primitive') return value === null || value === undefined;
  if (kind === 'instance') return layoutOf(value).instanceFields.length > 0;
  if (kind === 'date' || kind === 'enum' || level === DEEPEST_LOOK) return false;
  const held = kind === 'plain' ? Object.values(value as object) : [...(value as Set<unknown>).values()];
  return held.every((each) => isMadeOfInstances(each, level + 1));
}
