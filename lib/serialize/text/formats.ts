// The formats of strings. Each test takes time in step with the text, and no stack.
import type { FieldRules } from '../../registry/field-options.js';
import { parseIsoDate } from './iso-date.js';

const LETTERS_AND_DIGITS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const [IN_NAME, IN_LABEL] = [1, 2];
const [DOT, AT, DASH] = [46, 64, 45];

/** For each ASCII character, where in an email address it may stand. */
const PLACES = /* @__PURE__ */ (() => {
  const places = new Uint8Array(128);
  for (const each of "!#$%&'*+/=?^_`{|}~") places[each.charCodeAt(0)] = IN_NAME;
  for (const each of `${LETTERS_AND_DIGITS}-`) places[each.charCodeAt(0)] = IN_NAME | IN_LABEL;
  return places;
})();

/** Words joined by dots, an `@`, and two or more labels that neither start nor end with a dash. */
function isEmail(text: string): boolean {
  let place = IN_NAME;
  let previous = DOT;
  let hasDot = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === DOT || (code === AT && place === IN_NAME)) {
      if (previous === DOT || (previous === DASH && place === IN_LABEL)) return false;
      hasDot = place === IN_LABEL;
      if (code === AT) place = IN_LABEL;
      previous = DOT;
    } else {
      if (code > 127 || ((PLACES[code] as number) & place) === 0) return false;
      if (code === DASH && previous === DOT && place === IN_LABEL) return false;
      previous = code;
    }
  }
  return hasDot && previous !== DOT && previous !== DASH;
}

const UUID = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const DAY_TEXT = /^\d{4}-\d\d-\d\d$/;

/** Without flags, so that JSON Schema can state it too. */
export const WEB_URL =
  // eslint-disable-next-line no-control-regex -- it refuses them
  /^[Hh][Tt][Tt][Pp][Ss]?:\/\/(?:[^\s\x00-\x1f/?#@\\]*@)?(?:\[[0-9A-Fa-f:.]+\]|[^\s\x00-\x1f/?#@\\:[\]<>"^`{|}%]+)(?::[0-9]{0,5})?(?:[/?#][^\s\x00-\x1f]*)?$/;

/** Each format's test, and what its sender is told. */
export const FORMATS: Readonly<
  Record<NonNullable<FieldRules['format']>, readonly [(text: string) => boolean, string]>
> = {
  email: [isEmail, 'must be an email address'],
  uuid: [(text) => UUID.test(text), 'must be a UUID'],
  url: [(text) => WEB_URL.test(text), 'must be a web address that starts with http:// or https://'],
  date: [
    (text) => DAY_TEXT.test(text) && !Number.isNaN(parseIsoDate(text, false)),
    'must be a date such as 2026-04-03',
  ],
};

/** How many code points a text has. */
export function lengthOf(text: string): number {
  let { length } = text;
  for (let index = 1; index < text.length; index++)
    if ((text.charCodeAt(index) & 0xfc00) === 0xdc00 && (text.charCodeAt(index - 1) & 0xfc00) === 0xd800)
      length--;
  return length;
}
