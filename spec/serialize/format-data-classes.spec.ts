import { expect } from 'chai';
import { fromPlain, toPlain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { makeSample, Sample } from './fixtures/format-data-classes.js';

// Users have stored data like this. The file may gain siblings, but must never change.
const stored = JSON.parse(readFileSync('spec/serialize/fixtures/format-1-data-classes.json', 'utf8'));

describe('the plain format of data classes, version 1', () => {
  for (const name of ['default', 'snake_case', 'kebab-case', 'PascalCase']) {
    const options = { naming: name === 'default' ? undefined : name, unknown: 'reject' };
    const text = JSON.stringify(stored[name]);

    it(`is written key for key with ${name} naming`, () => {
      expect(JSON.stringify(toPlain(makeSample(), options))).to.equal(text);
    });

    it(`opens whole with ${name} naming`, () => {
      const sample = fromPlain(Sample, stored[name], options);
      // Unlike chai, it also compares the classes.
      assert.deepEqual(sample, makeSample());
      expect(JSON.stringify(toPlain(sample, options))).to.equal(text);
    });

    it(`opens its references as the objects themselves with ${name} naming`, () => {
      const sample = fromPlain(Sample, stored[name], options);
      const [first, second] = sample.allPeople;
      expect(sample.teamLead).to.equal(second);
      expect(first.bestFriend).to.equal(second);
      expect(second.bestFriend).to.equal(first);
      expect(sample.teamRefs.has(sample.homeTeam)).to.equal(true);
      expect(sample.accountRef).to.equal(sample.mainAccount);
    });
  }
});
