import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv2020 from 'ajv/dist/2020.js';
import { expect } from 'chai';
import { jsonSchemaOf } from 'declared-fields/serialize';
import fc from 'fast-check';
import { holds } from '../support/property.js';
import { describedBy, TARGETS, verdictsOf } from './verdicts.js';

const [text, number] = [{ type: 'string' }, { type: 'number' }];
const pair = { type: 'array', prefixItems: [text, number] };
const counts = { type: 'object', patternProperties: { '^n': number }, additionalProperties: false };
const inOpenApi = (value) => jsonSchemaOf(describedBy({ value }), { target: 'openapi-3.0' }).properties.value;

/** Each with good values, and a bad one that every target can tell. */
const CASES = {
  'a closed tuple': [{ ...pair, items: false }, [['a', 1], ['a']], ['a', 1, 1]],
  'an open tuple': [pair, [['a', 1, true]], 'a'],
  'a tuple with a rest': [{ ...pair, items: { type: 'boolean' } }, [['a', 1, true]], ['a', 1, {}]],
  "draft 7's tuple": [{ type: 'array', items: [text, number], additionalItems: false }, [['a', 1]], [{}]],
  'patterns for keys': [counts, [{ n1: 1 }], { n1: 'a' }],
  'patterns beside other keys': [{ ...counts, additionalProperties: text }, [{ n: 1, a: 'a' }], { a: true }],
  'minContains: 0': [{ type: 'array', contains: text, minContains: 0, maxContains: 1 }, [[], [1]], 'a'],
  'a constant or null': [{ anyOf: [{ ...text, const: 'a' }, { type: 'null' }] }, ['a', null], 'b'],
  "OpenAPI's nullable": [{ ...text, nullable: true }, ['a', null], 1],
  'a loosened schema under not': [
    { type: 'object', not: { $ref: '#/$defs/c' }, $defs: { c: counts } },
    [{ a: 1 }],
    1,
  ],
  'loosened schemas under oneOf': [
    { oneOf: [pair, { type: 'array', prefixItems: [number, text] }] },
    [
      ['a', 1],
      [1, 'a'],
    ],
    'a',
  ],
  'a loosened schema under if': [
    { type: 'object', if: { unevaluatedProperties: false }, then: false },
    [{ a: 1 }],
    1,
  ],
};

const { schema: schemas } = fc.letrec((tie) => {
  const inner = fc.oneof({ maxDepth: 2 }, fc.constantFrom(true, false, text, number), tie('schema'));
  const some = fc.array(inner, { minLength: 1, maxLength: 2 });
  const under = (key) => inner.map((each) => ({ [key]: each }));
  const small = fc.nat(2);
  const keywords = {
    ...Object.fromEntries(
      'not items contains additionalProperties propertyNames unevaluatedProperties'
        .split(' ')
        .map((keyword) => [keyword, inner]),
    ),
    type: fc.constantFrom('array', 'object', 'string', ['number', 'array']),
    prefixItems: some,
    anyOf: some,
    oneOf: some,
    properties: under('a'),
    patternProperties: under('^n'),
    dependentSchemas: under('a'),
    dependentRequired: fc.constant({ a: ['n'] }),
    required: fc.constantFrom([], ['a']),
    maxItems: small,
    minContains: small,
  };
  const entry = fc.oneof(
    ...Object.entries(keywords).map(([keyword, value]) => value.map((each) => ({ [keyword]: each }))),
    fc.record({ if: inner, then: inner, else: inner }),
  );
  return { schema: fc.array(entry, { minLength: 1, maxLength: 4 }).map((all) => Object.assign({}, ...all)) };
});
const VALUES = [
  1,
  'a',
  [],
  ['a'],
  [1, 'a'],
  ['a', 1, []],
  {},
  { a: 1 },
  { n: 'a' },
  { a: 'a', n: 1, z: [1] },
];

describe("someone else's keywords in another dialect", () => {
  for (const [name, [schema, good, bad]] of Object.entries(CASES)) {
    it(`refuse no good value: ${name}`, () => {
      for (const target of TARGETS)
        expect(verdictsOf(schema, [...good, bad], target), target).to.eql([...good.map(() => true), false]);
    });
  }

  it('say exactly the same where the target has other words for it', () => {
    const dependent = { dependentRequired: { a: ['b'] }, dependentSchemas: { a: { required: ['c'] } } };
    const older = { dependencies: { a: ['b'], b: { required: ['c'] } } };
    const objects = [
      { a: 1, b: 1, c: 1 },
      { a: 1, b: 1 },
      { a: 1, c: 1 },
    ];
    for (const target of ['draft-2020-12', 'draft-07']) {
      for (const [schema, values] of [
        [
          pair,
          [
            ['a', 1],
            [1, 'a'],
            ['a', 'a'],
          ],
        ],
        [dependent, objects],
        [older, objects],
        [{ minimum: 0, exclusiveMinimum: true }, [1, 0, -1]],
      ])
        expect(verdictsOf(schema, values, target), target).to.eql([true, false, false]);
    }
  });

  it('keep the stricter of two bounds in OpenAPI', () => {
    expect(inOpenApi({ minimum: 1, exclusiveMinimum: 0, maximum: 9, exclusiveMaximum: 9 })).to.eql({
      minimum: 1,
      maximum: 9,
      exclusiveMaximum: true,
    });
  });

  it('are never tightened, and are valid OpenAPI, for random schemas', async () => {
    const components = { schemas: {} };
    let count = 0;
    const property = fc.property(schemas, (schema) => {
      const accepts = new Ajv2020({ strict: false, validateSchema: false }).compile(schema);
      const good = VALUES.filter((value) => accepts(value));
      for (const target of TARGETS)
        expect(verdictsOf(schema, good, target, { strict: false, validateSchema: false }), target).to.eql(
          good.map(() => true),
        );
      components.schemas[`Random${count++}`] = inOpenApi(schema);
    });
    holds(property, 60);
    const document = { openapi: '3.0.3', info: { title: 'Keywords', version: '1' }, paths: {}, components };
    expect(await new Validator().validate(document)).to.eql({ valid: true });
  });
});
