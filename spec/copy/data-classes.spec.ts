import { expect } from 'chai';
import { defineFields, diff, equals, exampleOf, Field, getPath, ItemId } from 'declared-fields';
import {
  byId,
  codec,
  DataClass,
  defineDataClass,
  fromPlain,
  nullable,
  setOf,
  toPlain,
} from 'declared-fields/serialize';
import { z } from 'zod';
import { expectError } from '../support/errors.js';

const make = (owner, values = {}) => Object.assign(new owner(), values);
const pathsOf = (a, b) => diff(a, b, { elements: true }).map(({ path }) => path);

describe('a reference by id', () => {
  class Author {
    @ItemId(Number) id;
    @Field(String) name = '';
  }
  class Post {
    @Field(nullable(byId(Author))) author;
    @Field(setOf(byId(Author))) readers;
  }
  const author = (id, name = '') => make(Author, { id, name });

  it('is compared by its id, and not gone into', () => {
    const a = make(Post, { author: author(1, 'Jane'), readers: new Set([author(2), author(3)]) });
    const b = make(Post, { author: author(1, 'Anne'), readers: new Set([author(3, 'Cy'), author(2)]) });
    expect([equals(a, b), diff(a, b), exampleOf(Post, a).matches(b)]).to.eql([true, [], true]);
    const c = make(Post, { author: author(2, 'Jane'), readers: new Set([author(3, 'Cy'), author(4)]) });
    expect(diff(a, c)[0]).to.eql({ path: 'author', before: a.author, after: c.author });
    expect(pathsOf(a, c)).to.eql(['author', 'readers[#2]', 'readers[#4]']);
  });

  it('is equal only to itself until it has an id', () => {
    const unsaved = author(undefined);
    const others = [unsaved, author(undefined), null];
    expect(
      others.map((other) => equals(make(Post, { author: unsaved }), make(Post, { author: other }))),
    ).to.eql([true, false, false]);
  });

  it('lets a path into its class, which never makes one up', () => {
    const path = getPath(Post, 'author.name');
    const post = make(Post, { author: author(1) });
    path.set(post, 'Jane');
    expect(path.get(post)).to.equal('Jane');
    expectError(() => getPath(Post, 'readers[#1].nmae'), 'NO_SUCH_FIELD', 'Author');
    expectError(() => path.set(new Post(), 'Jane'), 'BAD_TARGET', 'Post.author', 'by id');
  });
});

describe('a class with a codec', () => {
  class Box {
    @Field() value;
  }
  const box = (value) => make(Box, { value });
  const classes = () =>
    class Money {
      amount;
      constructor(amount) {
        this.amount = amount;
      }
    };
  const giveCodec = (Money, more = {}) =>
    defineDataClass(Money, {
      codec: codec({ encode: ({ amount }) => String(amount), decode: (text) => new Money(text), ...more }),
    });

  it('is one value wherever it appears, from when it gets the codec', () => {
    const Money = classes();
    const holding = (...amounts) => box({ all: new Set(amounts.map((amount) => new Money(amount))) });
    expect(equals(holding(1), holding(1))).to.equal(false);
    giveCodec(Money);
    expect([
      equals(holding(1, 2), holding(2, 1)),
      equals(holding(1), holding(2)),
      equals(new Money(1), new Money(1)),
    ]).to.eql([true, false, true]);
    const Invoice = defineFields(class Invoice {}, { total: { type: [Money] } });
    const invoice = fromPlain(Invoice, { total: ['5'] });
    expect(equals(invoice, fromPlain(Invoice, toPlain(invoice)))).to.equal(true);
  });

  it('differs as a whole, also if it declares fields, and these may be opaque', () => {
    const Money = defineFields(classes(), { amount: {} });
    giveCodec(Money);
    const Decimal = class {
      toString = () => '5';
    };
    expect(pathsOf(box(new Money(1)), box(new Money(2)))).to.eql(['value']);
    expect(equals(new Money(new Decimal()), new Money(new Decimal()))).to.equal(true);
  });

  it("goes by the codec's equals, and is named if that throws", () => {
    const Money = defineFields(classes(), { amount: {} });
    giveCodec(Money, { equals: (a, b) => a.amount.trim() === b.amount.trim() });
    expect(equals(box(new Money('5')), box(new Money('5 ')))).to.equal(true);
    expectError(() => equals(new Money(1), new Money(2)), 'BAD_TARGET', 'Money', 'equals');
  });
});

describe('a schema as a type', () => {
  it('is compared and followed as an Object field is', () => {
    class Form {
      @Field(z.object({ tags: z.array(z.string()) })) value;
    }
    const [a, b, c] = ['x', 'x', 'y'].map((tag) => fromPlain(Form, { value: { tags: [tag] } }));
    expect([equals(a, b), pathsOf(a, c)]).to.eql([true, ['value["tags"][0]']]);
    expect(getPath(Form, 'value["tags"][0]').get(c)).to.equal('y');
  });
});

describe('a path into a data class', () => {
  it('finds the fields of tagged subclasses, also of those that load later', () => {
    @DataClass({ tagKey: 'kind' })
    class Payment {
      @Field(Number) amount = 1;
    }
    @DataClass({ tag: 'cash' })
    class Cash extends Payment {}
    class Order {
      @Field(Payment) pay;
    }
    const number = getPath(Order, 'pay.number');
    @DataClass({ tag: 'card' })
    class Card extends Payment {
      @Field(String) number = '4242';
    }
    const [card, cash] = [new Card(), new Cash()].map((pay) => make(Order, { pay }));
    expect([number.get(card), number.get(cash), getPath(Order, 'pay.amount').get(cash)]).to.eql([
      '4242',
      undefined,
      1,
    ]);
    expect(pathsOf(card, make(Order, { pay: make(Card, { number: '1' }) }))).to.eql(['pay.number']);
    expectError(() => getPath(Order, 'pay.amount').set(new Order(), 2), 'BAD_DECLARATION', 'Order.pay');
  });

  it('does not build one past its construct', () => {
    @DataClass({ construct: (values) => make(Range, values) })
    class Range {
      @Field(Number) from;
    }
    class Filter {
      @Field(Range) range;
    }
    expectError(
      () => getPath(Filter, 'range.from').set(new Filter(), 1),
      'BAD_TARGET',
      'Filter.range',
      'construct',
    );
  });
});
