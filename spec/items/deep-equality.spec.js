import { expect } from 'chai';
import { defineFields, ItemMap } from 'declared-fields';
import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import { write } from '../support/compile.js';
import comparisons from './fixtures/comparisons.cjs';

const { constants, equal, unequal } = comparisons;

describe('a deep comparison', () => {
  for (const [title, [a, b]] of Object.entries(unequal)) {
    it(`by chai or node:assert tells apart ${title}`, () => {
      expect({ value: a }).not.to.eql({ value: b });
      assert.notDeepStrictEqual({ value: a }, { value: b });
      if (title in constants) assert.notDeepEqual({ value: a }, { value: b });
    });
  }

  for (const [title, [a, b]] of Object.entries(equal)) {
    it(`by chai or node:assert accepts ${title}`, () => {
      expect({ value: a }).to.eql({ value: b });
      assert.deepStrictEqual({ value: a }, { value: b });
    });
  }

  const root = 'spec/items/fixtures';
  const vitestConfig = '.build/items/vitest.config.mjs';
  const runners = {
    Jest: [
      'node_modules/jest/bin/jest.js',
      '--json',
      '--no-watchman',
      '--config',
      JSON.stringify({ rootDir: root, testRegex: 'matchers\\.cjs$', transform: {} }),
    ],
    Vitest: ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json', '--config', vitestConfig],
  };
  before(() => {
    const test = { globals: true, cache: false, include: [`${root}/matchers.cjs`] };
    write(vitestConfig, `export default ${JSON.stringify({ test })};`);
  });
  for (const [name, command] of Object.entries(runners)) {
    it(`by ${name} gives the same answers`, () => {
      const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
      expect(stdout, stderr).to.match(/^\{/);
      const results = JSON.parse(stdout).testResults.flatMap((file) => file.assertionResults);
      expect(results.filter(({ status }) => status !== 'passed').map(({ title }) => title)).to.eql([]);
      expect(results, stdout).to.have.length(2 * Object.keys({ ...equal, ...unequal }).length);
    });
  }

  it('costs no key and nothing in JSON', () => {
    const [constant] = constants['frozen constants'];
    const Row = defineFields(
      class {
        id = 1;
      },
      { id: { id: true } },
    );
    const map = new ItemMap(Row, [new Row()]);
    expect([Object.keys(constant), Object.keys(map)]).to.eql([[], []]);
    expect(JSON.stringify([constant, { ...constant }, map])).to.equal('["OPEN",{},{}]');
  });
});
