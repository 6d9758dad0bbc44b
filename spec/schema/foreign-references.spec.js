import { expect } from 'chai';
import { defineFields } from 'declared-fields';
import { jsonSchemaOf } from 'declared-fields/serialize';
import { expectError } from '../support/errors.js';
import { describedBy, TARGETS, validatorOf, verdictsOf } from './verdicts.js';

const list = (items) => ({ type: 'array', items });
const text = { type: 'string' };
const [nested, misfit] = [[[[]]], [[1]]];

/** Each with a good value and a bad one. */
const CASES = {
  'its own $id': [{ $id: 'T0', ...list({ $ref: 'T0' }) }, nested, misfit],
  'the $id of a definition': [
    { $defs: { Node: { $id: 'Node', ...list({ $ref: 'Node' }) } }, $ref: 'Node' },
    nested,
    misfit,
  ],
  'a relative address': [
    { $id: 'https://example.com/a/list', ...list({ $ref: '../b' }), $defs: { b: { $id: '/b', ...text } } },
    ['a'],
    [1],
  ],
  'a pointer below a URN': [
    { $id: 'urn:example:list', ...list({ $ref: 'urn:example:list#/$defs/a~1b' }), $defs: { 'a/b': text } },
    ['a'],
    [1],
  ],
  'a pointer within an inner $id': [
    {
      ...list({ $id: 'inner', ...list({ $ref: '#/$defs/x' }), $defs: { x: text } }),
      $defs: { x: { type: 'number' } },
    },
    [['a']],
    [[1]],
  ],
  'an $anchor': [{ $anchor: 'node', ...list({ $ref: '#node' }) }, nested, misfit],
  "draft 7's anchor": [{ ...list({ $ref: '#x' }), definitions: { x: { $id: '#x', ...text } } }, ['a'], [1]],
  'a $dynamicAnchor': [{ $dynamicAnchor: 'node', ...list({ $dynamicRef: '#node' }) }, nested, misfit],
  'a $recursiveAnchor': [{ $recursiveAnchor: true, ...list({ $recursiveRef: '#' }) }, nested, misfit],
  'boolean definitions': [
    {
      properties: { any: { $ref: '#/$defs/Yes' }, none: { $ref: '#/$defs/No' } },
      $defs: { Yes: true, No: false },
    },
    { any: 1 },
    { none: 1 },
  ],
  'a keyword of its own': [{ ...list({ $ref: '#/default/x' }), default: { x: text } }, ['a'], [1]],
};

describe("the references in someone else's JSON Schema", () => {
  for (const [name, [schema, good, bad]] of Object.entries(CASES)) {
    it(`are followed through ${name}`, () => {
      for (const target of TARGETS)
        expect(verdictsOf(schema, [good, bad], target), target).to.eql([true, false]);
    });
  }

  it('stay apart where two fields use one $id', () => {
    const of = (type) => list({ $id: 'Item', anyOf: [{ type }, list({ $ref: 'Item' })] });
    const accepts = validatorOf(jsonSchemaOf(describedBy({ a: of('string'), b: of('number') })), TARGETS[0]);
    expect([{ a: [['a']], b: [[1]] }, { a: [[1]] }, { b: [['a']] }].map((each) => accepts(each))).to.eql([
      true,
      false,
      false,
    ]);
  });

  it('are left to the reader where they lead to another document', () => {
    const refOf = (schema) => jsonSchemaOf(describedBy({ value: schema })).properties.value.$ref;
    for (const $ref of ['Money#', 'https://example.com/money#/a', '#/components/schemas/Money'])
      expect(refOf({ $ref })).to.equal($ref);
    expect(refOf({ $id: 'https://example.com/price', $ref: 'money#/a' })).to.equal(
      'https://example.com/money#/a',
    );
  });

  it('may lead to the definition of a class', () => {
    const Coin = defineFields(class Coin {}, { cents: { type: Number } });
    const Purse = defineFields(describedBy({ spare: { $ref: '#/$defs/Coin' } }), {
      coin: { type: Coin, required: false },
    });
    expect(validatorOf(jsonSchemaOf(Purse), TARGETS[0])({ spare: { cents: 'a' } })).to.equal(false);
  });

  it('are refused where they lead nowhere, or to two schemas', () => {
    const twice = { anyOf: [{ $id: 'A', ...text }, { $id: 'A' }, { $ref: 'A' }] };
    for (const [value, reason] of [
      [{ $ref: '#/$defs/Lost' }, 'leads nowhere'],
      [list({ $ref: '#lost' }), 'leads nowhere'],
      [twice, 'two different schemas are called "A"'],
    ])
      expectError(() => jsonSchemaOf(describedBy({ value })), 'BAD_DECLARATION', 'Holder.value', reason);
  });
});
