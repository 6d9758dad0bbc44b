import { expect } from 'chai';
import {
  compareBy,
  copyFields,
  descending,
  diff,
  Enum,
  equals,
  exampleOf,
  Field,
  fields,
  getPath,
  ItemId,
  PartialClass,
} from 'declared-fields';
import { runInNewContext } from 'node:vm';
import { expectError } from '../support/errors.js';

class Rank extends Enum {
  @ItemId() static Z = new Rank();
  @ItemId() static A = new Rank();
}
class Address {
  @ItemId() id = 1;
  @Field() city = 'Oslo';
}
class Person {
  @Field() name = '';
  @Field() home?: Address;
  @Field() work?: Address;
  @Field() value?: unknown;
  @Field({ transient: true }) cache?: unknown;
  @Field() get initial() {
    return this.name[0];
  }
  undeclared?: unknown;
}
const person = (values = {}) => Object.assign(new Person(), values);
const address = (city) => Object.assign(new Address(), { city });
const holdEqual = (a, b) => equals(person({ value: a }), person({ value: b }));

describe('equals', () => {
  it('needs the same class, and ignores transient and undeclared properties', () => {
    expect(equals(person({ cache: 1, undeclared: 1 }), person())).to.equal(true);
    expect(equals(person(), new (class extends Person {})())).to.equal(false);
    expect(equals(person(), { ...person() })).to.equal(false);
    expect(equals(person(), null)).to.equal(false);
  });

  it('looks deep, and in any order through sets and maps', () => {
    const make = (order) => [
      NaN,
      new Date(5),
      { a: [address('x')] },
      new Set(order([address('x'), address('y'), 1])),
      new Map(
        order([
          [address('k'), 1],
          [address('k'), 2],
          ['n', [1]],
        ]),
      ),
    ];
    expect(
      holdEqual(
        make((list) => list),
        make((list) => list.reverse()),
      ),
    ).to.equal(true);
    expect(
      holdEqual([new Date(5), { a: new Set([1]) }], runInNewContext('[new Date(5), { a: new Set([1]) }]')),
    ).to.equal(true);
  });

  it('tells apart what only looks alike', () => {
    const pairs = [
      [null, undefined],
      [1, '1'],
      [[], {}],
      [[1], [1, 2]],
      [{ a: undefined }, { b: undefined }],
      [new Date(1), new Date(2)],
      [Rank.A, Rank.Z],
      [new URL('https://a.example'), new URL('https://b.example')],
      [new Set(), new Map()],
      [new Set([[1], [1]]), new Set([[1], [2]])],
      [new Map([['a', undefined]]), new Map([['b', undefined]])],
    ];
    for (const [a, b] of pairs) expect([holdEqual(a, b), holdEqual(b, a)]).to.eql([false, false]);
  });
});

describe('diff', () => {
  it('lists paths in field order, also behind equal ids', () => {
    expect(
      diff(
        person({ value: [1], home: address('a'), name: 'x' }),
        person({ value: [2], home: address('b'), name: 'xy' }),
      ),
    ).to.eql([
      { path: 'name', before: 'x', after: 'xy' },
      { path: 'home.city', before: 'a', after: 'b' },
      { path: 'value', before: [1], after: [2] },
    ]);
  });

  it('reports a shared object under each of its paths, and a cycle once', () => {
    const make = (city) => {
      const result = person({ home: address(city) });
      return Object.assign(result, { work: result.home, value: [result] });
    };
    expect(diff(make('a'), make('b')).map(({ path }) => path)).to.eql(['home.city', 'work.city']);
  });

  it('reports objects of different classes as a whole', () => {
    expect(diff(person(), address('a'))).to.eql([{ path: '', before: person(), after: address('a') }]);
  });
});

describe('copyFields', () => {
  it('skips what an instance of a partial class was not given', () => {
    const update = Object.assign(new (PartialClass(Person))(), { value: undefined });
    expect(copyFields(update, person({ name: 'Ada', value: 1 }))).to.include({
      name: 'Ada',
      value: undefined,
    });
  });

  it('copies shallowly the writable fields that both declare', () => {
    class Form {
      @Field() name = 'Ada';
      @Field() home = address('a');
      @Field() initial = 'X';
      @Field() cache = 1;
      @Field() undeclared = 1;
    }
    const [form, target] = [new Form(), person({ value: 'kept' })];
    expect(copyFields(form, target)).to.equal(target);
    expect(target).to.eql(person({ name: 'Ada', home: form.home, value: 'kept' }));
    expect(target.home).to.equal(form.home);
    expectError(() => copyFields(form, Object.freeze(person())), 'NOT_WRITABLE', 'Person.name');
    expectError(() => copyFields(null, target), 'BAD_TARGET');
  });
});

describe('compareBy', () => {
  const { name, value } = fields(Person);
  const sorted = (values, key) =>
    values
      .map((each) => person({ value: each }))
      .sort(compareBy(key))
      .map((each) => each.value);

  it('puts missing values first and enums in their order, and descending reverses both', () => {
    expect(sorted([10, null, 9, 2n], value)).to.eql([null, 2n, 9, 10]);
    expect(sorted([Rank.A, undefined, Rank.Z], value).map(String)).to.eql(['undefined', 'Z', 'A']);
    expect(sorted([new Date(1), null, new Date(2)], descending(value))).to.eql([
      new Date(2),
      new Date(1),
      null,
    ]);
  });

  it('breaks ties by later keys', () => {
    const people = [
      ['b', 'x'],
      ['a', 'x'],
      ['a', 'y'],
    ].map(([each, city]) => person({ name: each, home: address(city) }));
    people.sort(compareBy(name, descending(getPath(Person, 'home.city'))));
    expect(people.map((each) => each.name + each.home.city)).to.eql(['ay', 'ax', 'bx']);
  });

  it('refuses keys and values that have no order', () => {
    expectError(() => compareBy('name'), 'BAD_TARGET', 'fields(Class)');
    expectError(() => sorted([{}, {}], value), 'BAD_TARGET', 'Person.value');
  });
});

describe('exampleOf', () => {
  it('makes null a condition and undefined none, in field order', () => {
    const { entries, matches } = exampleOf(Person, { value: 0, work: undefined, home: null });
    expect(entries.map(([field, value]) => [field.name, value])).to.eql([
      ['home', null],
      ['value', 0],
    ]);
    const people = [
      { value: 0 },
      { value: 0, home: null, work: address('a') },
      { value: 0, home: address('a') },
      {},
    ];
    expect(people.map(person).map(matches)).to.eql([true, true, false, false]);
  });

  it('takes an instance, and matches deeply', () => {
    const { matches } = exampleOf(Person, person({ name: 'a', home: address('x') }));
    expect(['x', 'y'].map((city) => matches(person({ name: 'a', home: address(city) })))).to.eql([
      true,
      false,
    ]);
  });

  it('refuses a condition that it would have to drop', () => {
    expectError(() => exampleOf(Person, { nmae: 'a' }), 'NO_SUCH_FIELD', 'Did you mean "name"?');
    expectError(() => exampleOf(Person, { cache: 1 }), 'NO_SUCH_FIELD', 'Person.cache');
  });
});
