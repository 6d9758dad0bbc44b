import { isRecord } from '../../language/objects.js';
import { kindOf } from '../../types/value-kind.js';
import { AMBIGUOUS, wrongType } from '../call/issues.js';
import { FAILED } from '../call/run.js';
import type { Converters } from '../plan/class-loops.js';
import { decodeElement, type Conversions, type Converter } from '../plan/converter.js';
import { decodeKey, type KeyConverter } from '../plan/key-converter.js';
import { collect } from '../reading/draft.js';
import { EntryWriter } from '../writing/entries.js';
import { misfitWriter } from '../writing/misfit-collections.js';
import { hasToJson } from '../writing/to-json.js';

/** For `mapOf`. */
export function mapConversions(element: Converter, key: KeyConverter, converters: Converters): Conversions {
  const entries = new EntryWriter(element, converters, key);
  const misfit = misfitWriter('an object', element, converters);
  return {
    decode(plain, run, depth) {
      if (!isRecord(plain)) return run.expected(depth, wrongType('map'), 'an object', plain);
      if (!run.enter(plain, depth)) return FAILED;
      const failures = run.failures;
      const map = new Map<unknown, unknown>();
      // A map would take two dates of one moment for two keys.
      const ids = new Set<unknown>();
      const texts = Object.keys(plain).filter((text) => plain[text] !== undefined);
      for (const text of texts) {
        let mapKey = decodeKey(key, text, run, depth + 1);
        const id = mapKey instanceof Date ? mapKey.getTime() : mapKey;
        if (ids.has(id))
          mapKey = run.refuse(depth + 1, AMBIGUOUS, 'is the same key as an earlier one; keep one of them');
        const value = decodeElement(element, plain[text], run, depth + 1);
        if (mapKey !== FAILED && value !== FAILED) {
          map.set(mapKey, value);
          ids.add(id);
        } else run.under(depth, text);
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
        ? entries.writeMap(value as Map<unknown, unknown>, run, depth)
        : misfit(value, run, depth),
  };
}
