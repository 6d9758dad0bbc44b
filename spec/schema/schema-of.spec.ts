import { expect } from 'chai';
import { Field } from 'declared-fields';
import { jsonSchemaOf, outputSchemaOf, schemaOf } from 'declared-fields/serialize';
import { expectError } from '../support/errors.js';

class Line {
  @Field(String, { required: true, wireName: 'SKU' }) sku = '';
  @Field(Number) quantity = 1;
  @Field(Number, { encode: false }) cost = 0;
}

describe('schemaOf', () => {
  it('validates as a Standard Schema', () => {
    const { version, validate } = schemaOf(Line, { coerce: true })['~standard'];
    expect(version).to.equal(1);
    expect(validate({ sku: 'a', quantity: '2' }).value)
      .to.be.instanceOf(Line)
      .and.include({ quantity: 2 });
    expect(validate({})).to.eql({ issues: [{ path: ['SKU'], message: 'is required' }] });
  });

  it('is a Standard JSON Schema under the same options', () => {
    const schema = schemaOf(Line, { unknown: 'reject' });
    const { jsonSchema } = schema['~standard'];
    for (const side of ['input', 'output'])
      expect(jsonSchema[side]({ target: 'draft-07' })).to.eql(
        jsonSchemaOf(Line, { unknown: 'reject', side, target: 'draft-07' }),
      );
    expectError(() => jsonSchema.input({ target: 'draft-04' }), 'BAD_TARGET', 'draft-04');
    expect(schema.typed()).to.equal(schema);
  });
});

describe('outputSchemaOf', () => {
  const { validate, jsonSchema } = outputSchemaOf([Line])['~standard'];

  it('writes through the type, and reports what cannot be written', () => {
    expect(validate([{ sku: 'a', cost: 5, salt: 'hush' }])).to.eql({ value: [{ SKU: 'a' }] });
    expect(validate([{ quantity: NaN }]).issues.map(({ path }) => path)).to.eql([[0, 'quantity']]);
  });

  it('names no hidden field on either side', () => {
    for (const side of ['input', 'output'])
      expect(JSON.stringify(jsonSchema[side]({ target: 'openapi-3.0' })))
        .to.include('SKU')
        .and.not.include('cost');
  });
});
