import type { Codec } from '../../types/made-type.js';
import { DecodeError } from '../errors.js';
import { FAILED } from '../run.js';
import { encodeResult } from './any-value.js';
import type { Convert, Converter } from './converter.js';

export function codecConverter(codec: Codec<unknown>, encodeAny: Convert): Converter {
  return {
    decode(plain, run, depth) {
      let value: unknown;
      try {
        value = codec.decode(run.trim(plain));
      } catch (error) {
        if (!(error instanceof DecodeError) || error.issues.length === 0)
          return run.threw(depth, 'its codec', error);
        // The codec called fromPlain, so its issues continue this path.
        for (const { path, message } of error.issues) {
          run.fail(depth + path.length, 'was refused by its codec', `: ${message}`);
          for (const [index, key] of [...path.entries()].reverse()) run.under(depth + index, key);
        }
        return FAILED;
      }
      return value === undefined
        ? run.fail(depth, 'was refused by its codec, which returned undefined')
        : value;
    },
    encode(value, run, depth) {
      let plain: unknown;
      try {
        plain = codec.encode(value);
      } catch (error) {
        return run.threw(depth, 'its codec', error);
      }
      return encodeResult(plain, 'its codec', encodeAny, run, depth);
    },
    fromKey: (text) => text,
  };
}
