import { expect } from 'chai';
import { describeType, Enum, Field, fields } from 'declared-fields';
import { codec, enumOf, mapOf, oneOf, recordOf, setOf } from 'declared-fields/serialize';
import { expectError } from '../support/errors.js';

class Size extends Enum {}
class Card {}
class Cash {}

describe('describeType', () => {
  it('names the built-in types, classes and enums', () => {
    expect([String, Number, Boolean, BigInt, Date, Object, Card, () => Size].map(describeType)).to.eql([
      ...['string', 'number', 'boolean', 'bigint', 'date', 'json'].map((kind) => ({ kind })),
      { kind: 'class', owner: Card },
      { kind: 'enum', owner: Size },
    ]);
  });

  it('opens collections one level, with arrow functions called', () => {
    class Wallet {
      @Field(() => [[() => Card]]) piles = [];
    }
    const tags = setOf(String);
    const types = [fields(Wallet).piles.type, setOf(() => Card), recordOf(tags), mapOf(Card, () => Size)];
    expect(types.map(describeType)).to.eql([
      { kind: 'list', element: [Card] },
      { kind: 'set', element: Card },
      { kind: 'record', element: tags },
      { kind: 'map', element: Card, key: Size },
    ]);
    expect(describeType(mapOf(Date)).key).to.equal(String);
  });

  it('gives the values of literals, the variants of a union and the functions of a codec', () => {
    enum Tone {
      Low,
      High,
    }
    expect(describeType(enumOf(Tone))).to.eql({ kind: 'literals', values: [0, 1] });
    expect(describeType(oneOf('paidBy', { card: Card, cash: () => Cash }))).to.eql({
      kind: 'oneOf',
      tagKey: 'paidBy',
      variants: new Map([
        ['card', Card],
        ['cash', Cash],
      ]),
    });
    expect(describeType(codec({ encode: String, decode: Number })).codec.decode('7')).to.equal(7);
  });

  it('gives nothing through which a type could be changed', () => {
    const union = oneOf('kind', { card: Card });
    describeType(union).variants.clear();
    expect(describeType(union).variants.size).to.equal(1);
    expect(describeType(union)).to.be.frozen;
    expect(describeType(enumOf([1])).values).to.be.frozen;
  });

  it('refuses what is no type', () => {
    for (const type of [undefined, 'string', [], [String, Number], setOf(undefined), oneOf('k', { a: Date })])
      expectError(() => describeType(type), 'BAD_DECLARATION', 'describeType');
  });
});
