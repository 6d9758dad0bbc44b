import { expect } from 'chai';
import { defineFields, diff, equals, exampleOf, getPath, ItemId } from 'declared-fields';
import { codec, fromPlain, mapOf, nullable, recordOf, setOf, toPlain } from 'declared-fields/serialize';
import fc from 'fast-check';
import { holds } from '../support/property.js';

class Money {
  constructor(text) {
    this.text = text;
  }
}
const conversions = { encode: ({ text }) => text, decode: (text) => new Money(text) };
const money = codec(conversions);
const anyCase = codec({ ...conversions, equals: (a, b) => a.text.toLowerCase() === b.text.toLowerCase() });
const url = codec({ encode: ({ href }) => href.slice(2), decode: (text) => new URL(`x:${text}`) });
const bytes = codec({ encode: (data) => Buffer.from(data).toString(), decode: (text) => Buffer.from(text) });

const word = fc.constantFrom('a', 'b', 'c');
const keyed = (values) => fc.dictionary(word, values, { maxKeys: 3, noNullPrototype: true });
const listed = (values) => fc.array(values, { maxLength: 3 });

/** A type with an arbitrary for its plain data, and the same data in a form in which order counts only where it should. */
const { model } = fc.letrec((tie) => ({
  model: fc.oneof(
    { maxDepth: 4, depthSize: 'max' },
    fc
      .constantFrom(String, money, anyCase, url, bytes)
      .map((type) => ({ type, plain: word, normal: (text) => text })),
    fc
      .tuple(tie('model'), fc.constantFrom(String, money, anyCase))
      .chain(([{ type, plain, normal }, key]) => {
        const entries = (object) =>
          Object.entries(object)
            .map(([name, value]) => `${name}=${normal(value)}`)
            .sort()
            .join();
        const asObject = { plain: keyed(plain), normal: (object) => `{${entries(object)}}` };
        return fc.constantFrom(
          { type: [type], plain: listed(plain), normal: (list) => `[${list.map(normal)}]` },
          {
            type: setOf(type),
            plain: fc.uniqueArray(plain, { maxLength: 3, selector: normal }),
            normal: (list) => `[${list.map(normal).sort()}]`,
          },
          { type: recordOf(type), ...asObject },
          { type: mapOf(type, key), ...asObject },
          {
            type: nullable(type),
            plain: fc.option(plain),
            normal: (value) => (value === null ? 'null' : normal(value)),
          },
        );
      }),
  ),
}));

function expectPathsToLead(owner, a, b) {
  const differences = diff(a, b, { elements: true });
  expect(differences.length === 0).to.equal(equals(a, b));
  for (const { path, before, after } of differences) {
    const found = [a, b].map((each) => getPath(owner, path).get(each));
    expect(Object.is(found[0], before) && Object.is(found[1], after), path).to.equal(true);
    expect(Object.is(before, after), path).to.equal(false);
  }
  return differences;
}

const backwards = (plain) => {
  if (typeof plain !== 'object' || plain === null) return plain;
  if (Array.isArray(plain)) return plain.map(backwards).reverse();
  return Object.fromEntries(
    Object.entries(plain)
      .map(([key, value]) => [key, backwards(value)])
      .reverse(),
  );
};

describe('properties of comparing by type', () => {
  it('what reads back is equal, and values are equal exactly when their data is', () => {
    const outcomes = new Set();
    const cases = model.chain((each) => fc.tuple(fc.constant(each), each.plain, each.plain));
    const property = fc.property(cases, ([{ type, normal }, plain, other]) => {
      const Holder = defineFields(class Holder {}, { value: { type } });
      const a = fromPlain(Holder, { value: plain });
      expect(equals(a, fromPlain(Holder, toPlain(a)))).to.equal(true);
      for (const value of [other, backwards(plain)]) {
        const b = fromPlain(Holder, { value });
        const verdict = normal(plain) === normal(value);
        expect([equals(a, b), diff(a, b).length === 0, exampleOf(Holder, a).matches(b)]).to.eql([
          verdict,
          verdict,
          verdict,
        ]);
        expectPathsToLead(Holder, a, b);
        outcomes.add(verdict);
      }
    });
    holds(property, 2000);
    expect(outcomes.size).to.equal(2);
  });
});

class Item {}
class Special extends Item {}
defineFields(Item, { id: {}, list: { type: [Item] }, set: { type: setOf(Item) }, any: {} });
defineFields(Special, { note: {} });
ItemId()(Item.prototype, 'id');

/** A graph as a list of cells that point at one another. Values may contradict their types, and ids repeat. */
const link = fc.oneof(
  fc.record({ to: fc.nat(4) }),
  fc.record({ to: fc.nat(4) }),
  fc.constantFrom(0, '0', null, undefined, NaN),
);
const links = fc.array(link, { maxLength: 3 });
const cell = fc.record({
  owner: fc.constantFrom(Item, Item, Special),
  id: fc.constantFrom(undefined, 1, 2, 3, '1', 1n, 'a."]'),
  note: fc.nat(1),
  list: links,
  set: links,
  any: links,
  shape: fc.constantFrom('one', 'array', 'set', 'record', 'map'),
});
const SHAPES = {
  one: ([first]) => first,
  array: (all) => all,
  set: (all) => new Set(all),
  record: (all) => Object.fromEntries(all.map((each, index) => [['__proto__', '1', 'a.b'][index], each])),
  map: (all) => new Map(all.map((each, index) => [all[index + 1] ?? index, each])),
};

function build(cells, order) {
  const items = cells.map(({ owner }) => new owner());
  const follow = (all) => all.map((each) => (each?.to === undefined ? each : items[each.to]));
  cells.forEach(({ id, note, list, set, any, shape }, index) => {
    Object.assign(items[index], {
      id,
      note,
      list: follow(list),
      set: new Set(order(follow(set))),
      any: SHAPES[shape](follow(any)),
    });
  });
  return Object.assign(new Item(), { list: items.slice(0, 2), any: items[2] });
}

describe('properties of diff with elements', () => {
  it('is empty exactly when equals holds, and its paths lead to its values', () => {
    const seen = new Set();
    const cells = fc.array(cell, { minLength: 5, maxLength: 5 });
    const change = fc.tuple(
      fc.nat(4),
      fc.constantFrom('owner', 'id', 'note', 'list', 'set', 'any', 'shape'),
      cell,
    );
    const property = fc.property(cells, fc.array(change, { maxLength: 3 }), (before, changes) => {
      const after = changes.reduce(
        (all, [at, name, from]) => all.with(at, { ...all[at], [name]: from[name] }),
        before,
      );
      const differences = expectPathsToLead(
        Item,
        build(before, (all) => all),
        build(after, (all) => all.toReversed()),
      );
      if (differences.length === 0) seen.add('none');
      for (const { path } of differences)
        for (const mark of ['[#', '["', '[0]']) if (path.includes(mark)) seen.add(mark);
    });
    holds(property, 3000);
    expect(seen.size).to.equal(4);
  });

  const LINKS = {
    list: (next) => [next],
    set: (next) => new Set([next]),
    any: (next) => new Map([['next', next]]),
  };
  for (const [name, wrap] of Object.entries(LINKS)) {
    it(`goes through a chain of 100,000 objects, linked by their ${name}, and so does its path`, () => {
      const chain = (end) => {
        let head = Object.assign(new Item(), { id: 0, any: end });
        for (let id = 1; id < 100_000; id++) head = Object.assign(new Item(), { id, [name]: wrap(head) });
        return head;
      };
      const after = chain('b');
      const [{ path, ...values }, ...others] = diff(chain('a'), after, { elements: true });
      expect([values, others, getPath(Item, path).get(after)]).to.eql([{ before: 'a', after: 'b' }, [], 'b']);
    });
  }
});
