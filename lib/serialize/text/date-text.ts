import { COLON, DASH, DAY, DOT, T, Z } from './date-constants.js';

/** The times of 0000-03-01 and 10000-01-01. Outside them the engine writes the text. */
const EARLIEST = -62_162_035_200_000;
const END = 253_402_300_800_000;
const ZERO = 48;

/** What `toISOString` gives for a valid time, in a fraction of its time. */
export function isoTextOf(time: number): string {
  if (time < EARLIEST || time >= END) return new Date(time).toISOString();
  // Counted in years that start in March, the leap day comes last, and the months follow one formula.
  const days = Math.floor((time - EARLIEST) / DAY) | 0;
  const inEra = days % 146_097;
  const yearInEra =
    ((inEra - ((inEra / 1460) | 0) + ((inEra / 36_524) | 0) - ((inEra / 146_096) | 0)) / 365) | 0;
  const inYear = inEra - (365 * yearInEra + (yearInEra >> 2) - ((yearInEra / 100) | 0));
  const fromMarch = ((5 * inYear + 2) / 153) | 0;
  const day = inYear - (((153 * fromMarch + 2) / 5) | 0) + 1;
  const month = fromMarch < 10 ? fromMarch + 3 : fromMarch - 9;
  const year = ((days / 146_097) | 0) * 400 + yearInEra + (month <= 2 ? 1 : 0);

  const ms = (time - EARLIEST - days * DAY) | 0;
  const hour = (ms / 3_600_000) | 0;
  const minute = ((ms / 60_000) | 0) % 60;
  const second = ((ms / 1000) | 0) % 60;
  // prettier-ignore
  return String.fromCharCode(
    lead(year / 1000), digit(year / 100), digit(year / 10), digit(year), DASH,
    lead(month / 10), digit(month), DASH, lead(day / 10), digit(day), T,
    lead(hour / 10), digit(hour), COLON, lead(minute / 10), digit(minute), COLON,
    lead(second / 10), digit(second), DOT, digit(ms / 100), digit(ms / 10), digit(ms), Z,
  );
}

/** The character code of the last digit before the point. */
function digit(number: number): number {
  return ZERO + ((number | 0) % 10);
}

/** The same for a number below ten, which saves a division. */
function lead(number: number): number {
  return ZERO + (number | 0);
}
