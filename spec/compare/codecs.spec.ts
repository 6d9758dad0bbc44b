import { expect } from 'chai';
import { defineFields, diff, equals, exampleOf, Field } from 'declared-fields';
import { codec, fromPlain, mapOf, recordOf, setOf, toPlain } from 'declared-fields/serialize';
import { runInNewContext } from 'node:vm';
import { expectError } from '../support/errors.js';

class Money {
  amount;
  constructor(amount) {
    this.amount = amount;
  }
  toJSON() {
    return this.amount;
  }
}
const conversions = { encode: (value) => value.amount, decode: (text) => new Money(text) };
const money = codec(conversions);
const numeric = codec({ ...conversions, equals: (a, b) => Number(a.amount) === Number(b.amount) });
const holderOf = (type, options = {}) => defineFields(class Holder {}, { value: { type, ...options } });

/** What `equals`, `diff` and `exampleOf` agree on for two values of a field of this type. */
function agree(type, x, y) {
  const Holder = holderOf(type);
  const [a, b] = [x, y].map((value) => Object.assign(new Holder(), { value }));
  const verdict = equals(a, b);
  expect([equals(b, a), diff(a, b).length === 0, exampleOf(Holder, { value: x }).matches(b)]).to.eql([
    verdict,
    verdict,
    verdict,
  ]);
  return verdict;
}
const read = (type, value) => fromPlain(holderOf(type), { value }).value;

describe('values with a codec', () => {
  it('are equal when they are decoded twice, and differ as a whole', () => {
    class Invoice {
      @Field(money) total;
    }
    const [a, b, c] = ['5', '5', '6'].map((total) => fromPlain(Invoice, { total }));
    expect([equals(a, b), diff(a, b), equals(a, fromPlain(Invoice, toPlain(a)))]).to.eql([true, [], true]);
    expect(diff(a, c)).to.eql([{ path: 'total', before: a.total, after: c.total }]);
  });

  for (const [name, type] of Object.entries({ 'by what it writes': money, 'by its equals': numeric })) {
    it(`are compared ${name} at any depth, in any order, and as keys`, () => {
      const nested = recordOf([mapOf(setOf(type), type)]);
      const original = read(nested, { a: [{ '1.5': ['3', '4'], '2.5': ['5'] }] });
      const others = [
        { '2.5': ['5'], '1.5': ['4', '3'] },
        { '2.5': ['5'], '1.5': ['4', '4'] },
        { '1.5': ['5'], '2.5': ['4', '3'] },
        { '2.5': ['5'], '0.5': ['4', '3'] },
      ];
      expect(others.map((map) => agree(nested, original, read(nested, { a: [map] })))).to.eql([
        true,
        false,
        false,
        false,
      ]);
    });
  }

  it('are compared inside a type that holds itself', () => {
    const tree = mapOf(() => tree, money);
    const make = (leaf) => new Map([[new Money('1'), new Map([[new Money(leaf), new Map()]])]]);
    expect([agree(tree, make('2'), make('2')), agree(tree, make('2'), make('3'))]).to.eql([true, false]);
  });

  it("go by the codec's equals, also if they are primitives or declare fields, and never give it null", () => {
    expect([money, numeric].map((type) => agree(type, new Money('5'), new Money('5.0')))).to.eql([
      false,
      true,
    ]);
    const anyCase = codec({
      encode: String,
      decode: String,
      equals: (a, b) => a.toLowerCase() === b.toLowerCase(),
    });
    expect([agree(anyCase, 'a', 'A'), agree(anyCase, 'a', 'b'), agree(anyCase, 'a', null)]).to.eql([
      true,
      false,
      false,
    ]);
    expect(agree(setOf(anyCase), new Set(['a', 'b']), new Set(['B', 'A']))).to.equal(true);
    const Declared = defineFields(class extends Money {}, { amount: {} });
    expect(agree(numeric, new Declared('5'), new Declared('5.0'))).to.equal(true);
  });

  it('keep every difference that can be seen, even if the codec leaves it out', () => {
    const day = codec({
      encode: (date) => date.toISOString().slice(0, 10),
      decode: (text) => new Date(text),
    });
    expect(agree(day, new Date(1), new Date(2))).to.equal(false);

    const Author = defineFields(class Author {}, { id: {}, name: {} });
    const reference = codec({ encode: (author) => author.id, decode: () => new Author() });
    const Book = holderOf(reference);
    const [a, b] = ['Jane', 'Anne'].map((name) =>
      Object.assign(new Book(), { value: Object.assign(new Author(), { id: 1, name }) }),
    );
    expect(diff(a, b)).to.eql([{ path: 'value.name', before: 'Jane', after: 'Anne' }]);
  });

  it('go by what is written where only a part of them is opaque', () => {
    const price = codec({ encode: ({ net }) => net.amount, decode: (text) => ({ net: new Money(text) }) });
    expect([
      agree(price, read(price, '5'), read(price, '5')),
      agree(price, read(price, '5'), read(price, '6')),
    ]).to.eql([true, false]);
    const net = new Money('5');
    expect(agree(price, { net, note: 'a' }, { net, note: 'b' })).to.equal(false);
  });

  it('go by toJSON where the codec leaves the writing to it', () => {
    for (const encode of [(value) => value, (value) => ({ of: [value] })]) {
      const type = codec({ ...conversions, encode });
      expect(['5', '6'].map((amount) => agree(type, new Money('5'), new Money(amount)))).to.eql([
        true,
        false,
      ]);
    }
  });

  it('may be functions', () => {
    const template = codec({ encode: (render) => render(), decode: (text) => () => text });
    expect(['a', 'b'].map((text) => agree(template, read(template, 'a'), read(template, text)))).to.eql([
      true,
      false,
    ]);
  });

  it('are equal only to themselves if they cannot be written', () => {
    const [a, b] = [new Money('5'), new Money('5')];
    for (const encode of [() => undefined, () => expect.fail('only decodes')]) {
      const type = codec({ ...conversions, encode });
      expect([agree(type, a, a), agree(type, a, b)]).to.eql([true, false]);
    }
  });

  it("name their field if the codec's equals throws", () => {
    const cause = new Error('other currency');
    const type = codec({
      ...conversions,
      equals: () => {
        throw cause;
      },
    });
    const error = expectError(
      () => agree([type], [new Money('5')], [new Money('5')]),
      'BAD_TARGET',
      'Holder.value',
      'other currency',
    );
    expect(error.cause).to.equal(cause);
  });

  it('count as untyped only until their type has loaded', () => {
    const loaded = {};
    const Holder = holderOf(() => loaded.type);
    const [a, b] = [0, 1].map(() => Object.assign(new Holder(), { value: new Money('5') }));
    expect(equals(a, b)).to.equal(false);
    loaded.type = money;
    expect(equals(a, b)).to.equal(true);
  });
});

describe('URLs and binary data', () => {
  const makers = {
    URL: (n) => new URL(`https://example.com/${n}`),
    Buffer: (n) => Buffer.from([1, n]),
    Float64Array: (n) => new Float64Array([NaN, n / 10]),
    BigInt64Array: (n) => new BigInt64Array([2n ** 60n + BigInt(n)]),
    ArrayBuffer: (n) => new Uint8Array([n]).buffer,
    DataView: (n) => new DataView(new Uint8Array([Math.random() * 255, n]).buffer, 1),
  };
  for (const [name, make] of Object.entries(makers)) {
    it(`compare by value with or without a codec: ${name}`, () => {
      for (const type of [Object, codec({ encode: () => 'same', decode: String })]) {
        expect([agree(type, make(1), make(1)), agree(type, make(1), make(2))]).to.eql([true, false]);
        const set = (...numbers) => new Set(numbers.map(make));
        expect([set(2, 1), set(3, 1)].map((other) => agree(setOf(type), set(1, 2), other))).to.eql([
          true,
          false,
        ]);
      }
    });
  }

  it('differ by the type and number of their elements, but not by realm or by being a Buffer', () => {
    const others = [
      Buffer.from([1]),
      runInNewContext('new Uint8Array([1])'),
      new Int8Array([1]),
      new Uint8Array([1, 0]),
      [1],
    ];
    expect(others.map((other) => equals(new Uint8Array([1]), other))).to.eql([
      true,
      true,
      false,
      false,
      false,
    ]);
  });

  it('count beside the fields of a subclass', () => {
    const Link = defineFields(class extends URL {}, { title: {} });
    const link = (path, title) => Object.assign(new Link(`https://example.com/${path}`), { title });
    expect(
      [link('a', 'A'), link('b', 'A'), link('a', 'B')].map((other) => agree(Object, link('a', 'A'), other)),
    ).to.eql([true, false, false]);
  });
});
