import { expect } from 'chai';
import { fields } from 'declared-fields';
import { fromPlain, toPlain } from 'declared-fields/serialize';
import { readFileSync } from 'node:fs';
import { Sample } from './fixtures/format.js';

// Users have stored data like this. The file may gain siblings, but must never change.
const stored = JSON.parse(readFileSync('spec/serialize/fixtures/format-1.json', 'utf8'));

describe('the plain format, version 1', () => {
  for (const [name, plain] of Object.entries(stored)) {
    const options = { naming: name === 'default' ? undefined : name, unknown: 'reject' };

    it(`is written key for key with ${name} naming`, () => {
      expect(JSON.stringify(toPlain(new Sample(), options))).to.equal(JSON.stringify(plain));
    });

    it(`opens whole with ${name} naming`, () => {
      const blank = Object.fromEntries(Object.keys(fields(Sample)).map((key) => [key, undefined]));
      const create = (owner) => (owner === Sample ? Object.assign(new Sample(), blank) : undefined);
      const sample = fromPlain(Sample, plain, { ...options, create });
      expect(sample).to.eql(new Sample());
      expect(JSON.stringify(toPlain(sample, options))).to.equal(JSON.stringify(plain));
    });
  }
});
