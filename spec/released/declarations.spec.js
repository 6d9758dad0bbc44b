import { expect } from 'chai';
import { createRequire } from 'node:module';
import { runTsc, write } from '../support/compile.js';
import { entryPoints } from './released-api.js';
import { writeUses } from './uses.js';

const require = createRequire(import.meta.url);

describe('the released declarations', function () {
  this.timeout(120_000);

  it('are read for all four entry points', () => {
    expect(entryPoints.map(({ names }) => names.length)).to.eql([50, 16, 7, 1]);
  });

  for (const { specifier, values } of entryPoints) {
    it(`keep every value of ${specifier}, for import and require`, async () => {
      for (const loaded of [await import(specifier), require(specifier)])
        expect(values.filter((name) => loaded[name] === undefined)).to.eql([]);
    });
  }

  it('keep declared-fields/package.json', () => {
    expect(require('declared-fields/package.json').name).to.equal('declared-fields');
  });

  it("allow nothing that today's refuse", async () => {
    const file = '.build/released/uses.ts';
    const lines = writeUses();
    write(file, lines.map(({ code }) => code).join('\n'));
    const report = await runTsc('tsc7', '.build/released/uses.json', [file], {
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
