import { expect } from 'chai';
import { fromPlain } from 'declared-fields/serialize';
import * as v from 'valibot';
import { z } from 'zod';
import { model } from '../../support/classes.js';
import { issuesOf } from '../../support/errors.js';

for (const option of ['nullAsMissing', 'structuredOutput']) {
  describe(`null for a schema, under ${option}`, () => {
    const read = (type) =>
      fromPlain(model(class Row {}, { value: type }, {}), { value: null }, { [option]: true }).value;

    it('is missing, where the schema would coerce it', () => {
      const schemas = [
        z.coerce.date().optional(),
        z.coerce.string().optional(),
        z.coerce.number().default(10),
        z.coerce.boolean().default(true),
        v.optional(v.pipe(v.unknown(), v.transform(Number))),
      ];
      expect(schemas.map(read)).to.eql([undefined, undefined, 10, true, undefined]);
      for (const required of [z.coerce.number(), z.coerce.date()])
        expect(issuesOf(() => read(required))).to.eql(['value: is required']);
    });

    it('goes to a schema that asks for it', () => {
      const schemas = [
        z.string().nullable().default('a'),
        z
          .string()
          .nullable()
          .transform((text) => text ?? 'none'),
        v.optional(v.nullable(v.string()), 'a'),
        v.nullable(v.string(), 'none'),
      ];
      expect(schemas.map(read)).to.eql([null, 'none', null, 'none']);
    });
  });
}
