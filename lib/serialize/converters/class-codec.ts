import { isObject } from '../../language/objects.js';
import { className, show } from '../../registry/field-error.js';
import { FAILED } from '../call/run.js';
import type { Conversions, Convert, Converter } from '../plan/converter.js';
import type { Plan } from '../plan/plan.js';
import { checked } from '../reading/class-hooks.js';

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
