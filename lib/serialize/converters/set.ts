import { kindOf } from '../../reflect/value-kind.js';
import { FAILED } from '../run.js';
import type { Convert, Converter } from './converter.js';

export function setConverter(list: Converter, encodeAny: Convert): Converter {
  return {
    decode(plain, run, depth) {
      const members = list.decode(plain, run, depth);
      return members === FAILED ? FAILED : new Set(members as unknown[]);
    },
    encode: (value, run, depth) =>
      kindOf(value) === 'set'
        ? list.encode([...(value as Set<unknown>)], run, depth)
        : encodeAny(value, run, depth),
    checkDecodable: list.checkDecodable,
  };
}
