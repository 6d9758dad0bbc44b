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
      expect(api.entryPoints.flatMap(({ nodes }) => nodes)).to.include.members(
        api.exported.flatMap(api.declarationsOf),
      );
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
      const programs = api.entryPoints.map((entryPoint) => writeUses(api, entryPoint));
      const files = programs.map((_, index) => `${folder}/uses-${index}.ts`);
      for (const [index, lines] of programs.entries())
        write(files[index], lines.map(({ code }) => code).join('\n'));
      const report = await runTsc('tsc7', `${folder}/uses.json`, files, {
        noEmit: true,
        types: [],
      }).then(
        () => '',
        ({ message }) =>
          message.replace(
            /^\S*uses-(\d+)\.ts\((\d+),/gm,
            (at, index, line) => `${programs[index][line - 1].about}: ${at}`,
          ),
      );
      expect(report, report).to.equal('');
    });
  });
}
