import { expect } from 'chai';
import { createRequire } from 'node:module';
import { runTsc, write } from '../support/compile.js';
import { apiOf } from './released-api.js';
import { RELEASES } from './releases.js';
import { writeUses } from './uses.js';

const require = createRequire(import.meta.url);

for (const release of RELEASES) {
  describe(`the declarations of ${release.version}`, function () {
    this.timeout(120_000);
    const api = apiOf(release);

    it('are read for every entry point', () => {
      expect(api.entryPoints.map(({ names }) => names.length)).to.eql(release.exports);
    });

    for (const { specifier, values } of api.entryPoints) {
      it(`keep every value of ${specifier}, for import and require`, async () => {
        for (const loaded of [await import(specifier), require(specifier)])
          expect(values.filter((name) => loaded[name] === undefined)).to.eql([]);
      });
    }

    it('keep declared-fields/package.json', () => {
      expect(require('declared-fields/package.json').name).to.equal('declared-fields');
    });

    it("allow nothing that today's refuse", async () => {
      const folder = `.build/released/${release.version}`;
      const lines = writeUses(api);
      write(`${folder}/uses.ts`, lines.map(({ code }) => code).join('\n'));
      const report = await runTsc('tsc7', `${folder}/uses.json`, [`${folder}/uses.ts`], {
        noEmit: true,
        types: [],
      }).then(
        () => '',
        ({ message }) =>
          message.replace(/^\S*uses\.ts\((\d+),/gm, (at, line) => `${lines[line - 1].about}: ${at}`),
      );
      expect(report, report).to.equal('');
    });
  });
}
