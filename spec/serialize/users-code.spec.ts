import { expect } from 'chai';
import { Field } from 'declared-fields';
import { fromPlain, patch, toPlain } from 'declared-fields/serialize';
import { expectError } from '../support/errors.js';

const cause = new TypeError('not loaded');
const fail = () => {
  throw cause;
};

describe('a getter that throws', () => {
  class Lazy {
    @Field(String) name = '';
    @Field(Number) get total() {
      return fail();
    }
  }

  it('is an ENCODE error with its path and cause', () => {
    const error = expectError(
      () => toPlain({ rows: [new Lazy()] }),
      'ENCODE',
      'rows[0].total (Lazy.total)',
      'not loaded',
    );
    expect(error.cause).to.equal(cause);
    const wrapper = Object.defineProperty({}, 'page', { get: fail, enumerable: true });
    expect(expectError(() => toPlain([wrapper]), 'ENCODE', '[0].page').cause).to.equal(cause);
  });

  it('is a DecodeError when it belongs to the input', () => {
    const plain = Object.defineProperty({}, 'name', { get: fail, enumerable: true });
    expect(expectError(() => fromPlain(Lazy, plain), 'DECODE').cause).to.equal(cause);
    expect(expectError(() => patch(new Lazy(), plain), 'DECODE').cause).to.equal(cause);
  });
});
