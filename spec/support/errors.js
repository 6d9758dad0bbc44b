import { expect } from 'chai';
import { FieldError } from 'declared-fields';

/** Asserts that an action throws a FieldError with this code, whose message holds each of the texts. Returns it. */
export function expectError(action, code, ...texts) {
  let error;
  try {
    action();
  } catch (thrown) {
    error = thrown;
  }
  expect(error, `expected ${code}, got ${error?.stack}`).to.be.instanceOf(FieldError);
  expect(error.code, error.message).to.equal(code);
  for (const text of texts) expect(error.message).to.include(text);
  return error;
}

/** The issues of a decode that must fail, as `path: message`. */
export function issuesOf(action) {
  return expectError(action, 'DECODE').issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
}

export const names = (list) => list.map((field) => field.name);
