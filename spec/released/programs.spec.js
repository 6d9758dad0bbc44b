// frozen/0.1.0/examples and types are docs/examples and spec/types of the release, commit 4a18a53.
// They stand for its users' code: when one fails, mend the library and leave the copy alone.
import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { runTsc, write } from '../support/compile.js';
import { canCompile, SETUPS } from '../support/setups.js';

const FROZEN = 'spec/released/frozen/0.1.0';
const list = (folder) => readdirSync(`${FROZEN}/${folder}`).map((file) => `${folder}/${file}`);

for (const setup of SETUPS.filter(({ compiler, usesDefine }) => compiler === 'tsc7' && usesDefine)) {
  describe(`programs written against the release, ${setup.protocol} decorators`, function () {
    this.timeout(120_000);
    const outDir = `.build/released/${setup.protocol}`;
    const examples = list('examples').filter((file) => canCompile(file, setup));
    let report = '';

    // tsc emits in spite of type errors, so one run serves both tests.
    before(async () => {
      rmSync(outDir, { recursive: true, force: true });
      const files = [...examples, ...list('types')].map((file) => `${FROZEN}/${file}`);
      await runTsc(setup.compiler, `${outDir}/tsconfig.json`, files, {
        rootDir: resolve(FROZEN),
        outDir: '.',
        experimentalDecorators: setup.protocol === 'legacy',
        emitDecoratorMetadata: setup.emitsTypes,
      }).catch((error) => (report = error.message));
    });

    it('still type-check', () => {
      expect(report, report).to.equal('');
    });

    it('still pass their own assertions, and print the tour', () => {
      const imports = examples.map((file) => `await import('./${file.replace(/ts$/, 'js')}');`);
      write(`${outDir}/main.js`, [...imports, "console.log('all examples ran');"].join('\n'));
      expect(execFileSync(process.execPath, [`${outDir}/main.js`], { encoding: 'utf8', stdio: 'pipe' }))
        .to.include('249 countries')
        .and.include('Country -> Place')
        .and.include('Nordics.Norway has the id NO')
        .and.include('all examples ran');
    });
  });
}
