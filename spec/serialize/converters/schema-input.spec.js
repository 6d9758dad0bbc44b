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
