import { expect } from 'chai';
import { diff, Enum, Field, ItemId } from 'declared-fields';
import { codec, mapOf, nullable, oneOf, setOf } from 'declared-fields/serialize';
import { expectError } from '../support/errors.js';

class Role extends Enum {
  @ItemId() static ADMIN = new Role();
  @ItemId() static GUEST = new Role();
}
class Line {
  @ItemId() id;
  @Field(Number) qty = 0;
}
class Gift extends Line {
  @Field(String) card = '';
}
const pair = codec({ encode: (list) => list.join(), decode: (text) => text.split(',') });
class Order {
  @Field([Line]) lines;
  @Field(nullable(setOf(Line))) spare;
  @Field(mapOf(Line)) bySku;
  @Field([oneOf('kind', { gift: Gift })]) gifts;
  @Field(pair) range;
  @Field(Object) extra;
}
const line = (id, qty = 0) => Object.assign(new Line(), { id, qty });

/** The differences between two values of one field, each as `[path, before, after]`. */
function changes(name, before, after) {
  const [a, b] = [before, after].map((value) => Object.assign(new Order(), { [name]: value }));
  return diff(a, b, { elements: true }).map(Object.values);
}
const paths = (name, before, after) => changes(name, before, after).map(([path]) => path);

describe('diff with elements', () => {
  it('matches elements by id, and shows what was changed, removed and added', () => {
    for (const [name, hold] of Object.entries({ lines: (list) => list, spare: (list) => new Set(list) })) {
      expect(
        changes(name, hold([line(1), line('A-1'), line(3)]), hold([line(4n), line('A-1', 2), line(3)])),
      ).to.eql([
        [`${name}[#1]`, line(1), undefined],
        [`${name}[#"A-1"].qty`, 0, 2],
        [`${name}[#4n]`, undefined, line(4n)],
      ]);
    }
  });

  it('matches others by index, as it does those that share an id', () => {
    expect(changes('extra', [1, [2]], [1, [3], 4])).to.eql([
      ['extra[1][0]', 2, 3],
      ['extra[2]', undefined, 4],
    ]);
    expect(paths('lines', [line(1), line(1)], [line(1), line(1, 2), line(undefined)])).to.eql([
      'lines[1].qty',
      'lines[2]',
    ]);
  });

  it('matches the values of records and maps by key', () => {
    expect(paths('extra', { a: 1, 'b"': 2 }, { c: 3, a: 1 })).to.eql(['extra["b\\""]', 'extra["c"]']);
    expect(paths('bySku', new Map([['a', line(1)]]), new Map([['a', line(2)]]))).to.eql(['bySku["a"].id']);
    expect(
      paths(
        'extra',
        new Map([
          [1, 0],
          [Role.ADMIN, 0],
        ]),
        new Map([
          ['1', 0],
          [Role.ADMIN, 1],
        ]),
      ),
    ).to.eql(['extra[1]', 'extra["ADMIN"]', 'extra["1"]']);
  });

  it('names an enum constant by its id', () => {
    expect(changes('extra', new Set([Role.GUEST]), new Set([Role.GUEST, Role.ADMIN]))).to.eql([
      ['extra[#"ADMIN"]', undefined, Role.ADMIN],
    ]);
  });

  it("reports a change of order at the collection's own path, if order counts there", () => {
    const [before, after] = [
      [line(1), line(2)],
      [line(2), line(1)],
    ];
    expect(changes('lines', before, after)).to.eql([['lines', before, after]]);
    expect(paths('lines', before, [line(2), line(1, 5)])).to.eql(['lines[#1].qty', 'lines']);
    expect(paths('spare', new Set(before), new Set(after))).to.eql([]);
  });

  it("reports at the collection's own path what no other can show", () => {
    expect(paths('extra', new Set([line(1), 'a']), new Set(['b', line(1, 2)]))).to.eql([
      'extra[#1].qty',
      'extra',
    ]);
    expect(paths('extra', new Set([line(1), ['a']]), new Set([['a'], line(1, 2)]))).to.eql(['extra[#1].qty']);
    expect(paths('lines', [line(1)], [line(undefined)])).to.eql(['lines[#1]', 'lines']);
    const pairs = [
      [[], [undefined]],
      [{ a: undefined }, {}],
      [new Map([[new Date(1), 1]]), new Map([[new Date(1), 2]])],
      [new Map([[Role.ADMIN, 1]]), new Map([['ADMIN', 1]])],
      [[1], new Set([1])],
      [undefined, [1]],
    ];
    for (const [a, b] of pairs) expect(changes('extra', a, b)).to.eql([['extra', a, b]]);
  });

  it("takes a codec's value as one", () => {
    expect(paths('range', ['a', 'b'], ['a', 'c'])).to.eql(['range']);
  });

  it('stops where getPath would, at a subclass that the type does not list', () => {
    const gifts = (card) => [Object.assign(new Gift(), { id: 1, card })];
    expect(['lines', 'gifts'].map((name) => paths(name, gifts('a'), gifts('b')))).to.eql([
      ['lines[#1]'],
      ['gifts[#1].card'],
    ]);
  });

  it('finds nothing in equal lists whose ids are transient', () => {
    class Row {
      @ItemId({ transient: true }) key = Math.random();
      @Field() text = 'a';
    }
    expect(paths('extra', [[new Row()], 1], [[new Row()], 2])).to.eql(['extra[1]']);
  });

  it('reports an object on a cycle once', () => {
    class Person {
      @ItemId() id;
      @Field() name = '';
      @Field() friends;
    }
    const group = (last) => {
      const all = [0, 1, 2, 3].map((id) => Object.assign(new Person(), { id }));
      for (const each of all) each.friends = new Set(all);
      all[3].name = last;
      return all;
    };
    expect(
      diff(group('a'), group('b'), { elements: true }).map(({ before, after }) => before + after),
    ).to.eql(['ab']);
  });

  it('starts at a bracket for two collections', () => {
    expect(diff([line(1)], [line(1, 2)], { elements: true })).to.eql([
      { path: '[#1].qty', before: 0, after: 2 },
    ]);
  });

  it('is off by default, and refuses any other option', () => {
    expect([undefined, {}, { elements: false }].map((options) => diff([1], [2], options)[0].path)).to.eql([
      '',
      '',
      '',
    ]);
    for (const options of [{ element: true }, { elements: 'yes' }])
      expectError(() => diff(1, 1, options), 'BAD_TARGET', 'elements: true');
  });
});
