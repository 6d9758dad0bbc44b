import { wrongType } from '../call/issues.js';
import { FAILED } from '../call/run.js';
import type { Conversions, Converter } from '../plan/converter.js';
import { collect, Draft } from '../reading/draft.js';
import { hasToJson } from '../writing/to-json.js';

/** For `setOf`. The list takes any collection, so it writes the set too. */
export function setConversions(list: Converter): Conversions {
  return {
    decode(plain, run, depth) {
      if (!Array.isArray(plain) && !(run.coerce && typeof plain === 'string'))
        return run.expected(depth, wrongType('set'), 'an array', plain);
      const members = list.decode(plain, run, depth);
      if (members === FAILED) return FAILED;
      return collect(
        members instanceof Draft ? members.parts : (members as unknown[]),
        (all) => new Set(all),
        run,
        depth,
      );
    },
    encode: (value, run, depth) =>
      list.encode(value instanceof Set && !hasToJson(value) ? [...value] : value, run, depth),
  };
}
