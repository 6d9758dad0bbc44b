import { expect } from 'chai';
import { clone } from 'declared-fields';
import { fromPlain, mapOf, oneOf, patch, setOf, toPlain } from 'declared-fields/serialize';
import { make, model } from '../../support/classes.js';
import { issuesOf } from '../../support/errors.js';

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
    [(copy) => copy.lines.push(7), 'lines.1: expected an object, got 7'],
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
});
