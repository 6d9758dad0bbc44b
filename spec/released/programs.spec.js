// A release's examples and type tests stand for its users' code: when one fails, mend the library and leave
// the frozen file alone.
import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { runTsc, write } from '../support/compile.js';
import { canCompile, SETUPS } from '../support/setups.js';
import { frozenFilesOf, unpack } from './frozen-files.js';
import { RELEASES } from './releases.js';

for (const release of RELEASES) {
  for (const setup of SETUPS.filter(({ compiler, usesDefine }) => compiler === 'tsc7' && usesDefine)) {
    describe(`programs written against ${release.version}, ${setup.protocol} decorators`, function () {
      this.timeout(120_000);
      const folder = `.build/released/${release.version}/${setup.protocol}`;
      const sources = Object.keys(frozenFilesOf(release))
        .filter((name) => /\.tsx?$/.test(name) && canCompile(name, setup))
        .sort();
      let report = '';

      // tsc emits in spite of type errors, so one run serves both tests.
      before(async () => {
        unpack(release, folder);
        const files = sources.map((name) => `${folder}/${name}`);
        await runTsc(setup.compiler, `${folder}/tsconfig.json`, files, {
          rootDir: '.',
          jsx: 'react-jsx',
          experimentalDecorators: setup.protocol === 'legacy',
          emitDecoratorMetadata: setup.emitsTypes,
        }).catch((error) => (report = error.message));
      });

      it('still type-check', () => {
        expect(report, report).to.equal('');
      });

      it('still pass their own assertions, and print the tour', () => {
        // What lies deeper is for an example to import.
        const examples = sources.filter((name) => /^examples\/[^/]+$/.test(name));
        const imports = examples.map((name) => `await import('./${name.replace(/tsx?$/, 'js')}');`);
        write(`${folder}/main.js`, [...imports, "console.log('all examples ran');"].join('\n'));
        const output = execFileSync(process.execPath, [`${folder}/main.js`], {
          encoding: 'utf8',
          stdio: 'pipe',
        });
        for (const text of [...release.prints, 'all examples ran']) expect(output).to.include(text);
      });
    });
  }
}
