import { isRecord } from '../../language/objects.js';
import { FieldError } from '../../registry/field-error.js';
import { kindOf } from '../../types/value-kind.js';
import { FAILED } from '../call/run.js';
import { asForElement, decodeElement, type Converter, type FieldConverters } from '../plan/converter.js';
import { decodeKey } from '../plan/key-text.js';
import { collect } from '../reading/draft.js';
import { encodeMap } from '../writing/entries.js';
import { hasToJson } from '../writing/to-json.js';

export function mapConverter(
  element: Converter,
  key: Converter,
  converters: FieldConverters,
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
