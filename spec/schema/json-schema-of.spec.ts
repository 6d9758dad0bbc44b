import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { expect } from 'chai';
import { defineFields, Field, ItemId } from 'declared-fields';
import {
  byId,
  codec,
  DataClass,
  defineDataClass,
  enumOf,
  jsonSchemaOf,
  nullable,
  oneOf,
} from 'declared-fields/serialize';
import * as v from 'valibot';
import { z } from 'zod';
import { expectError } from '../support/errors.js';

@DataClass({ name: 'Place', description: 'Where it goes' })
class Address {
  @Field(String) city = '';
}
@DataClass({ naming: 'snake_case', unknown: 'reject' })
class Member {
  @ItemId(Number, { decode: false }) id = 0;
  @Field(String, { description: 'As in the passport', jsonSchema: { examples: ['Ada'] } }) fullName = '';
  @Field(nullable(enumOf(['a', 'b'])), { required: false }) grade = null;
  @Field(nullable(Address), { description: 'Home' }) home = null;
  @Field(byId(() => Member), { groups: ['admin'] }) boss?: Member;
  @Field(String, { encode: false }) password = '';
}
const holding = (type, options = {}) =>
  defineDataClass(defineFields(class Holder {}, { value: { type, ...options } }));
const valueOf = (type, options?, fieldOptions?) =>
  jsonSchemaOf(holding(type, fieldOptions), options).properties.value;
const place = {
  type: 'object',
  title: 'Place',
  description: 'Where it goes',
  properties: { city: { type: 'string' } },
  required: ['city'],
};

describe('jsonSchemaOf', () => {
  it('describes what is read, with the root inline and other classes by name', () => {
    expect(jsonSchemaOf(Member)).to.eql({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: {
        full_name: { type: 'string', examples: ['Ada'], description: 'As in the passport' },
        grade: { type: ['string', 'null'], enum: ['a', 'b', null] },
        home: { anyOf: [{ $ref: '#/$defs/Place' }, { type: 'null' }], description: 'Home' },
        password: { type: 'string' },
      },
      required: ['full_name', 'home', 'password'],
      additionalProperties: false,
      $defs: { Place: place },
    });
  });

  it("describes what is written, in OpenAPI's terms", () => {
    expect(jsonSchemaOf(Member, { side: 'output', target: 'openapi-3.0', groups: ['admin'] })).to.eql({
      type: 'object',
      properties: {
        id: { type: 'number' },
        full_name: { type: 'string', example: 'Ada', description: 'As in the passport' },
        grade: { type: 'string', enum: ['a', 'b', null], nullable: true },
        home: {
          type: 'object',
          allOf: [{ $ref: '#/definitions/PlaceOutput' }],
          nullable: true,
          description: 'Home',
        },
        boss: { type: 'number' },
      },
      required: ['full_name', 'home', 'boss'],
      additionalProperties: false,
      definitions: { PlaceOutput: place },
    });
    expect(valueOf(Address, { target: 'draft-07' }, { description: 'd' })).to.eql({
      allOf: [{ $ref: '#/definitions/Place' }],
      description: 'd',
    });
  });

  it('names a recursive root, and gives a fresh object each time', () => {
    const Tree = defineDataClass(
      defineFields(class Tree {}, { children: { type: () => [Tree], jsonSchema: { examples: [[]] } } }),
    );
    const schema = jsonSchemaOf(Tree);
    expect([schema.properties.children.items, schema.$defs.Tree.properties]).to.eql([
      { $ref: '#/$defs/Tree' },
      schema.properties,
    ]);
    schema.properties.children.examples[0].push(1);
    expect(jsonSchemaOf(Tree).properties.children.examples).to.eql([[]]);
  });

  it('never lets one name stand for two shapes, within a call or across calls', () => {
    const twin = (type) => defineDataClass(defineFields(class Twin {}, { someKey: { type } }));
    const [one, other] = [twin(String), twin(Number)];
    const calls = [
      [[one]],
      [[other]],
      [[one], { naming: 'snake_case' }],
      [[one], { side: 'output' }],
      [[twin(one)]],
      [[twin(other)]],
      [[one]],
    ];
    const refs = calls.map((args) => jsonSchemaOf(...args).items.$ref);
    expect([new Set(refs).size, refs[0]]).to.eql([6, refs.at(-1)]);
  });

  it('describes an untagged subclass as the ancestor that it is written as', () => {
    const Tagged = defineDataClass(class Tagged {}, { tagKey: 'kind', tag: 'a' });
    const { oneOf, $defs } = jsonSchemaOf(class extends Tagged {}, { side: 'output' });
    expect([oneOf, $defs.TaggedOutput.properties]).to.eql([
      [{ $ref: '#/$defs/TaggedOutput' }],
      { kind: { type: 'string', enum: ['a'] } },
    ]);
  });

  it('calls a union an object only at the root, and in OpenAPI', () => {
    const union = oneOf('by', { post: Address });
    const targets = ['draft-2020-12', 'draft-07', 'openapi-3.0'];
    expect(targets.map((target) => Object.keys(valueOf(union, { target })))).to.eql([
      ['oneOf'],
      ['oneOf'],
      ['type', 'oneOf'],
    ]);
    for (const target of targets) expect(jsonSchemaOf(union, { target }).type).to.equal('object');
  });

  it("takes a codec's schema, and allows anything without one", () => {
    const functions = { encode: String, decode: String };
    expect([
      valueOf(codec(functions)),
      valueOf(codec({ ...functions, jsonSchema: { type: 'string', format: 'uri' } })),
    ]).to.eql([{}, { type: 'string', format: 'uri' }]);
  });

  it("takes a Standard Schema's own, for every target", () => {
    for (const schema of [
      z.number().gt(0),
      toStandardJsonSchema(v.pipe(v.number(), v.gtValue(0))),
      type('number > 0'),
    ])
      expect(valueOf(schema)).to.eql({ type: 'number', exclusiveMinimum: 0 });
    for (const schema of [z.number().gt(0).nullable(), type('number > 0 | null')])
      expect(valueOf(schema, { target: 'openapi-3.0' })).to.eql({
        type: 'number',
        minimum: 0,
        exclusiveMinimum: true,
        nullable: true,
      });
  });

  it('moves the definitions of a recursive Standard Schema in with its own', () => {
    const Chain = z.object({ next: z.lazy(() => Chain).optional() });
    const schema = jsonSchemaOf(holding(Chain), { target: 'draft-07' });
    const { $ref } = [schema.properties.value.properties.next].map((next) => next.allOf?.[0] ?? next)[0];
    expect(schema.definitions[$ref.replace('#/definitions/', '')]).to.eql(schema.properties.value);
  });

  it("needs the field's jsonSchema where a Standard Schema gives none", () => {
    expectError(() => valueOf(v.string()), 'BAD_DECLARATION', 'Holder.value', 'valibot', 'jsonSchema');
    expectError(
      () => valueOf(z.string().transform(Number), { side: 'output' }),
      'BAD_DECLARATION',
      'Holder.value',
      'output',
    );
    expect(valueOf(v.string(), {}, { jsonSchema: { type: 'string' } })).to.eql({ type: 'string' });
  });

  it('refuses an unknown option, and input that could not be read', () => {
    for (const options of [{ side: 'both' }, { target: 'draft-04' }, { tagret: 'draft-07' }, null])
      expectError(() => jsonSchemaOf(Member, options), 'BAD_TARGET');
    const Vague = defineFields(class Vague {}, { value: {} });
    expectError(() => jsonSchemaOf(Vague), 'BAD_DECLARATION', 'Vague.value');
    expect(jsonSchemaOf(Vague, { side: 'output' }).properties).to.eql({ value: {} });
  });

  it('moves the definitions in the jsonSchema of an id that is referred to', () => {
    const jsonSchema = { $ref: '#/$defs/Slug', $defs: { Slug: { minLength: 3 } } };
    const Page = defineFields(class Page {}, { slug: { type: String, id: true, jsonSchema } });
    const { properties, $defs } = jsonSchemaOf(holding(byId(Page)));
    expect([properties.value, $defs]).to.eql([
      { type: 'string', $ref: '#/$defs/Slug' },
      { Slug: { minLength: 3 } },
    ]);
  });

  it('names the field whose keywords cannot be written', () => {
    const money = codec({ encode: String, decode: BigInt, jsonSchema: { examples: [1n] } });
    for (const Holder of [
      holding(BigInt, { jsonSchema: { default: 0n } }),
      holding(Number, { jsonSchema: { $ref: '#/$defs/100%' } }),
      holding(money),
    ])
      expectError(() => jsonSchemaOf(Holder), 'BAD_DECLARATION', 'Holder.value');
  });
});
