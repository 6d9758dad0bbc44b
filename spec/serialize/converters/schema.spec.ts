import { type } from 'arktype';
import { expect } from 'chai';
import { defineFields, describeType, Field, fields, getFields } from 'declared-fields';
import { fromPlain, mapOf, patch, schemaOf, toPlain, wireFieldsOf } from 'declared-fields/serialize';
import { inspect } from 'node:util';
import * as v from 'valibot';
import { z } from 'zod';
import { expectError, issuesOf } from '../../support/errors.js';

const VENDORS = {
  Zod: {
    count: z.int().min(0),
    trimmed: z.string().trim(),
    note: z.string().nullish(),
    point: z.object({ xs: z.array(z.number()) }),
  },
  Valibot: {
    count: v.pipe(v.number(), v.integer(), v.minValue(0)),
    trimmed: v.pipe(v.string(), v.trim()),
    note: v.nullish(v.string()),
    point: v.object({ xs: v.array(v.number()) }),
  },
  ArkType: {
    count: type('number.integer >= 0'),
    trimmed: type('string.trim'),
    note: type('string | null | undefined'),
    point: type({ xs: 'number[]' }),
  },
};
const pathsOf = (action) => expectError(action, 'DECODE').issues.map(({ path }) => path);

for (const [vendor, { count, trimmed, note, point }] of Object.entries(VENDORS)) {
  describe(`a schema of ${vendor} as a type`, () => {
    class Form {
      @Field(count) count = 3;
      @Field(() => trimmed, { wireName: 'Name' }) name = '';
      @Field({ type: note }) note?: unknown;
      @Field([point]) points = [];
      @Field(point, { encode: false }) secret?: unknown;
    }

    it('stores its output, and is written as it is', () => {
      const plain = { count: 0, Name: ' a ', note: null, points: [{ xs: [1] }] };
      expect(toPlain(fromPlain(Form, plain))).to.eql({ ...plain, Name: 'a' });
      expect(fromPlain(Form, {}).count).to.equal(3);
      expect(fromPlain(trimmed, ' a ')).to.equal('a');
    });

    it('joins its issues to ours, with full paths and its own words', () => {
      const plain = { count: -1, Name: null, points: [null, { xs: [1, 'x'] }] };
      expect(pathsOf(() => fromPlain(Form, plain))).to.eql([
        ['count'],
        ['Name'],
        ['points', 0],
        ['points', 1, 'xs', 1],
      ]);
      expect(issuesOf(() => fromPlain(Form, { count: -1 }))).to.eql([
        `count: ${count['~standard'].validate(-1).issues[0].message}`,
      ]);
    });

    it('shares nothing with the input', () => {
      const plain = { points: [{ xs: [1] }] };
      fromPlain(Form, plain).points[0].xs.push(2);
      expect(plain).to.eql({ points: [{ xs: [1] }] });
    });

    it('sees text as it came, and then as a number if its JSON Schema asks for one', () => {
      const read = () => fromPlain(Form, { COUNT: '1' }, { coerce: true });
      if (vendor === 'Valibot') expect(pathsOf(read)).to.eql([['count']]);
      else expect(read().count).to.equal(1);
      expect(fromPlain(Form, { note: ' ' }, { coerce: true }).note).to.equal(' ');
    });

    it('shows nothing of an encode: false field', () => {
      const error = expectError(() => fromPlain(Form, { secret: { xs: ['hush'] } }), 'DECODE');
      expect(error.issues).to.eql([{ path: ['secret'], message: 'is not valid' }]);
      expect(inspect(error, { depth: 9 })).not.to.match(/hush|xs/);
    });

    it('is open to reflection', () => {
      expect(describeType(fields(Form).count.type).schema).to.equal(count);
      expect(describeType(count).kind).to.equal('schema');
      expect(getFields(Form, { type: count })).to.eql([fields(Form).count]);
      expect(wireFieldsOf(Form).map(({ isNullable }) => isNullable)).to.eql([
        false,
        false,
        true,
        true,
        false,
      ]);
    });
  });
}

describe('a schema as a type', () => {
  const holding = (schema, options) => defineFields(class Holder {}, { value: { type: schema, ...options } });

  it('gives its default for a missing key, but not in a patch or a required field', () => {
    const Holder = holding(z.string().default('new'));
    expect(fromPlain(Holder, {}).value).to.equal('new');
    expect(patch(fromPlain(Holder, { value: 'kept' }), {}).value).to.equal('kept');
    expect(issuesOf(() => fromPlain(holding(z.string().optional(), { required: true }), {}))).to.eql([
      'value: is required',
    ]);
  });

  it('clears a field if it turns the given value into undefined', () => {
    const Holder = holding(
      z
        .string()
        .nullable()
        .transform((text) => text ?? undefined),
    );
    expect({ ...patch(fromPlain(Holder, { value: 'old' }), { value: null }) }).to.eql({ value: undefined });
    expect({ ...fromPlain(Holder, { value: null }) }).to.eql({ value: undefined });
  });

  it('is an issue if it answers with a promise, whose rejection is swallowed', async () => {
    const fail = () => {
      throw new Error('broken');
    };
    for (const schema of [
      z.string().refine(async () => true),
      z.string().refine(fail),
      v.pipeAsync(
        v.string(),
        v.checkAsync(async () => fail()),
      ),
    ])
      expectError(
        () => fromPlain(holding(schema), { value: 'a' }),
        'DECODE',
        'Holder.value',
        'asynchronous or threw',
      );
    expectError(() => fromPlain(holding(v.custom(fail)), { value: 'a' }), 'DECODE', 'broken');
    await new Promise((done) => setTimeout(done));
  });

  it('checks the keys of a map', () => {
    const type = mapOf(Number, z.string().length(3));
    expect([...fromPlain(type, { EUR: 1 })]).to.eql([['EUR', 1]]);
    expect(pathsOf(() => fromPlain(type, { EURO: 1 }))).to.eql([['EURO']]);
  });

  it('leaves a class a class', () => {
    class Both {
      static '~standard' = schemaOf(String)['~standard'];
    }
    expect(describeType(Both)).to.eql({ kind: 'class', owner: Both });
  });
});
