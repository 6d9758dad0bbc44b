// Date.parse cannot serve: it rolls 30 February over, takes a time without an offset as local, and guesses at the rest.

import { COLON, DASH, DAY, DOT, T, Z } from './date-constants.js';

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/** The number in `count` digits, or `NaN`. */
function digitsAt(text: string, start: number, count: number): number {
  if (start + count > text.length) return NaN;
  let number = 0;
  for (let index = start; index < start + count; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) return NaN;
    number = number * 10 + digit;
  }
  return number;
}

/** The character, or `''` past the end. */
function charAt(text: string, index: number): string {
  return index < text.length ? text.charAt(index) : '';
}

function signAt(text: string, index: number): number {
  const sign = charAt(text, index);
  return sign === '+' ? 1 : sign === '-' ? -1 : 0;
}

/** Days since 1970-01-01 in the Gregorian calendar, or `NaN` if there is no such day. */
function dayNumber(year: number, month: number, day: number): number {
  const leapDay = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  const first = (DAYS_BEFORE_MONTH[month - 1] ?? NaN) + (month > 2 ? leapDay : 0);
  const end = (DAYS_BEFORE_MONTH[month] ?? NaN) + (month > 1 ? leapDay : 0);
  if (day < 1 || !(first + day <= end)) return NaN;
  const before = year - 1;
  const leapYears = Math.floor(before / 4) - Math.floor(before / 100) + Math.floor(before / 400);
  return before * 365 + leapYears - 719_162 + first + day - 1;
}

/** Minutes east of UTC for the rest of the text: nothing, `Z`, `±hh`, `±hhmm` or `±hh:mm`. */
function offsetAt(text: string, start: number): number | undefined {
  const length = text.length - start;
  if (length === 0 || (length === 1 && (text[start] === 'Z' || text[start] === 'z'))) return 0;
  const sign = signAt(text, start);
  const hasMinutes = length === 5 || (length === 6 && text[start + 3] === ':');
  const hours = digitsAt(text, start + 1, 2);
  const minutes = hasMinutes ? digitsAt(text, text.length - 2, 2) : length === 3 ? 0 : NaN;
  if (sign === 0 || Number.isNaN(hours + minutes)) return undefined;
  return hours > 23 || minutes > 59 ? NaN : sign * (hours * 60 + minutes);
}

/** Milliseconds from midnight UTC for the rest of the text: `hh:mm`, then any of `:ss`, a fraction and an offset. */
function timeAt(text: string, start: number): number | undefined {
  const hours = digitsAt(text, start, 2);
  const minutes = charAt(text, start + 2) === ':' ? digitsAt(text, start + 3, 2) : NaN;
  let seconds = 0;
  let milliseconds = 0;
  let at = start + 5;
  if (charAt(text, at) === ':') {
    seconds = digitsAt(text, at + 1, 2);
    at += 3;
    if (charAt(text, at) === '.') {
      const first = ++at;
      for (let digit = digitsAt(text, at, 1); digit >= 0; digit = digitsAt(text, ++at, 1)) {
        milliseconds += digit * (at === first ? 100 : at === first + 1 ? 10 : at === first + 2 ? 1 : 0);
      }
      if (at === first) return undefined;
    }
  }
  const offset = offsetAt(text, at);
  if (offset === undefined || Number.isNaN(hours + minutes + seconds)) return undefined;
  if (hours > 23 || minutes > 59 || seconds > 59) return NaN;
  return ((hours * 60 + minutes - offset) * 60 + seconds) * 1000 + milliseconds;
}

/** The number in two digits, or a negative one. */
function pairAt(text: string, start: number): number {
  const tens = text.charCodeAt(start) - 48;
  const ones = text.charCodeAt(start + 1) - 48;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? -1 : tens * 10 + ones;
}

/** The time for the commonest form, `2026-04-03T09:30:00.000Z`. `NaN` leaves the text to `parseIsoDate`. */
export function usualTimeOf(text: string): number {
  const isUsual =
    text.length === 24 &&
    text.charCodeAt(4) === DASH &&
    text.charCodeAt(7) === DASH &&
    text.charCodeAt(10) === T &&
    text.charCodeAt(13) === COLON &&
    text.charCodeAt(16) === COLON &&
    text.charCodeAt(19) === DOT &&
    text.charCodeAt(23) === Z;
  if (!isUsual) return NaN;
  const century = pairAt(text, 0);
  const year = pairAt(text, 2);
  const hours = pairAt(text, 11);
  const minutes = pairAt(text, 14);
  const seconds = pairAt(text, 17);
  const hundredths = pairAt(text, 20);
  const last = text.charCodeAt(22) - 48;
  if (
    (century | year | hours | minutes | seconds | hundredths | last | (9 - last)) < 0 ||
    hours > 23 ||
    minutes > 59 ||
    seconds > 59
  )
    return NaN;
  const day = dayNumber(century * 100 + year, pairAt(text, 5), pairAt(text, 8));
  return day * DAY + ((hours * 60 + minutes) * 60 + seconds) * 1000 + hundredths * 10 + last;
}

/** The time of an ISO 8601 date: `undefined` for text of another form, `NaN` for a moment that does not exist. */
export function parseIsoDate(text: string, allowsSpace: boolean): number | undefined {
  // toISOString writes years outside 0 to 9999 with a sign and six digits.
  const sign = signAt(text, 0);
  const at = sign === 0 ? 4 : 7;
  const year = sign === 0 ? digitsAt(text, 0, 4) : sign * digitsAt(text, 1, 6);
  const month = digitsAt(text, at + 1, 2);
  const day = digitsAt(text, at + 4, 2);
  if (Number.isNaN(year + month + day) || text[at] !== '-' || text[at + 3] !== '-') return undefined;

  const separator = charAt(text, at + 6);
  const hasTime = separator === 'T' || separator === 't' || (allowsSpace && separator === ' ');
  const time = hasTime ? timeAt(text, at + 7) : separator === '' ? 0 : undefined;
  return time === undefined ? undefined : dayNumber(year, month, day) * DAY + time;
}
