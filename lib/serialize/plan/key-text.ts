import { FAILED, type Run } from '../call/run.js';
import { booleanFromKey, numberFromKey } from '../text/map-keys.js';
import { encodeElement, type Converter } from './converter.js';

export function decodeKey(keys: Converter, text: string, run: Run, depth: number): unknown {
  if (keys.isOpaque !== true) return keys.decode(keys.fromKey?.(text), run, depth);
  // A codec that refuses the text may have written the number or the boolean that it spells.
  for (const reading of new Set([text, numberFromKey(text), booleanFromKey(text)])) {
    const key = run.attempt(() => keys.decode(reading, run, depth));
    if (key !== FAILED) return key;
  }
  return keys.decode(text, run, depth);
}

export function readsBack(
  keys: Converter,
  plainKey: number | boolean | string,
  run: Run,
  depth: number,
): boolean {
  const key = run.attempt(() => decodeKey(keys, String(plainKey), run, depth));
  // A codec that only writes refuses loudly enough when it is asked to read.
  return key === FAILED || run.attempt(() => encodeElement(keys, key, run, depth)) === plainKey;
}
