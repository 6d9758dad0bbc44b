import { expect } from 'chai';
import { defineFields, Enum, Field, getPath, ItemId } from 'declared-fields';
import { mapOf, recordOf, setOf } from 'declared-fields/serialize';
import { expectError } from '../support/errors.js';

class Currency extends Enum {
  @ItemId() static EUR = new Currency();
  @ItemId() static NOK = new Currency();
}
class Line {
  @ItemId() id = undefined;
  @Field(Number) qty = 0;
}
class Order {
  @Field(String) name = '';
  @Field([Line]) lines;
  @Field(setOf(Line)) spare;
  @Field(recordOf(Number)) prices;
  @Field(mapOf(Line)) bySku;
  @Field(mapOf([Number], Number)) byYear;
  @Field(mapOf(Number, Currency)) rates;
  @Field(Object) extra;
}
const line = (id, qty = 0) => Object.assign(new Line(), { id, qty });
const order = (values = {}) => Object.assign(new Order(), values);
const at = (text) => getPath(Order, text);

describe('paths into collections', () => {
  const filled = () =>
    order({
      lines: [line(7, 1), line('A-1', 2), line(7n, 3)],
      spare: new Set([line(1, 4), line('1', 5)]),
      prices: { EUR: 6, 'a."]': 7, 8: 8 },
      bySku: new Map([['5', line(2, 9)]]),
      byYear: new Map([[2026, [10]]]),
      rates: new Map([[Currency.EUR, 11]]),
      extra: [{ deep: new Map([[true, 12]]) }],
    });
  const texts = [
    'lines[#7].qty',
    'lines[#"A-1"].qty',
    'lines[#7n].qty',
    'spare[#1].qty',
    'spare[#"1"].qty',
    'prices["EUR"]',
    'prices["a.\\"]"]',
    'prices[8]',
    'bySku["5"].qty',
    'byYear[2026][0]',
    'rates["EUR"]',
    'extra[0]["deep"][true]',
  ];

  it('read and write by index, key and id', () => {
    const target = filled();
    const paths = texts.map(at);
    expect(paths.map(({ name }) => name)).to.eql(texts);
    expect(paths.map((path) => path.get(target))).to.eql(texts.map((_, index) => index + 1));
    paths.forEach((path, index) => path.set(target, -index));
    expect(paths.map((path) => path.get(target))).to.eql(texts.map((_, index) => -index));
    expect([at('lines[2].qty').get(target), [...target.rates]]).to.eql([-2, [[Currency.EUR, -10]]]);
  });

  it('give a selector the name that its types call for', () => {
    const selectors = {
      'lines[2].qty': (o) => o.lines[2].qty,
      'prices["EUR"]': (o) => o.prices.EUR,
      'prices["8"]': (o) => o.prices[8],
      'bySku["5"].qty': (o) => o.bySku[5].qty,
      'byYear[2026][0]': (o) => o.byYear[2026][0],
      'rates["EUR"]': (o) => o.rates.EUR,
      'extra[0]': (o) => o.extra[0],
    };
    const target = filled();
    for (const [name, select] of Object.entries(selectors)) {
      expect(at(select).name).to.equal(name);
      expect(at(select).get(target)).to.equal(at(name).get(target)).and.not.equal(undefined);
    }
  });

  it('let a selector into the collections of an untyped field', () => {
    const path = at((o) => o.extra[5].EUR);
    const holders = [{ 5: { EUR: 1 } }, new Map([['5', new Map([['EUR', 1]])]]), new Map([[5, { EUR: 1 }]])];
    expect(holders.map((extra) => path.get(order({ extra })))).to.eql([1, 1, 1]);
  });

  it('give undefined for a missing collection or element', () => {
    for (const text of ['lines[3].qty', 'lines[#8]', 'prices["NOK"]', 'byYear[1][0]', 'rates["NOK"]']) {
      expect([at(text).get(filled()), at(text).get(order())]).to.eql([undefined, undefined]);
    }
  });

  it('create collections and elements of known types', () => {
    const target = order();
    for (const text of ['lines[0].qty', 'lines[1].qty', 'prices["EUR"]', 'byYear[1][0]', 'rates["NOK"]'])
      at(text).set(target, 2);
    at('spare[#3]').set(target, line(3));
    expect(target).to.eql(
      order({
        lines: [line(undefined, 2), line(undefined, 2)],
        prices: { EUR: 2 },
        byYear: new Map([[1, [2]]]),
        rates: new Map([[Currency.NOK, 2]]),
        spare: new Set([line(3)]),
      }),
    );
  });

  it('replace the element with an id, or add it', () => {
    const target = order({ lines: [line(1), line(2)], spare: new Set([line(1)]) });
    for (const name of ['lines', 'spare'])
      for (const id of [1, 3]) at(`${name}[#${id}]`).set(target, line(id, 9));
    expect(target.lines).to.eql([line(1, 9), line(2), line(3, 9)]);
    expect([...target.spare]).to.eql([line(1, 9), line(3, 9)]);
  });

  it('refuse a write that has no place, and leave nothing behind', () => {
    const target = order();
    expectError(
      () => at('lines[4000000000].qty').set(target, 1),
      'NO_SUCH_ITEM',
      'Order.lines',
      'the next is [0]',
    );
    expectError(() => at('lines[#7].qty').set(target, 1), 'NO_SUCH_ITEM', 'Order.lines[#7]');
    expectError(() => at('lines[#7]').set(target, line(8)), 'BAD_TARGET', 'Order.lines[#7]');
    expectError(() => at('bySku[#7]').set(target, line(7)), 'NO_SUCH_ITEM', 'Order.bySku');
    for (const text of ['rates["USD"]', 'byYear["1"]', 'bySku[1]'])
      expectError(() => at(text).set(target, 1), 'NO_SUCH_ITEM', 'key');
    expect(target).to.eql(order());
    expectError(
      () => at('lines[0]').set(order({ lines: Object.freeze([]) }), line(1)),
      'NOT_WRITABLE',
      'Order.lines',
    );
  });

  it('refuse an id that several elements have', () => {
    expectError(() => at('lines[#1]').get(order({ lines: [line(1), line(1)] })), 'AMBIGUOUS', 'Order.lines');
  });

  it('are checked against the types at once', () => {
    expectError(() => at('lines[0].qtty'), 'NO_SUCH_FIELD', 'Did you mean "qty"?');
    const wrong = [
      'name[0]',
      'lines["length"]',
      'lines[-1]',
      'lines[0.5]',
      'lines[01]',
      'lines[0]qty',
      'lines[0][0]',
      'spare[0]',
    ];
    for (const text of [...wrong, 'lines[#9007199254740993]'])
      expectError(() => at(text), 'NO_SUCH_FIELD', 'Order.', '[#id]');
    for (const text of ['lines[', 'lines[]', 'prices[EUR]', '[0]'])
      expectError(() => at(text), 'NO_SUCH_FIELD', 'Order has no field');
    expectError(() => at('prices.EUR').get(filled()), 'NO_SUCH_FIELD', 'Order.prices', 'write ["EUR"]');
  });

  it('reach elements only, and never a prototype', () => {
    const target = order({ prices: {}, extra: line(1) });
    expect(['__proto__', 'constructor'].map((key) => at(`prices["${key}"]`).get(target))).to.eql([
      undefined,
      undefined,
    ]);
    at('prices["__proto__"]').set(target, { polluted: true });
    expect([Object.keys(target.prices), target.prices.polluted]).to.eql([['__proto__'], undefined]);
    expectError(() => at('extra["qty"]').get(target), 'NO_SUCH_FIELD', 'Order.extra');
    expectError(() => at('extra["__proto__"]["x"]').set(order({ extra: {} }), 1), 'BAD_DECLARATION');
  });

  it('leave odd names to the fields that have them', () => {
    const names = ['a[0]', 'b[', '#c', 'd e', 'f.g', '[1]', '2', ''];
    const Odd = defineFields(class Odd {}, Object.fromEntries([...names, 'a'].map((name) => [name, {}])));
    const odd = Object.assign(new Odd(), Object.fromEntries(names.map((name) => [name, [name]])), {
      a: [0, 1],
    });
    for (const name of names) {
      expect(getPath(Odd, name).get(odd)).to.eql([name]);
      expect(getPath(Odd, (o) => o[name][0]).name).to.equal(`${name}[0]`);
      expect(getPath(Odd, `${name}[0]`).get(odd)).to.equal(name);
      expect(at(`extra.${name}`).get(order({ extra: odd }))).to.eql([name]);
    }
    expect(getPath(Odd, 'a[1]').get(odd)).to.equal(1);
  });
});
