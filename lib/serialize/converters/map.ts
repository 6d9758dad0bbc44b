import { isRecord, type Properties } from '../../language/objects.js';
import { put } from '../../language/properties.js';
import { show } from '../../language/wording.js';
import { FieldError } from '../../registry/field-error.js';
import { kindOf } from '../../types/value-kind.js';
import { collect } from '../drafts/draft.js';
import { FAILED, type Run } from '../run.js';
import { booleanFromKey, numberFromKey } from '../text/map-keys.js';
import { asForElement, decodeElement, encodeElement, type Converter, type Converters } from './converter.js';
import { encodeEntry } from './record.js';
import { hasToJson } from './to-json.js';

export function mapConverter(
  element: Converter,
  key: Converter,
  converters: Converters,
  label: string,
): Converter {
  if (!key.fromKey) {
    throw new FieldError(
      'BAD_DECLARATION',
      `${label} is a map whose keys cannot be text. Use String, Number, Boolean, BigInt, Date, an enum or a codec.`,
    );
  }
  return {
    decode(plain, run, depth) {
      if (!isRecord(plain)) return run.expected(depth, 'an object', plain);
      if (!run.enter(plain, depth)) return FAILED;
      const failures = run.failures;
      const map = new Map<unknown, unknown>();
      const texts = Object.keys(plain).filter((text) => plain[text] !== undefined);
      for (const text of texts) {
        let mapKey = decodeKey(key, text, run, depth + 1);
        if (map.has(mapKey))
          mapKey = run.fail(depth + 1, 'is the same key as an earlier one; keep one of them');
        const value = decodeElement(element, plain[text], run, depth + 1);
        if (mapKey !== FAILED && value !== FAILED) map.set(mapKey, value);
        else run.under(depth, text);
        if (run.isStopped) break;
      }
      if (run.failures !== failures) return FAILED;
      if (!run.isDrafting) return map;
      const assemble = (values: unknown[]): unknown =>
        new Map([...map.keys()].map((each, index) => [each, values[index]]));
      return collect([...map.values()], assemble, run, depth, texts);
    },
    encode: (value, run, depth) =>
      kindOf(value) === 'map' && !hasToJson(value as object)
        ? encodeMap(value as Map<unknown, unknown>, key, element, run, depth)
        : converters.encodeMisfit(value, 'an object', element, run, depth),
    ...asForElement(element),
  };
}

/** Writes a `Map` as an object. */
export function encodeMap(
  map: ReadonlyMap<unknown, unknown>,
  keys: Converter,
  values: Converter,
  run: Run,
  depth: number,
): unknown {
  if (!run.enter(map, depth)) return FAILED;
  const result: Properties = {};
  for (const [key, value] of map) {
    if (value === undefined) continue;
    const plainKey = key === null || key === undefined ? key : keys.encode(key, run, depth + 1);
    if (plainKey === FAILED) return run.under(depth, '(key)');
    if (typeof plainKey !== 'string' && typeof plainKey !== 'number' && typeof plainKey !== 'boolean') {
      return run.fail(
        depth,
        'has a key that cannot be written as text; give mapOf a codec for its keys',
        `: ${show(key)}`,
      );
    }
    const text = String(plainKey);
    if (keys.isOpaque === true && text !== plainKey && !readsBack(keys, plainKey, run, depth + 1)) {
      return run.fail(
        depth,
        `has a key that its codec writes as a ${typeof plainKey} and would read back changed, since a key is text; let encode return text, or let decode convert it`,
      );
    }
    if (Object.hasOwn(result, text)) {
      return run.fail(depth, 'has two keys with the same text; use keys of one type', `: ${show(text)}`);
    }
    const plain = encodeEntry(text, value, values, run, depth);
    if (plain === FAILED) return FAILED;
    put(result, text, plain);
  }
  return result;
}

function decodeKey(keys: Converter, text: string, run: Run, depth: number): unknown {
  if (keys.isOpaque !== true) return keys.decode(keys.fromKey?.(text), run, depth);
  // A codec that refuses the text may have written the number or the boolean that it spells.
  for (const reading of new Set([text, numberFromKey(text), booleanFromKey(text)])) {
    const key = run.attempt(() => keys.decode(reading, run, depth));
    if (key !== FAILED) return key;
  }
  return keys.decode(text, run, depth);
}

function readsBack(keys: Converter, plainKey: number | boolean | string, run: Run, depth: number): boolean {
  const key = run.attempt(() => decodeKey(keys, String(plainKey), run, depth));
  // A codec that only writes refuses loudly enough when it is asked to read.
  return key === FAILED || run.attempt(() => encodeElement(keys, key, run, depth)) === plainKey;
}
