import { expect } from 'chai';
import { defineFields, Field } from 'declared-fields';
import {
  DataClass,
  DecodeError,
  defineDataClass,
  fromPlain,
  oneOf,
  patch,
  setOf,
  toPlain,
} from 'declared-fields/serialize';
import { expectError, issuesOf } from '../../support/errors.js';

@DataClass({ construct: (values) => new Money(values) })
class Money {
  @Field(Number, { wireName: 'amount' }) readonly cents: number;
  @Field(String, { required: false }) readonly currency: string;
  @Field(String, { decode: false }) readonly source?: string;
  @Field(String) get text() {
    return `${this.cents} ${this.currency}`;
  }
  constructor({ cents, currency = 'eur', source = undefined }) {
    if (cents < 0) throw new RangeError('no debts');
    this.cents = cents;
    this.currency = currency.toUpperCase();
    this.source = source;
    Object.freeze(this);
  }
}
const define = (fields, settings?) => defineDataClass(defineFields(class Made {}, fields), settings);

// Drafts take another way to the same results, and a `create` turns them on.
for (const [route, options] of [
  ['at once', {}],
  ['through drafts', { create: () => undefined }],
]) {
  describe(`the hooks of a data class, ${route}`, () => {
    it('construct builds from the checked, readable values, and may refuse them', () => {
      const money = fromPlain(Money, { amount: 5, source: 'forged', text: 'x' }, options);
      expect(toPlain(money)).to.eql({ amount: 5, currency: 'EUR', text: '5 EUR' });
      expect(
        issuesOf(() => fromPlain(setOf(Money), [{ amount: -1 }, { amount: 1 }, { amount: -2 }], options)),
      ).to.eql(['0: no debts', '2: no debts']);
      expect(issuesOf(() => fromPlain(Money, { amount: '1' }, options))).to.eql([
        'amount: expected a number, got "1"',
      ]);
    });

    it('check runs on the finished instance, the base class first', () => {
      const calls = [];
      @DataClass({ check: (span) => void calls.push(`span ${span.from}`) })
      class Span {
        @Field(Number) from = 0;
      }
      @DataClass({
        check({ from, to }) {
          calls.push('range');
          if (to === 0) throw new Error('empty');
          if (to < from) throw new DecodeError('backwards', [{ path: ['to'], message: 'lies before from' }]);
        },
      })
      class Range extends Span {
        @Field(Number) to = 0;
      }
      const Holder = define({ all: { type: [Range] } }, { check: () => void calls.push('holder') });
      fromPlain(Holder, { all: [{ from: 1, to: 2 }] }, options);
      expect(calls.splice(0)).to.eql(['span 1', 'range', 'holder']);
      expect(
        issuesOf(() =>
          fromPlain(
            Holder,
            {
              all: [
                { from: 2, to: 1 },
                { from: 0, to: 0 },
              ],
            },
            options,
          ),
        ),
      ).to.eql(['all.0.to: lies before from', 'all.1: empty']);
      expect(calls).not.to.include('holder');
    });

    it("check's issues get the key of the field that they name", () => {
      const check = () => {
        throw new DecodeError('', [{ path: ['someKey', 'x'], message: 'no' }]);
      };
      const Outer = define({
        inner: { type: define({ someKey: { type: Object } }, { check }), flatten: 'in_' },
      });
      expect(
        issuesOf(() => fromPlain(Outer, { in_some_key: 1 }, { ...options, naming: 'snake_case' })),
      ).to.eql(['in_some_key.x: no']);
    });

    it('check refuses by returning false too', () => {
      for (const answer of [null, ''])
        expectError(
          () => fromPlain(define({ n: { type: Number } }, { check: () => answer }), { n: 1 }, options),
          'DECODE',
        );
      const Even = define({ n: { type: Number } }, { check: ({ n }) => n % 2 === 0 });
      expect(issuesOf(() => fromPlain([Even], [{ n: 1 }, { n: 2 }], options))).to.eql(['0: is not valid']);
    });

    it('beforeDecode gives the data to read, and leaves the input as it was', () => {
      const beforeDecode = (plain) => {
        plain.name ??= plain.title;
        delete plain.title;
        return plain;
      };
      const Doc = define({ name: { type: String } }, { beforeDecode, unknown: 'reject' });
      const plain = Object.freeze({ title: 'old' });
      expect(fromPlain([class extends Doc {}], [plain], options)[0].name).to.equal('old');
      expect(fromPlain(oneOf('kind', { doc: Doc }), { kind: 'doc', ...plain }, options).name).to.equal('old');
      expectError(() => patch(fromPlain(Doc, plain), plain, options), 'DECODE', 'title');
      expectError(() => fromPlain(Doc, 'text', options), 'DECODE', 'expected an object');
    });

    it('are refused where they cannot work', () => {
      const fields = { n: { type: Number } };
      const faults = [
        { construct: (values) => values },
        { construct: async () => 1 },
        { check: async () => 1 },
        { check: () => ['too long'] },
        { check: () => ({ success: false }) },
        { beforeDecode() {} },
      ];
      for (const settings of faults)
        expectError(
          () => fromPlain(define(fields, settings), { n: 1 }, options),
          'BAD_DECLARATION',
          'Made',
          Object.keys(settings)[0],
        );
      class Coin extends Money {}
      expectError(() => fromPlain([Coin], [], options), 'BAD_DECLARATION', 'Coin extends Money', 'construct');
    });
  });
}

describe('construct', () => {
  it('wins over create', () => {
    const create = () => expect.fail('asked');
    expect(fromPlain(Money, { amount: 1 }, { create }).cents).to.equal(1);
  });

  it('is given the value of a getter that says decode: true', () => {
    @DataClass({ construct: ({ code }) => new Sealed(code) })
    class Sealed {
      #code: string;
      constructor(code) {
        this.#code = code;
      }
      @Field(String, { decode: true }) get code() {
        return this.#code;
      }
    }
    expect(fromPlain(Sealed, { code: 'a' }).code).to.equal('a');
  });
});

describe('a patch beside hooks', () => {
  @DataClass({ check: (line) => line.quantity < 10 })
  class Line {
    @Field(Number) quantity = 1;
    @Field(Money) price = new Money({ cents: 5, currency: 'nok', source: 'list' });
  }
  @DataClass({ check: ({ line }) => line.quantity * line.price.cents < 100 })
  class Order {
    @Field(String) note = '';
    @Field(Line) line = new Line();
  }

  it('replaces a constructed instance by a merged one, with the fields that it cannot read', () => {
    const order = new Order();
    const { price } = order.line;
    expect({ ...patch(order, { line: { price: { amount: 7 } } }).line.price }).to.eql({
      cents: 7,
      currency: 'NOK',
      source: 'list',
    });
    expect(price.cents).to.equal(5);
    expectError(() => patch(price, { amount: 1 }), 'NOT_WRITABLE', 'Money', 'withFields');
  });

  it('runs every check up to the root, and changes nothing if one refuses', () => {
    const order = new Order();
    const refusals = [
      [{ quantity: 10 }, 'line'],
      [{ quantity: 9, price: { amount: 50 } }, ''],
      [{ quantity: 2, price: { amount: -1 } }, 'line.price'],
    ];
    for (const [line, path] of refusals) {
      expect(
        expectError(() => patch(order, { note: 'x', line }), 'DECODE').issues.map((each) =>
          each.path.join('.'),
        ),
      ).to.eql([path]);
      expect(order).to.eql(new Order());
    }
  });

  it('leaves what the old instance holds as it was', () => {
    const Box = define(
      { line: { type: Line } },
      { construct: (values) => Object.freeze(Object.assign(new Box(), values)) },
    );
    const holder = fromPlain(define({ box: { type: Box } }), { box: { line: toPlain(new Line()) } });
    const { box } = holder;
    expect([patch(holder, { box: { line: { quantity: 2 } } }).box.line.quantity, box.line.quantity]).to.eql([
      2, 1,
    ]);
  });

  it('keeps a field that construct drops, and refuses if it cannot', () => {
    const Lossy = define(
      { a: { type: Number }, b: { type: Number, decode: false } },
      { construct: ({ a }) => Object.assign(new Lossy(), { a }) },
    );
    const holder = fromPlain(define({ lossy: { type: Lossy } }), { lossy: { a: 1 } });
    holder.lossy.b = 2;
    expect(patch(holder, { lossy: { a: 1 } }).lossy).to.include({ a: 1, b: 2 });
    defineDataClass(Lossy, { construct: ({ a }) => Object.freeze(Object.assign(new Lossy(), { a })) });
    expectError(() => patch(holder, { lossy: { a: 3 } }), 'BAD_DECLARATION', 'Made.b', 'construct');
    expect(holder.lossy).to.include({ a: 1, b: 2 });
  });
});
