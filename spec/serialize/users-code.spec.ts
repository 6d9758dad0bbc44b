import { expect } from 'chai';
import { Field } from 'declared-fields';
import { codec, fromPlain, patch, schemaOf, toPlain } from 'declared-fields/serialize';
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

describe('an asynchronous function', () => {
  const reject = async () => fail();
  class Remote {
    @Field([codec({ encode: reject, decode: reject })]) links = [1];
  }

  it('is refused, and its rejection does not end the process', async () => {
    const calls = [
      () => fromPlain(Remote, { links: [1] }),
      () => patch(new Remote(), { links: [1] }),
      () => schemaOf(Remote)['~standard'].validate({ links: [1] }),
      () => toPlain(new Remote()),
    ];
    for (const call of calls) expectError(call, 'BAD_DECLARATION', 'Remote.links', 'synchronous');
    expectError(() => toPlain({ toJSON: reject }), 'BAD_DECLARATION', 'toJSON');
    expectError(() => fromPlain(Remote, {}, { create: reject }), 'BAD_TARGET', 'Promise');
    // Mocha fails on a rejection that nobody handles.
    await new Promise((done) => setTimeout(done));
  });
});
