import { expect } from 'chai';
import { defineFields, PartialClass } from 'declared-fields';
import { FieldsPipe } from 'declared-fields/nestjs';
import {
  codec,
  defineDataClass,
  jsonSchemaOf,
  mapOf,
  nullable,
  oneOf,
  recordOf,
  schemaOf,
} from 'declared-fields/serialize';
import { z } from 'zod';
import { validatorOf } from './verdicts.js';

const ON = { structuredOutput: true };
const data = (owner, fields, settings) => defineDataClass(defineFields(owner, fields), settings);
const holderOf = (value) => data(class Holder {}, { value });
const schemaFor = (value) => jsonSchemaOf(holderOf(value), ON).properties.value;
const read = (type, plain) => ({ ...schemaOf(type, ON)['~standard'].validate(plain).value });
const described = (jsonSchema) => ({ type: codec({ encode: String, decode: String, jsonSchema }) });

const Place = data(class Place {}, { town: { type: String }, zip: { type: String, required: false } });

describe('structuredOutput', () => {
  it('requires every key under one name, makes an optional one nullable, and closes the object', () => {
    const Task = data(
      class Task {},
      {
        id: { type: Number, decode: false },
        title: { type: String, aliases: ['name'], min: 1 },
        tags: { type: [String], required: false, max: 3, description: 'Topics' },
        place: { type: Place, flatten: 'at_' },
        memo: { type: String, groups: ['staff'] },
      },
      { unknown: 'ignore' },
    );
    expect(jsonSchemaOf(Task, ON)).to.eql({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: {
        title: { type: 'string', minLength: 1 },
        tags: {
          anyOf: [{ type: 'array', items: { type: 'string' }, maxItems: 3 }, { type: 'null' }],
          description: 'Topics',
        },
        at_town: { type: 'string' },
        at_zip: { type: ['string', 'null'] },
      },
      required: ['title', 'tags', 'at_town', 'at_zip'],
      additionalProperties: false,
    });
  });

  it('reads null as missing unless the field is nullable, in a plain class too', () => {
    const fields = {
      size: { type: Number, required: false },
      count: { type: z.coerce.number().optional() },
      nick: { type: nullable(String), required: false },
      mood: { type: z.literal(['good', null]).optional() },
    };
    const fresh = () =>
      class {
        size = 1;
        count = 2;
        nick = 'anon';
        mood = 'good';
      };
    const plain = { size: null, count: null, nick: null, mood: null };
    for (const owner of [defineFields(fresh(), fields), data(fresh(), fields, { nullAsMissing: false })]) {
      expect(validatorOf(jsonSchemaOf(owner, ON), 'draft-2020-12')(plain)).to.equal(true);
      expect(read(owner, plain)).to.eql({ size: 1, count: 2, nick: null, mood: null });
    }
  });

  it('offers no null in the list of a plain class', () => {
    const Bag = defineFields(class Bag {}, { items: { type: [String], required: true } });
    expect(jsonSchemaOf(Bag, ON).properties.items.items).to.eql({ type: 'string' });
  });

  it('requires the tag of a single class', () => {
    const Shape = defineDataClass(class Shape {}, { tagKey: 'kind' });
    const Dot = defineDataClass(class Dot extends Shape {}, { tag: 'dot' });
    expect(jsonSchemaOf(Dot, ON)).to.deep.include({
      properties: { kind: { type: 'string', enum: ['dot'] } },
      required: ['kind'],
    });
  });

  it('lets an optional flattened class be left out, if no key depends on another', () => {
    const Money = data(class Money {}, { cents: { type: Number } });
    const Holder = holderOf({ type: Money, flatten: true, required: false });
    const accepts = validatorOf(jsonSchemaOf(Holder, ON), 'draft-2020-12');
    expect([{ cents: null }, { cents: 1 }, {}].map((plain) => accepts(plain))).to.eql([true, true, false]);
    expect(read(Holder, { cents: null })).to.eql({});
  });

  it('puts nothing beside a reference', () => {
    const { anyOf, ...rest } = schemaFor({ type: Place, description: 'Where' });
    expect([anyOf.map(Object.keys), rest]).to.eql([[['$ref']], { description: 'Where' }]);
  });

  it('keeps the formats that both services know, and states another by its pattern or in words', () => {
    expect(schemaFor({ type: String, format: 'email' })).to.eql({ type: 'string', format: 'email' });
    expect(schemaFor({ type: String, format: 'url' })).to.have.keys('type', 'pattern');
    expect(schemaFor({ type: z.url(), description: 'Home' })).to.eql({
      type: 'string',
      description: 'Home\n\nFormat: uri',
    });
  });

  it("closes the objects of someone else's schema, also where it is recursive", () => {
    const Tree = z.object({
      note: z.string().nullish(),
      get children() {
        return z.array(Tree);
      },
    });
    const accepts = validatorOf(jsonSchemaOf(holderOf({ type: Tree }), ON), 'draft-2020-12');
    const leaves = [{ note: null, children: [] }, { children: [] }, { note: 'a', children: [], more: 1 }];
    expect(leaves.map((leaf) => accepts({ value: { note: null, children: [leaf] } }))).to.eql([
      true,
      false,
      false,
    ]);
  });

  it('leaves the output schema as it is', () => {
    const Holder = holderOf({ type: recordOf(String), required: false });
    expect(jsonSchemaOf(Holder, { ...ON, side: 'output' })).to.eql(jsonSchemaOf(Holder, { side: 'output' }));
  });

  it('reaches FieldsPipe from a schema', () => {
    const place = new FieldsPipe().transform(
      { town: 'a', zip: null },
      { type: 'body', schema: schemaOf(Place, ON) },
    );
    expect({ ...place }).to.eql({ town: 'a' });
  });

  for (const [what, options, words] of [
    ['a record', { type: recordOf(String) }, 'keys are not known'],
    ['a map in a list', { type: [nullable(mapOf(String, Number))] }, 'keys are not known'],
    [
      'an optional record of a schema',
      { type: z.record(z.string(), z.number()).optional() },
      'keys are not known',
    ],
    ['any JSON', { type: Object }, 'any JSON'],
    ['a codec without a jsonSchema', described(undefined), 'any JSON'],
    ['a list without items', described({ type: 'array' }), 'any JSON'],
    [
      'an optional flattened class with a required key',
      { type: Place, flatten: true, required: false },
      'Nest it',
    ],
    ['a url with a pattern', { type: String, format: 'url', pattern: /x/ }, 'two patterns'],
    ['a tuple', { type: z.tuple([z.string()]) }, 'prefixItems'],
    ['an optional key inside a schema', { type: z.object({ a: z.string().optional() }) }, 'optional key "a"'],
    ['a reference to another document', described({ $ref: 'Money#' }), 'another document'],
  ]) {
    it(`refuses ${what}, and names the field`, () => {
      expect(() => schemaFor(options))
        .to.throw(new RegExp(`^Holder.value cannot be stated.*${words}`))
        .with.property('code', 'BAD_DECLARATION');
    });
  }

  it('refuses a partial class, and names a field', () => {
    expect(() => schemaFor({ type: PartialClass(Place) })).to.throw(
      /Place.town cannot be stated.*partial class/,
    );
  });

  it('refuses a root that is not one object', () => {
    for (const type of [[Place], nullable(Place), oneOf('kind', { place: Place }), String])
      expect(() => jsonSchemaOf(type, ON)).to.throw(/Put it into a field of a class/);
  });
});
