import { expect } from 'chai';
import {
  compareBy,
  defineFields,
  defineItems,
  descending,
  diff,
  Enum,
  equals,
  fields,
} from 'declared-fields';
import fc from 'fast-check';
import { expectError } from '../support/errors.js';
import { holds } from '../support/property.js';

const Node = defineFields(class Node {}, { left: {}, right: {} });
const node = (left, right) => Object.assign(new Node(), { left, right });

/** A graph as a list of cells that point at one another, so that it can be built twice, cycles and all. */
const link = fc.oneof(fc.record({ to: fc.nat(4) }), fc.constantFrom(0, 1, null, undefined, NaN));
const cell = fc.tuple(fc.constantFrom('node', 'node', 'array', 'plain', 'set', 'map'), link, link);
const blueprint = fc.array(cell, { minLength: 5, maxLength: 5 });

function build(cells, isReversed = false) {
  const makers = {
    node: () => new Node(),
    array: () => [],
    plain: () => ({}),
    set: () => new Set(),
    map: () => new Map(),
  };
  const objects = cells.map(([kind]) => makers[kind]());
  cells.forEach(([kind, ...links], index) => {
    const [left, right] = links.map((each) => (each?.to === undefined ? each : objects[each.to]));
    if (kind === 'array') objects[index].push(left, right);
    else if (kind === 'set') objects[index].add(isReversed ? right : left).add(isReversed ? left : right);
    else if (kind === 'map') objects[index].set(left, right);
    else Object.assign(objects[index], { left, right });
  });
  return node(objects[0], objects[1]);
}

/** The slow, plain meaning of equality: the two unfold to the same tree, deeper than they have objects. */
function looksAlike(a, b) {
  const numbers = new Map();
  const number = (token) => numbers.get(token) ?? numbers.set(token, numbers.size).get(token);
  const levels = Array.from({ length: 14 }, () => new Map());
  function unfold(value, depth) {
    if (typeof value !== 'object' || value === null) return number(value);
    if (depth === levels.length) return -1;
    if (!levels[depth].has(value)) {
      const parts = (
        value instanceof Map ? [...value].flat() : value instanceof Set ? [...value] : Object.values(value)
      ).map((part) => unfold(part, depth + 1));
      levels[depth].set(
        value,
        number(`${value.constructor.name} ${value instanceof Set ? parts.sort() : parts}`),
      );
    }
    return levels[depth].get(value);
  }
  return unfold(a, 0) === unfold(b, 0);
}

describe('properties of objects', () => {
  it('equals is reflexive and symmetric, and holds exactly when diff is empty', () => {
    const outcomes = new Set();
    const property = fc.property(blueprint, fc.nat(4), cell, (cells, index, changed) => {
      const [a, b] = [build(cells), build(cells.with(index, changed), true)];
      expect(equals(a, b)).to.equal(looksAlike(a, b));
      expect([equals(a, a), equals(a, build(cells, true)), diff(a, build(cells, true))]).to.eql([
        true,
        true,
        [],
      ]);
      expect([equals(b, a), diff(a, b).length === 0]).to.eql([equals(a, b), equals(a, b)]);
      outcomes.add(equals(a, b));
    });
    holds(property, 5000);
    expect(outcomes.size).to.equal(2);
  });

  it('compareBy is a total order', () => {
    class Size extends Enum {}
    defineItems(
      Size,
      ['S', 'M', 'L'].map((name) => [name, new Size()]),
    );
    const value = fc.oneof(
      fc.constantFrom(null, undefined, NaN, 0, -0, 1n, 1, ...Size.values()),
      fc.double(),
      fc.string(),
      fc.date(),
      fc.boolean(),
    );
    const item = fc.tuple(value, value).map(([left, right]) => node(left, right));
    const compare = compareBy(fields(Node).left, descending(fields(Node).right));
    const property = fc.property(item, item, item, (a, b, c) => {
      expect(compare(a, a)).to.equal(0);
      expect(Math.sign(compare(a, b)) + Math.sign(compare(b, a))).to.equal(0);
      if (compare(a, b) <= 0 && compare(b, c) <= 0) expect(compare(a, c)).to.be.at.most(0);
    });
    holds(property, 5000);
  });

  const links = { field: (next) => next, array: (next) => [next], set: (next) => new Set([next]) };
  for (const [name, wrap] of Object.entries(links)) {
    it(`a list of 100,000 nodes, linked by ${name}s, gets an answer`, () => {
      const list = (end) => {
        let head = node(end);
        for (let count = 1; count < 100_000; count++) head = node(0, wrap(head));
        return head;
      };
      expect(equals(list(1), list(1))).to.equal(true);
      expect(diff(list(1), list(2))).to.have.length(1);
    });
  }

  it('a group in which everyone holds everyone in a set gets an answer, in any order', () => {
    const group = (last, order) => {
      const all = Array.from({ length: 100 }, (_, id) => node(undefined, { id: id === 99 ? last : id }));
      for (const each of all) each.left = new Set(order(all));
      return all[0];
    };
    const reversed = (all) => all.toReversed();
    expect(
      [-1, -2].map((last) =>
        equals(
          group(-1, (all) => all),
          group(last, reversed),
        ),
      ),
    ).to.eql([true, false]);
  });

  it('objects shared level upon level get an answer, or a clear error', () => {
    const tower = (base) => Array.from({ length: 60 }).reduce((below) => node(below, below), node(base));
    expect([equals(tower(1), tower(1)), equals(tower(1), tower(2)), diff(tower(1), tower(1))]).to.eql([
      true,
      false,
      [],
    ]);
    expectError(() => diff(tower(1), tower(2)), 'BAD_TARGET', 'Node', 'paths');
  });
});
