import { expect } from 'chai';
import { fromPlain, outputSchemaOf, schemaOf, toPlain } from 'declared-fields/serialize';
import { make, model } from '../../support/classes.js';

describe('a field whose type is a schemaOf', () => {
  const User = model(class User {}, { id: Number, password: { type: String, encode: false } });
  const Post = model(class Post {}, { author: schemaOf(User), readers: schemaOf([User]) });

  it('writes a row as it writes an instance', () => {
    const row = { id: 1, password: 'hush', extra: true };
    const given = { author: row, readers: [row] };
    for (const post of [make(Post, given), fromPlain(Post, given)])
      expect(toPlain(post)).to.eql({ author: { id: 1 }, readers: [{ id: 1 }] });
  });

  it('is written under the keys that it reads, whatever the naming of the call', () => {
    const Name = model(class Name {}, { lastName: String });
    const Pair = model(class Pair {}, { a: schemaOf(Name), b: schemaOf(Name, { naming: 'kebab-case' }) });
    const plain = { a: { lastName: 'A' }, b: { 'last-name': 'B' } };
    const options = { naming: 'snake_case' };
    expect(toPlain(fromPlain(Pair, plain, options), options)).to.eql(plain);
  });

  it('keeps hidden keys back as an outputSchemaOf too, and writes what that gave', () => {
    const Row = model(
      class Row {},
      { bornOn: Date, pin: { type: String, encode: false } },
      { naming: 'snake_case' },
    );
    const Holder = model(class Holder {}, { row: outputSchemaOf(Row) });
    const given = { row: { bornOn: new Date(0), pin: '1234' } };
    for (const holder of [make(Holder, given), fromPlain(Holder, given)])
      expect(toPlain(holder)).to.eql({ row: { born_on: '1970-01-01T00:00:00.000Z' } });
  });
});
