import { expect } from 'chai';
import { defineFields, ItemMap } from 'declared-fields';
import fc from 'fast-check';
import { holds } from '../support/property.js';

const Row = defineFields(class Row {}, { id: { id: true } });
const row = (id) => Object.assign(new Row(), { id });
const mapOfRows = (...ids) => new ItemMap(Row, ids.map(row));

const LOOPS = {
  'for…of': (map, visit) => {
    for (const [key] of map) visit(key);
  },
  entries: (map, visit) => {
    for (const [key] of map.entries()) visit(key);
  },
  keys: (map, visit) => {
    for (const key of map.keys()) visit(key);
  },
  values: (map, visit) => {
    for (const { id } of map.values()) visit(id);
  },
  forEach: (map, visit) => map.forEach((_, key) => visit(key)),
};

describe('a loop over an ItemMap', () => {
  for (const [name, loop] of Object.entries(LOOPS)) {
    it(`by ${name} visits each item once while it gives each a new key`, () => {
      const map = mapOfRows(1, 2, 3);
      const visited = [];
      for (const turn of [1, 2]) {
        loop(map, (key) => {
          expect(visited.push(key)).to.be.at.most(3 * turn);
          map.update(key, { id: key + 10 });
        });
      }
      expect(visited).to.eql([1, 2, 3, 11, 12, 13]);
      expect([...map.keys()]).to.eql([21, 22, 23]);
    });
  }

  it('can be left and taken up again, and stays ended', () => {
    const map = mapOfRows(1, 2, 3);
    const keys = map.keys();
    const [first] = keys;
    expect([first, ...keys]).to.eql([1, 2, 3]);
    map.add(row(4));
    expect(keys.next()).to.eql({ value: undefined, done: true });
  });

  it('sees what a list of the items that it has yet to visit would, beside another loop', () => {
    const command = fc.tuple(fc.constantFrom('add', 'delete', 'move', 'next'), fc.nat(5), fc.nat(5));
    const property = fc.property(fc.array(command, { maxLength: 60, size: 'max' }), (commands) => {
      const map = mapOfRows(0, 1, 2);
      const start = () => ({ iterator: map.values(), due: [...map.values()] });
      const loops = [start(), start()];
      const drop = ({ due }, item) => due.includes(item) && due.splice(due.indexOf(item), 1);
      for (const [verb, id, nextId] of commands) {
        const item = map.get(id);
        if (verb === 'add' && !item) {
          map.add(row(id));
          for (const { due } of loops) due.push(map.get(id));
        } else if (verb === 'delete') {
          map.delete(id);
          for (const loop of loops) drop(loop, item);
        } else if (verb === 'move' && item && !map.has(nextId)) {
          map.update(id, { id: nextId });
          for (const loop of loops) if (drop(loop, item)) loop.due.push(item);
        } else if (verb === 'next') {
          const { iterator, due } = loops[id % 2];
          const { value, done } = iterator.next();
          expect(value).to.equal(due.shift());
          if (done) loops[id % 2] = start();
        }
      }
    });
    holds(property, 300);
  });

  it('visits an item again that was deleted and added, as in a Map', () => {
    const map = mapOfRows(1);
    const keys = map.keys();
    const item = map.update(keys.next().value, { id: 2 });
    map.delete(2);
    map.add(item);
    expect([...keys]).to.eql([2]);
  });
});
