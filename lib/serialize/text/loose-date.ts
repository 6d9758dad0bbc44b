import { parseIsoDate } from './iso-date.js';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const TIME = /(?:(?:,? |t)(?<hour>\d{1,2})(?<rest>:.+))?$/.source;

/** The forms that cannot be misread: the year comes first, or the month is a word. */
const FORMS = [
  /^(?<year>\d{4})(?<mark>[-/.])(?<month>\d{1,2})\k<mark>(?<day>\d{1,2})/,
  /^(?<year>\d{4})年(?<month>\d{1,2})月(?<day>\d{1,2})日/,
  /^(?<year>[1-9]\d{3})(?<month>\d\d)(?<day>\d\d)/,
  /^(?<day>\d{1,2})(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,9})\.?,?[ -](?<year>\d{4})/,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d{1,2})(?:st|nd|rd|th)?,? (?<year>\d{4})/,
].map((form) => new RegExp(form.source + TIME, 'i'));

/** As `parseIsoDate`, for a date as people and spreadsheets write it. */
export function parseLooseDate(text: string): number | undefined {
  const time = parseIsoDate(text, true);
  if (time !== undefined) return time;
  for (const form of FORMS) {
    const { year, month, day, hour, rest = '' } = form.exec(text)?.groups ?? {};
    if (year === undefined || month === undefined || day === undefined) continue;
    const clock = hour === undefined ? '' : `T${hour.padStart(2, '0')}${rest}`;
    return parseIsoDate(
      `${year}-${monthNumber(month).padStart(2, '0')}-${day.padStart(2, '0')}${clock}`,
      false,
    );
  }
  return undefined;
}

/** The number for an English month's name or the start of one. Any other text stays as it is. */
function monthNumber(text: string): string {
  const index = MONTHS.findIndex((name) => name.startsWith(text.toLowerCase()));
  return index < 0 ? text : String(index + 1);
}
