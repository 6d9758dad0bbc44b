import { expect } from 'chai';
import { describeType } from 'declared-fields';
import { enumOf, mapOf, oneOf, recordOf, setOf } from 'declared-fields/serialize';
import { expectError } from '../support/errors.js';

class Card {}
class Cash {}

describe('the type makers', () => {
  const makers = [
    () => setOf(Card),
    () => setOf([Card]),
    () => recordOf(Card),
    () => mapOf(Card),
    () => mapOf(Card, Number),
    () => mapOf([setOf(Card)]),
    () => enumOf([1]),
    () => enumOf(['1']),
    () => enumOf({ One: 1 }),
    () => oneOf('kind', { a: Card, b: Cash }),
    () => oneOf('kind', { b: Card, a: Cash }),
    () => oneOf('type', { a: Card, b: Cash }),
  ];

  it('give one type for the same arguments, so that it may be written in the call', () => {
    for (const make of makers) expect(make()).to.equal(make());
    expect(new Set(makers.map((make) => make())).size).to.equal(makers.length);
  });

  it('are not misled by an argument that changes afterwards', () => {
    const [list, values] = [[Card], ['a']];
    const types = [recordOf(list), enumOf(values)];
    list[0] = Cash;
    values.push('b');
    expect([describeType(types[0]).element, describeType(recordOf([Card])).element]).to.eql([[Card], [Card]]);
    expect([types[1], enumOf(values)].map((type) => describeType(type).values)).to.eql([['a'], ['a', 'b']]);
    expectError(() => enumOf([NaN]), 'BAD_DECLARATION', 'enumOf');
  });
});
