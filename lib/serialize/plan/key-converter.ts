import { badDeclaration } from '../../registry/field-error.js';
import type { FieldType } from '../../registry/field-type.js';
import { describe, type TypeDescription } from '../../types/describe-type.js';
import type { Literal } from '../../types/made-type.js';
import { FAILED, type Run } from '../call/run.js';
import { encodeElement, type Converter, type FieldConverters } from './converter.js';

/** The type of a map's keys, which are text in plain data. */
export interface KeyConverter {
  readonly converter: Converter;
  /** The plain value that a key's text stands for. There is none if the user's code converts it, since nothing is known of that. */
  readonly fromText: ((text: string) => unknown) | undefined;
}

const asText = (text: string): string => text;
const asChoice = (text: string): MapKey => new MapKey(text);
const FROM_TEXT: Partial<Record<TypeDescription['kind'], KeyConverter['fromText']>> = {
  string: asText,
  number: numberFromKey,
  boolean: booleanFromKey,
  bigint: asText,
  date: asText,
  enum: asChoice,
  literals: asChoice,
  codec: undefined,
  schema: undefined,
};

export function mapKeysOf(type: FieldType, label: string, converters: FieldConverters): KeyConverter {
  const converter = converters.converterOf(type, label);
  const { kind } = describe(type, label);
  if (kind in FROM_TEXT) return { converter, fromText: FROM_TEXT[kind] };
  throw badDeclaration(
    `${label} is a map whose keys cannot be text. Use String, Number, Boolean, BigInt, Date, an enum or a codec.`,
  );
}

export function decodeKey(keys: KeyConverter, text: string, run: Run, depth: number): unknown {
  const { converter, fromText } = keys;
  if (fromText) return converter.decode(fromText(text), run, depth);
  // A codec that refuses the text may have written the number or the boolean that it spells.
  for (const reading of new Set([text, numberFromKey(text), booleanFromKey(text)])) {
    const key = run.attempt(() => converter.decode(reading, run, depth));
    if (key !== FAILED) return key;
  }
  return converter.decode(text, run, depth);
}

/** Whether a key that was written as this would come back the same from its text. */
export function readsBack(keys: KeyConverter, plainKey: Literal, run: Run, depth: number): boolean {
  if (keys.fromText || typeof plainKey === 'string') return true;
  const key = run.attempt(() => decodeKey(keys, String(plainKey), run, depth));
  // A codec that only writes refuses loudly enough when it is asked to read.
  return key === FAILED || run.attempt(() => encodeElement(keys.converter, key, run, depth)) === plainKey;
}

/** The key of a map, whose text does not tell the id `1` from the id `'1'`. */
export class MapKey {
  constructor(readonly text: string) {}
}

/** The number that is written as exactly this key, or else the text. */
function numberFromKey(text: string): unknown {
  return String(Number(text)) === text ? Number(text) : text;
}

/** The boolean that is written as exactly this key, or else the text. */
function booleanFromKey(text: string): unknown {
  return text === 'true' || text === 'false' ? text === 'true' : text;
}
