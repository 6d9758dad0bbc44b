import Ajv from 'ajv/dist/2020.js';
import { expect } from 'chai';
import { codec, jsonSchemaOf, nullable, schemaOf } from 'declared-fields/serialize';
import { model } from '../support/classes.js';

describe('a codec whose JSON Schema lists null', () => {
  const forms = [
    { type: ['string', 'null'] },
    { enum: ['a', null] },
    { anyOf: [{ type: 'string' }, { type: 'null' }] },
  ];

  for (const jsonSchema of forms) {
    it(`has an input schema that takes null only where it is read: ${Object.keys(jsonSchema)}`, () => {
      const type = codec({ encode: String, decode: String, jsonSchema });
      const owners = [[type, {}], [nullable(type), {}], [type]].map(([value, settings]) =>
        model(class Holder {}, { value }, settings),
      );
      const accepted = (value) =>
        owners.map((owner) => new Ajv({ strict: false }).validate(jsonSchemaOf(owner), { value }));
      const read = owners.map((owner) => !schemaOf(owner)['~standard'].validate({ value: null }).issues);
      expect([accepted('a'), accepted(null), read]).to.eql([
        [true, true, true],
        [false, true, true],
        [false, true, true],
      ]);
    });
  }
});
