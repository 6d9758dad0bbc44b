export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
export const INTEGER = /^-?\d+$/;
export const SEPARATED = /^[+-]?\d*[.,'’\s][\d.,'’\s]*\d$/;
export const SHORT_DATE = /^\d{1,2}[./-] ?\d{1,2}[./-] ?\d{2,4}\b/;
export const BOOLEANS = new Map([
  ['true', true],
  ['yes', true],
  ['1', true],
  ['false', false],
  ['no', false],
  ['0', false],
]);

/** The number that text spells in plain decimal notation, if it is one. */
export function readDecimal(text: string): number | undefined {
  return DECIMAL.test(text) ? Number(text) : undefined;
}
