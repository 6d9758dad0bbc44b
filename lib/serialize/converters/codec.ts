import type { Codec } from '../../types/made-type.js';
import { callUser } from '../call/users-code.js';
import { refuseNull, type Conversions, type Convert } from '../plan/converter.js';
import { encodeResult } from '../writing/to-json.js';

export function codecConversions(
  codec: Codec<unknown>,
  encodeAny: Convert,
  refusesNull: boolean,
): Conversions {
  const [read, write] = [codec.decode.bind(codec), codec.encode.bind(codec)];
  return {
    decode(plain, run, depth) {
      const value = callUser('its codec', read, run.trim(plain), run, depth);
      if (value === null && refusesNull) return refuseNull(value, run, depth);
      return value === undefined
        ? run.fail(depth, 'was refused by its codec, which returned undefined')
        : value;
    },
    encode: (value, run, depth) =>
      encodeResult(callUser('its codec', write, value, run, depth), 'its codec', encodeAny, run, depth),
  };
}
