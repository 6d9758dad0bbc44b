import { expect } from 'chai';
import { defineFields, ItemMap } from 'declared-fields';
import fc from 'fast-check';
import { expectError } from '../support/errors.js';
import { holds } from '../support/property.js';

const Row = defineFields(class Row {}, { id: { id: true }, note: {} });

describe('ItemMap and a plain list', () => {
  it('agree after any sequence of changes', () => {
    const command = fc.tuple(fc.constantFrom('add', 'delete', 'update'), fc.nat(4), fc.nat(4), fc.string());
    const property = fc.property(fc.array(command, { maxLength: 40, size: 'max' }), (commands) => {
      const map = new ItemMap(Row);
      let rows = [];
      for (const [verb, id, nextId, note] of commands) {
        const has = (wanted) => rows.some((row) => row.id === wanted);
        const others = rows.filter((row) => row.id !== id);
        const add = () => map.add(Object.assign(new Row(), { id, note }));
        const update = () => map.update(id, { note, id: nextId });
        if (verb === 'delete') {
          expect(map.delete(id)).to.equal(has(id));
          rows = others;
        } else if (verb === 'add' && has(id)) {
          expectError(add, 'DUPLICATE');
        } else if (verb === 'add') {
          add();
          rows.push({ id, note });
        } else if (!has(id) || (id !== nextId && has(nextId))) {
          expectError(update, has(id) ? 'DUPLICATE' : 'NO_SUCH_ITEM');
        } else {
          update();
          rows =
            id === nextId
              ? rows.map((row) => (row.id === id ? { id, note } : row))
              : [...others, { id: nextId, note }];
        }
        expect([...map].map(([key, row]) => [key, { ...row }])).to.eql(rows.map((row) => [row.id, row]));
      }
    });
    holds(property, 300);
  });
});
