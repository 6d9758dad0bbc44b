import { expect } from 'chai';
import { PartialClass } from 'declared-fields';
import { fromPlain, patch, wireFieldsOf } from 'declared-fields/serialize';
import * as v from 'valibot';
import { z } from 'zod';
import { make, model } from '../../support/classes.js';
import { issuesOf } from '../../support/errors.js';

const holderOf = (type, options, settings = {}) =>
  model(class Holder {}, { value: { type, ...options } }, settings);

describe('a missing key for a Standard Schema', () => {
  it('is missing if the schema would only coerce undefined, as in z.object', () => {
    for (const schema of [
      z.coerce.string(),
      z.coerce
        .string()
        .toUpperCase()
        .transform((text) => text.split(',')),
      z.coerce.boolean(),
      v.pipe(v.unknown(), v.transform(String)),
    ]) {
      expect(issuesOf(() => fromPlain(holderOf(schema), {}))[0]).to.include('value: is required');
      expect(wireFieldsOf(holderOf(schema))[0].isRequired).to.equal(true);
      expect(fromPlain(holderOf(schema, { required: false }), {})).not.to.have.property('value');
    }
  });

  it('gets the default of a schema or of its preprocessor', () => {
    const defaults = [
      [z.coerce.string().default('undefined'), 'undefined'],
      [z.coerce.boolean().default(false), false],
      [z.preprocess((given) => given ?? 'x', z.string()), 'x'],
      [z.preprocess((given) => given === 'on', z.boolean()), false],
      [v.fallback(v.number(), 3), 3],
      [v.optional(v.boolean(), false), false],
    ];
    for (const [schema, value] of defaults) expect(fromPlain(holderOf(schema), {}).value).to.equal(value);
  });
});

describe('text for a Standard Schema, under coerce', () => {
  const coerce = true;
  const read = (type, value, options) => fromPlain(holderOf(type, options), { value }, { coerce }).value;

  it('is read as the number, boolean or list that the schema asks for, once that has refused it', () => {
    const cases = [
      [z.number().max(100), ' 5', 5],
      [z.int().nullable().optional(), '5', 5],
      [z.literal([1, 2]), '2', 2],
      [z.boolean(), 'no', false],
      [z.array(z.string()), 'a', ['a']],
      [z.array(z.number()), '5', [5]],
      [z.array(z.number()), ['5', '6'], [5, 6]],
      [z.union([z.number(), z.string()]), '5', '5'],
      [z.string(), ' a ', ' a '],
    ];
    for (const [schema, text, value] of cases) expect(read(schema, text), text).to.eql(value);
    expect(read([z.number()], ['5'])).to.eql([5]);
  });

  it('is refused for what is wrong with the number, or else as the text that it is', () => {
    expect(['500', 'many'].map((text) => issuesOf(() => read(z.number().max(100), text)))).to.eql([
      ['value: Too big: expected number to be <=100'],
      ['value: Invalid input: expected number, received string'],
    ]);
    expect(issuesOf(() => fromPlain(holderOf(z.number()), { value: '5' }))).to.have.lengthOf(1);
  });

  it('is missing if it is blank and there is a default, or the field is optional and no text', () => {
    expect([read(z.coerce.number().default(3000), ''), read(z.string().default('x'), ' ')]).to.eql([
      3000,
      'x',
    ]);
    const optional = [
      read(z.coerce.number().optional(), ''),
      read(z.number(), '', { required: false }),
      read(v.optional(v.number()), ''),
    ];
    expect(optional).to.eql([undefined, undefined, undefined]);
    expect([read(z.string().optional(), ''), read(v.optional(v.string()), ''), read(z.string(), '')]).to.eql([
      '',
      '',
      '',
    ]);
    expect(issuesOf(() => read(z.number(), ''))).to.have.lengthOf(1);
  });

  it('brings no default into a patch or a partial class', () => {
    const [Port, Name] = [z.coerce.number().default(3000), z.string().default('x')].map((type) =>
      holderOf(type),
    );
    const patched = [Port, Name].map(
      (owner) => patch(make(owner, { value: 'old' }), { value: '' }, { coerce }).value,
    );
    expect(patched).to.eql(['old', '']);
    expect(
      [Port, Name].map((owner) => fromPlain(PartialClass(owner), { value: '' }, { coerce }).value),
    ).to.eql([undefined, '']);
  });
});
