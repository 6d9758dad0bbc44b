import { expect } from 'chai';
import { fields, PartialClass } from 'declared-fields';
import {
  byId,
  enumOf,
  fromPlain,
  jsonSchemaOf,
  mapOf,
  nullable,
  patch,
  setOf,
  toPlain,
} from 'declared-fields/serialize';
import { z } from 'zod';
import { make, model } from '../../support/classes.js';
import { expectError, issuesOf } from '../../support/errors.js';
import { RULE_CASES } from '../../support/rule-cases.js';

const holderOf = (type, rules, settings) => model(class Holder {}, { value: { type, ...rules } }, settings);
const read = (type, rules, value, options) => fromPlain(holderOf(type, rules), { value }, options).value;

describe('a rule', () => {
  for (const [type, rules, good, bad, path, code, params, message] of RULE_CASES) {
    it(`is checked in every way of reading: ${code} on ${JSON.stringify(bad)}`, () => {
      for (const owner of [
        holderOf(type, rules),
        holderOf(type, rules, {}),
        PartialClass(holderOf(type, rules, {})),
      ]) {
        const [instance] = good.map((value) => fromPlain(owner, { value }));
        const before = toPlain(instance);
        for (const call of [() => fromPlain(owner, { value: bad }), () => patch(instance, { value: bad })]) {
          const { issues } = expectError(call, 'DECODE');
          expect(issues.map((each) => [each.path, each.code, each.params, each.message])).to.eql([
            [['value', ...path], code, params, message],
          ]);
        }
        expect(toPlain(instance)).to.eql(before);
      }
    });
  }

  it('is met by null and by a missing value, and does not hold for writing', () => {
    const Holder = holderOf(String, { min: 5 });
    expect([
      fromPlain(Holder, {}).value,
      read(String, { min: 5 }, null),
      toPlain(make(Holder, { value: '' })),
    ]).to.eql([undefined, null, { value: '' }]);
    expect(jsonSchemaOf(Holder, { side: 'output' }).properties.value).to.eql({ type: ['string', 'null'] });
    expect(fields(Holder).value.options).to.eql({ type: String, min: 5 });
  });

  it('holds after coerce, for which an optional text that may not be empty is missing if it is', () => {
    const coerce = true;
    expect([
      read(Number, { min: 5 }, '5', { coerce }),
      read([Number], { min: 1 }, '5', { coerce }),
      read(String, { format: 'url' }, ' ', { coerce }),
    ]).to.eql([5, [5], undefined]);
    const refused = [
      [Number, { min: 5 }, '4'],
      [String, { min: 2 }, ' a '],
      [[String], { each: { min: 2 } }, [' a ']],
      [[String], { min: 2 }, 'a'],
      [String, { min: 1, required: true }, ''],
    ];
    for (const args of refused)
      expect(
        issuesOf(() => read(...args, { coerce })),
        args[2],
      ).to.have.lengthOf(1);
  });

  it('holds for a patch that is an instance', () => {
    const Holder = holderOf(setOf(String), { max: 1, each: { min: 2 } });
    for (const values of [['ab', 'cd'], ['a']])
      expectError(
        () => patch(new Holder(), make(PartialClass(Holder), { value: new Set(values) })),
        'DECODE',
        'must have at',
      );
  });

  it('keeps its message in a hidden field, and quotes nothing', () => {
    expect(issuesOf(() => read(String, { min: 8, encode: false }, 'hush'))).to.eql([
      'value: must have at least 8 characters',
    ]);
  });

  it('refuses megabytes of text that nearly fits', () => {
    const many = 4_000_000;
    const texts = {
      email: [`${'a.'.repeat(many)}@`, `a@${'a-'.repeat(many)}`, `a@${'a.'.repeat(many)}`],
      url: [`http://${'a'.repeat(many)} `, `http://a/${'a@'.repeat(many)} `, `http://[${':'.repeat(many)}`],
      uuid: ['a'.repeat(many)],
      date: ['1'.repeat(many)],
    };
    for (const [format, list] of Object.entries(texts))
      for (const text of list)
        expect(expectError(() => read(String, { format }, text), 'DECODE').issues[0].code).to.equal('format');
  });

  it('is BAD_DECLARATION if it does not fit', () => {
    const misfits = [
      [Date, { min: 1 }, 'does not fit'],
      [Number, { pattern: /a/ }, 'min, max, integer'],
      [[String], { format: 'url' }, 'each: { format'],
      [String, { each: {} }, 'each'],
      [[Boolean], { each: { min: 1 } }, 'boolean'],
      [z.string(), { min: 1 }, 'schema'],
      [enumOf(['a']), { min: 1 }, 'literals'],
      [Number, { min: 2, max: 1 }, 'above max'],
      [String, { min: 1.5 }, 'whole number'],
      [String, { pattern: /a/i }, 'flags "i"'],
      [String, { pattern: new RegExp('\\-') }, 'flag u forbids'],
      [[String], { each: { mins: 1 } }, 'Did you mean "min"?'],
      [String, { format: 'ip' }, '"email"'],
      [String, { pattern: 'a' }, 'a RegExp'],
    ];
    for (const [type, rules, text] of misfits)
      expectError(() => read(type, rules), 'BAD_DECLARATION', 'Holder.value', text);
    expectError(
      () => fromPlain(model(class Holder {}, { value: { min: 1 } }), {}),
      'BAD_DECLARATION',
      'Holder.value has no type',
    );
  });
});

describe("a field's message", () => {
  const message = 'Try again';

  it("is the text of its own issues, its elements' and its schema's, and leaves their codes", () => {
    const refused = [
      [String, { required: true }, undefined],
      [String, { min: 2 }, 'a'],
      [Date, {}, 1],
      [[Number], { each: { min: 1 } }, [0]],
      [z.string(), { encode: false }, 1],
    ];
    const issues = refused.flatMap(
      ([type, rules, value]) => expectError(() => read(type, { ...rules, message }, value), 'DECODE').issues,
    );
    expect(issues.map((issue) => `${issue.code}: ${issue.message}`)).to.eql(
      ['required', 'min', 'type', 'min', 'custom'].map((code) => `${code}: ${message}`),
    );
  });

  it('gives way to that of each', () => {
    const Holder = holderOf([Number], { max: 2, message, each: { min: 1, message: 'Too low' } }, {});
    expect(
      [
        [0, null],
        [1, 1, 1],
      ].flatMap((value) => issuesOf(() => fromPlain(Holder, { value }))),
    ).to.eql(['value.0: Too low', 'value.1: Too low', `value: ${message}`]);
  });

  it('leaves the issues inside a nested class alone', () => {
    const Part = model(class {}, { n: Number }, { unknown: 'reject', check: ({ n }) => n > 0 });
    const issues = [[{}, { n: 1, x: 1 }, { n: 0 }, 1]].flatMap((value) =>
      issuesOf(() => read([Part], { message, each: { message: 'No part' } }, value)),
    );
    expect(issues).to.eql([
      'value.0.n: is required',
      'value.1.x: is not expected. Did you mean "n"?',
      'value.2: is not valid',
      'value.3: No part',
    ]);
  });
});

describe('the rules that a subclass inherits', () => {
  const redeclared = (parent, child) =>
    model(class Child extends model(class Parent {}, { value: parent }) {}, { value: child });
  const rulesOf = (...both) => {
    const { min, max, message, description } = fields(redeclared(...both)).value.options;
    return JSON.stringify({ min, max, message, description });
  };
  const rules = { min: 2, max: 4, message: 'No', description: 'Kept' };

  it('can be tightened and loosened', () => {
    const Child = redeclared({ type: String, min: 2, max: 4 }, { min: 3, max: Infinity });
    expect(issuesOf(() => fromPlain(Child, { value: 'ab' }))).to.eql([
      'value: must have at least 3 characters',
    ]);
    expect(fromPlain(Child, { value: 'abcdef' }).value).to.equal('abcdef');
  });

  it('are merged inside each too', () => {
    const Child = redeclared(
      { type: [String], each: { min: 2, max: 4 } },
      { each: { max: 3, pattern: /a/ } },
    );
    expect(fields(Child).value.options.each).to.eql({ min: 2, max: 3, pattern: /a/ });
  });

  it('stay with the same type, however it is written, and with its nullable form', () => {
    const Part = model(class Part {}, { id: { type: Number, id: true } });
    const pairs = [
      [String, String],
      [String, nullable(String)],
      [[String], () => [String]],
      [setOf(() => Date), setOf(() => Date)],
      [[byId(() => Part)], [byId(() => Part)]],
      [[z.string()], [z.string()]],
      [[Part], [class extends Part {}]],
    ];
    for (const [type, same] of pairs)
      expect(rulesOf({ type, ...rules }, same)).to.equal(JSON.stringify(rules));
  });

  it('are dropped with another type', () => {
    const pairs = [
      [String, Number],
      [String, enumOf(['a'])],
      [String, z.string()],
      [[String], [Number]],
      [[String], setOf(String)],
      [mapOf(String), mapOf(String, Number)],
    ];
    for (const [type, other] of pairs)
      expect(rulesOf({ type, ...rules }, { type: other, max: 9 })).to.equal('{"max":9,"description":"Kept"}');
  });
});
