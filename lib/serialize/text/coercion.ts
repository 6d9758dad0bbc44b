const FULL_WIDTH = /[\u3000\uff01-\uff5e]/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** What each text, in lower case, stands for. */
export const BOOLEANS = /* @__PURE__ */ new Map([
  ['true', true],
  ['yes', true],
  ['on', true],
  ['1', true],
  ['false', false],
  ['no', false],
  ['off', false],
  ['0', false],
]);

/** Text for a number, a boolean or a date: trimmed, and with full-width characters as their ASCII twins. */
export function tidy(text: string): string {
  const trimmed = text.trim();
  return FULL_WIDTH.test(trimmed)
    ? trimmed.replace(new RegExp(FULL_WIDTH, 'g'), (each) => each.normalize('NFKC'))
    : trimmed;
}

/** The number that text spells in plain decimal notation, if it is one. */
export function readDecimal(text: string): number | undefined {
  return DECIMAL.test(text) ? Number(text) : undefined;
}

/** Whether the number that was read from decimal text is another one than the text says, beyond the rounding of a fraction. */
export function losesDigits(text: string, number: number): boolean {
  if (number !== 0 && Math.abs(number) <= Number.MAX_SAFE_INTEGER) return false;
  const digits = significantDigits(text);
  if (number === 0) return digits !== '';
  const whole = /^([+-]?\d+)(?:\.0*)?$/.exec(text)?.[1];
  if (whole !== undefined) return BigInt(whole) !== BigInt(number);
  return digits.length > 100 || digits !== significantDigits(number.toPrecision(digits.length));
}

function significantDigits(text: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(text.replace(/e.*|\./gi, ''))?.[0] ?? '';
}
