import { plainId } from '../items/constants.js';
import { itemIndexOf } from '../items/item-index.js';
import type { Class } from '../language/classes.js';
import type { FieldType } from '../registry/field-type.js';
import { MOST_DIGITS_IN_DATA_CLASS } from '../serialize/converters/scalars.js';
import { describe, type TypeDescription } from '../types/describe-type.js';
import { among, type JsonSchema } from './json-schema.js';
import type { Position, Visitor } from './visitor.js';

const DAY = '[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])';
const TIME = '([01][0-9]|2[0-3]):[0-5][0-9]';
/** What JavaScript writes for a number. */
const NUMBER_TEXT =
  '^(0|-?([1-9][0-9]{0,20}(\\.[0-9]*[1-9])?|0\\.0{0,5}[1-9]([0-9]*[1-9])?|[1-9](\\.[0-9]*[1-9])?e(\\+(2[1-9]|[3-9][0-9]|[1-3][0-9]{2})|-([7-9]|[1-9][0-9]{1,2}))))$';

export function dateSchema({ side }: Visitor): JsonSchema {
  // The format alone also takes a leap second, and a space for the T.
  const pattern = `^${DAY}[Tt]${TIME}:[0-5][0-9](\\.[0-9]+)?([Zz]|[+-]${TIME})$`;
  return { type: 'string', format: 'date-time', ...(side === 'input' && { pattern }) };
}

export function bigintSchema({ isStrict }: Position, { side, run }: Visitor): JsonSchema {
  const most = run.options.maxDigits ?? (isStrict ? MOST_DIGITS_IN_DATA_CLASS : Infinity);
  return {
    type: 'string',
    pattern: '^-?[0-9]+$',
    ...(side === 'input' && most < Infinity && { maxLength: Math.floor(most) }),
  };
}

/** The plain forms of an enum's constants. */
export function plainIdsOf(owner: Class): unknown[] {
  return [...itemIndexOf(owner).byId.values()].map(({ id }) => plainId(id));
}

/** One of some values. One that stands for several choices is written, but not read. */
export function choiceSchema(values: readonly unknown[], { side }: Visitor): JsonSchema {
  const counts = new Map<unknown, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return among(values.filter((value) => side === 'output' || counts.get(value) === 1));
}

/** The text of a map's keys, if there is anything to say of it. Two texts for one key are an issue, so each has one here. */
export function findKeySchema(key: FieldType, position: Position, visitor: Visitor): JsonSchema | undefined {
  const described = describe(key, position.label);
  const schemas: Partial<Record<TypeDescription['kind'], () => JsonSchema>> = {
    number: () => ({ type: 'string', pattern: NUMBER_TEXT }),
    boolean: () => among(['true', 'false']),
    bigint: () => ({ ...bigintSchema(position, visitor), pattern: '^(0|-?[1-9][0-9]*)$' }),
    date: () => ({ type: 'string', format: 'date-time', pattern: `^${DAY}T${TIME}:[0-5][0-9]\\.[0-9]{3}Z$` }),
    schema: () => visitor.visit(key, position),
  };
  if (described.kind === 'enum') return choiceSchema(plainIdsOf(described.owner).map(String), visitor);
  if (described.kind === 'literals') return choiceSchema([...new Set(described.values)].map(String), visitor);
  return schemas[described.kind]?.();
}
