import { isObject } from '../../language/objects.js';
import { className, show } from '../../registry/field-error.js';
import type { Codec } from '../../types/made-type.js';
import { CUSTOM } from '../call/issues.js';
import { FAILED } from '../call/run.js';
import { callUser } from '../call/users-code.js';
import type { Converters } from '../plan/class-loops.js';
import { refuseNull, type Conversions, type Convert, type Converter } from '../plan/converter.js';
import type { Plan } from '../plan/plan.js';
import { checked } from '../reading/class-hooks.js';
import { encodeResult } from '../writing/to-json.js';

export function codecConversions(codec: Codec<unknown>, { any, isStrict }: Converters): Conversions {
  const [read, write] = [codec.decode.bind(codec), codec.encode.bind(codec)];
  return {
    decode(plain, run, depth) {
      const value = callUser('its codec', read, run.trim(plain), run, depth);
      if (value === null && isStrict) return refuseNull(value, CUSTOM, run, depth);
      return value === undefined
        ? run.saidNo(depth, 'was refused by its codec, which returned undefined')
        : value;
    },
    encode: (value, run, depth) =>
      encodeResult(callUser('its codec', write, value, run, depth), 'its codec', any.encode, run, depth),
  };
}

/** A class's codec, with the class's checks. */
export function classCodecConversions(plan: Plan, codec: Converter): Conversions {
  const decode: Convert = (plain, run, depth) => {
    const value = codec.decode(plain, run, depth);
    if (value === FAILED) return FAILED;
    if (value instanceof plan.owner) return checked(plan, value, run, depth);
    const name = className(plan.owner);
    return run.faulty(
      depth,
      `got ${isObject(value) ? show(value) : 'no object'} from the codec of ${name}; give ${name} a codec that builds it`,
    );
  };
  return { decode, encode: codec.encode };
}
