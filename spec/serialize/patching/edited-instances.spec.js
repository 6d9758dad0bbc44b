import { expect } from 'chai';
import { clone } from 'declared-fields';
import { byId, fromPlain, mapOf, oneOf, patch, setOf, toPlain } from 'declared-fields/serialize';
import { make, model } from '../../support/classes.js';
import { expectError, issuesOf } from '../../support/errors.js';

describe('an edited copy, as a patch', () => {
  const Line = model(
    class Line {},
    {
      unitCount: { type: Number, min: 1 },
      tags: { type: [String], each: { min: 2, message: 'No' }, required: false },
    },
    { naming: 'snake_case' },
  );
  const optional = (type) => ({ type, required: false });
  const Order = model(
    class Order {},
    {
      lines: [Line],
      extra: optional(Line),
      byName: optional(mapOf(Line)),
      set: optional(setOf(Line)),
      any: optional(oneOf('kind', { line: Line })),
    },
    {},
  );
  const plain = { lines: [{ unit_count: 1 }] };
  const bad = () => make(Line, { unitCount: 0 });
  const TOO_FEW = 'unit_count: must be at least 1';
  const CASES = [
    [(copy) => (copy.lines[0].unitCount = 0), `lines.0.${TOO_FEW}`],
    [(copy) => (copy.extra = bad()), `extra.${TOO_FEW}`],
    [(copy) => (copy.byName = new Map([['a', bad()]])), `byName.a.${TOO_FEW}`],
    [(copy) => (copy.set = new Set([bad()])), `set.0.${TOO_FEW}`],
    [(copy) => (copy.any = bad()), `any.${TOO_FEW}`],
    [(copy) => (copy.lines[0].unitCount = '2'), 'lines.0.unit_count: expected a number, got "2"'],
    [(copy) => (copy.lines[0].tags = ['ab', 'c']), 'lines.0.tags.1: No'],
    [(copy) => (copy.lines[0].tags = 'ab'), 'lines.0.tags: expected a list, got "ab"'],
    [(copy) => copy.lines.push(new Line()), 'lines.1.unit_count: is required'],
    [(copy) => copy.lines.push(7), 'lines.1: is not the expected kind of object'],
    [(copy) => copy.lines.push({ unitCount: 0 }), 'lines.1: is not the expected kind of object'],
    [(copy) => (copy.extra = new Order()), 'extra: is not the expected kind of object'],
    [(copy) => (copy.any = new Order()), 'any: is not the expected kind of object'],
    [(copy) => copy.lines.push(null), 'lines.1: must not be null'],
    [(copy) => (copy.byName = new Map([[1, copy.lines[0]]])), 'byName.1: expected a string, got 1'],
  ];

  for (const [edit, issue] of CASES) {
    it(`is refused, and changes nothing: ${issue}`, () => {
      for (const coerce of [false, true]) {
        const order = fromPlain(Order, plain);
        const copy = clone(order);
        edit(copy);
        expect(issuesOf(() => patch(order, copy, { coerce }))).to.eql([issue]);
        expect(toPlain(order)).to.eql(plain);
      }
    });
  }

  it('is taken if it is sound', () => {
    const order = fromPlain(Order, plain);
    const copy = clone(order);
    copy.lines.push(make(Line, { unitCount: 2, tags: ['ab'] }));
    expect(toPlain(patch(order, copy)).lines).to.eql([...plain.lines, { unit_count: 2, tags: ['ab'] }]);
  });

  it('is not held to the rules for what a construct has hashed', () => {
    const Key = model(
      class Key {},
      { pin: { type: String, max: 4, encode: false } },
      { construct: ({ pin }) => make(Key, { pin: `hash of ${pin}` }) },
    );
    const Ring = model(class Ring {}, { keys: [Key] });
    expect(patch(new Ring(), fromPlain(Ring, { keys: [{ pin: '1234' }] })).keys[0].pin).to.equal(
      'hash of 1234',
    );
  });

  it('leaves a list that was not edited as it is, with the fields that are not read', () => {
    const Row = model(class Row {}, { id: { type: Number, decode: false } });
    const Sheet = model(class Sheet {}, { name: String, rows: [Row] });
    const rows = [make(Row, { id: 5 })];
    const sheet = make(Sheet, { rows });
    expect(patch(sheet, Object.assign(clone(sheet), { name: 'New' })).rows).to.equal(rows);
    expect([sheet.name, rows[0].id]).to.eql(['New', 5]);
  });

  it('takes a spread copy in a flattened field', () => {
    const Offer = model(class Offer {}, { line: { type: Line, flatten: 'line_', required: true } });
    const offer = fromPlain(Offer, { line_unit_count: 1 });
    patch(offer, make(Offer, { line: { ...offer.line, unitCount: 2 } }));
    expect(toPlain(offer)).to.eql({ line_unit_count: 2 });
    for (const line of ['text', null])
      expectError(() => patch(offer, make(Offer, { line })), 'BAD_TARGET', 'Offer.line');
  });

  describe('with references', () => {
    const Node = model(class Node {}, {
      id: { type: Number, id: true },
      next: byId(() => Node),
      nodes: [() => Node],
    });
    const tree = (...nodes) => fromPlain(Node, { id: 0, nodes });

    it('keeps those inside a list within it, and those to other objects as they are', () => {
      const outsider = make(Node, { id: 9 });
      const copy = tree({ id: 1, next: 2 }, { id: 2 });
      copy.nodes[1].next = outsider;
      const { nodes } = patch(tree(), copy);
      expect(nodes[0].next).to.equal(nodes[1]).and.not.equal(copy.nodes[1]);
      expect(nodes[1].next).to.equal(outsider);
    });

    it('is refused where they would lead into the patch', () => {
      const favoured = tree({ id: 1 });
      favoured.next = favoured.nodes[0];
      for (const copy of [tree({ id: 1, next: 0 }), favoured])
        expectError(() => patch(tree(), copy), 'BAD_TARGET', 'leads back', 'Patch with plain data');
    });
  });
});
