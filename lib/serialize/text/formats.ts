// The formats of strings. Each test takes time in step with the text, and no stack.
import type { FieldRules } from '../../registry/field-options.js';
import { parseIsoDate } from './iso-date.js';

const WORD = /^[\w!#$%&'*+/=?^`{|}~-]+$/;
const LABEL = /^[a-z\d](?:[a-z\d-]*[a-z\d])?$/i;
const EMAIL =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@[a-z\d]+(?:-+[a-z\d]+)*(?:\.[a-z\d]+(?:-+[a-z\d]+)*)+$/i;

/** Words joined by dots, an `@`, and two or more labels that neither start nor end with a dash. */
function isEmail(text: string): boolean {
  // The one pattern is quickest, but each repeat of a group takes stack.
  if (text.length <= 100) return EMAIL.test(text);
  const [words = [], labels = [], more] = text.split('@', 3).map((part) => part.split('.'));
  return (
    !more &&
    labels.length > 1 &&
    words.every((word) => WORD.test(word)) &&
    labels.every((label) => LABEL.test(label))
  );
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
