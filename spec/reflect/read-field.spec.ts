import { expect } from 'chai';
import {
  compareBy,
  descending,
  diff,
  equals,
  exampleOf,
  Field,
  fields,
  findFieldsByValue,
  getFieldName,
  getFieldValue,
  getPath,
} from 'declared-fields';
import { expectError } from '../support/errors.js';

const cause = new TypeError('not loaded');

class Author {
  @Field() name = '';
}
class Book {
  @Field() title = 'Emma';
  @Field(Author) get author(): Author {
    throw cause;
  }
}

describe('a getter that throws', () => {
  const [a, b] = [new Book(), new Book()];
  const calls = {
    getFieldName: () => getFieldName(a, 'Emma'),
    findFieldsByValue: () => findFieldsByValue(a, 'Emma'),
    equals: () => equals(a, b),
    'equals of sets': () => equals(new Set([1, a]), new Set([b, 1])),
    diff: () => diff(a, b),
    'compareBy with a ref': () => compareBy(fields(Book).author)(a, b),
    'compareBy with a descending ref': () => compareBy(descending(fields(Book).author))(a, b),
    'compareBy with a path': () => compareBy(getPath(Book, 'author.name'))(a, b),
    'exampleOf an instance': () => exampleOf(Book, a),
    'matching an example': () => exampleOf(Book, { author: null }).matches(a),
    'reading a path': () => getPath(Book, 'author').get(a),
    'writing through a path': () => getPath(Book, 'author.name').set(a, 'Jane'),
  };
  for (const [name, call] of Object.entries(calls)) {
    it(`is named, with the cause, by ${name}`, () => {
      expect(expectError(call, 'BAD_TARGET', 'Book.author', 'not loaded').cause).to.equal(cause);
    });
  }

  it('keeps its own error when it is read directly', () => {
    expect(() => fields(Book).author.get(a)).to.throw(cause);
    expect(() => getFieldValue(a, 'author')).to.throw(cause);
  });

  it('is not quoted if its field is hidden', () => {
    class Account {
      @Field({ encode: false }) get pin() {
        throw new Error('1234 has expired');
      }
    }
    const error = expectError(() => getFieldName(new Account(), 1), 'BAD_TARGET', 'Account.pin');
    expect(error.message).not.to.include('1234');
  });

  it('is not read in an object that both sides share', () => {
    expect([equals([a], [a]), diff([a, 1], [a, 2]).length]).to.eql([true, 1]);
  });
});
