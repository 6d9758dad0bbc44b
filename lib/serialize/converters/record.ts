import { isPlainObject, isRecord, put, type Properties } from '../../language/objects.js';
import { wrongType } from '../call/issues.js';
import { FAILED, type Run } from '../call/run.js';
import type { Converters } from '../plan/class-loops.js';
import { decodeElement, type Conversions, type Converter } from '../plan/converter.js';
import { collect } from '../reading/draft.js';
import { EntryWriter } from '../writing/entries.js';
import { misfitWriter } from '../writing/misfit-collections.js';
import { hasToJson } from '../writing/to-json.js';

/** For `recordOf`. */
export function recordConversions(element: Converter, converters: Converters): Conversions {
  const entries = new EntryWriter(element, converters);
  const misfit = misfitWriter('an object', element, converters);
  return {
    decode: (plain, run, depth) =>
      isRecord(plain)
        ? decodeRecord(plain, element, run, depth)
        : run.expected(depth, wrongType('record'), 'an object', plain),
    encode: (value, run, depth) =>
      isPlainObject(value) && !hasToJson(value)
        ? entries.writeRecord(value, run, depth)
        : misfit(value, run, depth),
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
