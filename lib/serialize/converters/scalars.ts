import { isObject } from '../../language/objects.js';
import { kindOf } from '../../types/value-kind.js';
import { AMBIGUOUS, overLimit, wrongType } from '../call/issues.js';
import type { Run } from '../call/run.js';
import type { Converters } from '../plan/class-loops.js';
import type { Conversions } from '../plan/converter.js';
import type { Primitive } from '../plan/type-traits.js';
import { BOOLEANS, losesDigits, readDecimal, tidy } from '../text/coercion.js';
import { isoTextOf } from '../text/date-text.js';
import { parseIsoDate, usualTimeOf } from '../text/iso-date.js';
import { parseLooseDate } from '../text/loose-date.js';
import { encoderOf } from '../writing/choose-writing.js';

const INTEGER = /^-?\d+$/;
const SEPARATED = /^[+-]?\d*[.,'’\s][\d.,'’\s]*\d$/;
const SHORT_DATE = /^\d{1,2}[./-] ?\d{1,2}[./-] ?\d{2,4}\b/;
/** A number keeps at least this many. */
const SAFE_DIGITS = 15;

function decodeString(plain: unknown, run: Run, depth: number): unknown {
  return typeof plain === 'string'
    ? run.trim(plain)
    : run.expected(depth, wrongType('string'), 'a string', plain);
}

function decodeNumber(plain: unknown, run: Run, depth: number): unknown {
  if (Number.isFinite(plain)) return plain;
  if (!run.coerce || typeof plain !== 'string')
    return run.expected(depth, wrongType('number'), 'a number', plain);
  const text = tidy(plain);
  const number = readDecimal(text);
  if (number === undefined || !Number.isFinite(number)) {
    const why = SEPARATED.test(text)
      ? ' such as 1234.5 (a comma or other separator is ambiguous: it may mark decimals or thousands)'
      : '';
    return run.expected(depth, why ? AMBIGUOUS : wrongType('number'), `a number${why}`, plain);
  }
  if (losesDigits(text, number)) {
    return run.expected(
      depth,
      overLimit(SAFE_DIGITS),
      'a number that keeps all its digits',
      plain,
      'declare the field as BigInt or String',
    );
  }
  return number;
}

function decodeBoolean(plain: unknown, run: Run, depth: number): unknown {
  if (typeof plain === 'boolean') return plain;
  if (!run.coerce) return run.expected(depth, wrongType('boolean'), 'true or false', plain);
  const text =
    typeof plain === 'string' || typeof plain === 'number' ? tidy(String(plain)).toLowerCase() : '';
  return (
    BOOLEANS.get(text) ??
    run.expected(depth, wrongType('boolean'), 'true/false, yes/no, on/off or 1/0', plain)
  );
}

function decodeBigInt(plain: unknown, most: number, run: Run, depth: number): unknown {
  if (typeof plain === 'bigint') return plain;
  const isLoose = run.coerce && (typeof plain === 'string' || Number.isSafeInteger(plain));
  const text = isLoose ? tidy(String(plain)) : plain;
  if (typeof text === 'string' && text.length - Number(text.startsWith('-')) > most)
    return run.refuse(
      depth,
      overLimit(most),
      `has more than ${most} digits`,
      'shorten it, or raise maxDigits',
    );
  return typeof text === 'string' && INTEGER.test(text)
    ? BigInt(text)
    : run.expected(depth, wrongType('bigint'), 'an integer as decimal text, such as "12"', plain);
}

/** The end of a `Date`'s range. */
const LATEST_TIME = 8.64e15;

/** Small, so that a class's loop takes it in and still has room for the class's constructor. */
function decodeDate(plain: unknown, run: Run, depth: number): unknown {
  const time = typeof plain === 'string' ? usualTimeOf(plain) : NaN;
  return Number.isNaN(time) ? decodeOtherDate(plain, run, depth) : new Date(time);
}

function decodeOtherDate(plain: unknown, run: Run, depth: number): unknown {
  const text = run.coerce && typeof plain === 'string' ? tidy(plain) : plain;
  // Database drivers and YAML parsers hand over real dates.
  const time =
    typeof text === 'string'
      ? run.coerce
        ? parseLooseDate(text)
        : parseIsoDate(text, false)
      : kindOf(plain) === 'date'
        ? Number(plain)
        : undefined;
  if (time !== undefined)
    return Math.abs(time) <= LATEST_TIME
      ? new Date(time)
      : run.expected(depth, wrongType('date'), 'a date and time that exist', plain);
  const why =
    typeof text === 'string' && SHORT_DATE.test(text) ? ' (the order of day and month is ambiguous)' : '';
  return run.expected(
    depth,
    why ? AMBIGUOUS : wrongType('date'),
    `an ISO 8601 date such as 2026-04-03 or 2026-04-03T09:30:00Z${why}`,
    plain,
  );
}

export function encodeDate(date: Date, run: Run, depth: number): unknown {
  const time = date.getTime();
  if (Number.isNaN(time)) return run.fail(depth, 'is an invalid Date; set a real one, or null');
  // A subclass may write itself otherwise, as with the offset of its time zone.
  return date.toISOString === Date.prototype.toISOString ? isoTextOf(time) : date.toISOString();
}

export const MOST_DIGITS_IN_DATA_CLASS = 100_000;

/** For the built-in types. A value of another type is never converted, so a wrong type is never disguised. */
export function scalarConversions(kind: Primitive | 'bigint' | 'date', converters: Converters): Conversions {
  const encode = encoderOf(
    converters,
    `a ${kind}`,
    (value) => (isObject(value) ? kindOf(value) : typeof value) === kind,
  );
  switch (kind) {
    case 'string':
      return { decode: decodeString, encode };
    case 'number':
      return { decode: decodeNumber, encode };
    case 'boolean':
      return { decode: decodeBoolean, encode };
    case 'bigint': {
      const most = converters.isInDataClass ? MOST_DIGITS_IN_DATA_CLASS : Infinity;
      return {
        decode: (plain, run, depth) => decodeBigInt(plain, run.options.maxDigits ?? most, run, depth),
        encode,
      };
    }
    case 'date':
      return {
        decode: decodeDate,
        encode: (value, run, depth) =>
          (value as object).constructor === Date
            ? encodeDate(value as Date, run, depth)
            : encode(value, run, depth),
      };
  }
}
