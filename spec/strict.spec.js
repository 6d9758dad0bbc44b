import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { bundleOf } from './support/bundle.js';

const ENTRIES = ['declared-fields', 'declared-fields/serialize'];
const STRICT = 'declared-fields/strict';
const LOADERS = { import: (name) => import(name), require: createRequire(import.meta.url) };

/** The CommonJS files that a new process has loaded after these entries. */
function filesLoadedBy(way, entries) {
  const loads = entries.map((entry) => `await ${way}('${entry}');`).join('');
  const program = `(async () => { ${loads} console.log(JSON.stringify(Object.keys(require.cache))) })()`;
  return JSON.parse(execFileSync(process.execPath, ['-e', program])).map((file) => basename(file));
}

describe('declared-fields/strict', () => {
  for (const [way, load] of Object.entries(LOADERS)) {
    it(`gives ${way} the very exports of the main entry and of /serialize`, async () => {
      const [strict, ...others] = await Promise.all([STRICT, ...ENTRIES].map((name) => load(name)));
      const exported = others.flatMap((entry) => Object.entries(entry));
      expect(strict).to.have.all.keys([...new Set(exported.map(([name]) => name))]);
      for (const [name, value] of exported) expect(strict[name], name).to.equal(value);
    });

    it(`makes ${way} load only itself beside what those two load`, () => {
      expect(filesLoadedBy(way, [STRICT])).to.have.members([...filesLoadedBy(way, ENTRIES), 'strict.js']);
    });
  }

  it('lets a bundler drop what is not used', () => {
    const lengthOf = (entry) => bundleOf(['Field', 'getFields'], process.cwd(), entry).text.length;
    // What it adds is one more name for `Field`.
    expect(lengthOf(STRICT)).to.be.closeTo(lengthOf('declared-fields'), 50);
  });
});
