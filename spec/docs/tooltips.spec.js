import { expect } from 'chai';
import { setCodegen } from 'declared-fields/serialize';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import sinon from 'sinon';
import { runTsc, write } from '../support/compile.js';
import { readEntries } from './tooltips.js';

const entries = readEntries();
const IMPORT = /^import .*\n/gm;
const CLAIM = /^( *)(.+); \/\/ => (.+)$/gm;
const SAMPLES = readFileSync('spec/docs/tooltip-samples.ts', 'utf8')
  .replace(IMPORT, '')
  .replace(/^export /gm, '');
const NEST_APP = `
  const { NestFactory } = await import('@nestjs/core');
  const app = await NestFactory.create(class AppModule {}, { logger: false });`;

const isForNest = (entry) => entry.specifier.includes('/nestjs');

/** Imports the library's names that the code uses, each from the tooltip's own entry if that has it. */
function importsFor(code, entry) {
  return [...new Set(code.match(/\w+/g))].flatMap((word) => {
    const source = [entry, ...entries].find(({ names }) => names.includes(word));
    return source ? [`import { ${word} } from '${source.specifier}';`] : [];
  });
}

/**
 * An example as a module with samples of its own, in which each `expression; // => value` is an assertion.
 * The module fails unless all of them were reached.
 */
function moduleOf(example, entry) {
  const code = example.replace(IMPORT, '').replace(CLAIM, '$1assert.deepEqual<unknown>($2, $3), reached++;');
  return `
    import assert from 'node:assert/strict';
    ${[...importsFor(SAMPLES + code, entry), ...(example.match(IMPORT) ?? [])].join('\n')}
    ${isForNest(entry) ? NEST_APP : ''}
    ${SAMPLES}
    let reached = 0;
    {\n${code}\n}
    assert.equal(reached, ${example.split('// =>').length - 1}, 'Not every result was checked.');`;
}

describe('the tooltips', () => {
  const tooltips = entries.flatMap((entry) => entry.tooltips);
  const titlesOf = (isFaulty) => tooltips.filter(isFaulty).map(({ title }) => title);

  it('are found for all that each entry exports', async () => {
    for (const { specifier, names } of entries)
      expect(names, specifier).to.have.members(Object.keys(await import(specifier)));
  });

  it('show each function, class and overload in an example', () => {
    const shows = ({ name, examples }) => examples.some((code) => code.match(/\w+/g).includes(name));
    expect(titlesOf((tooltip) => !shows(tooltip))).to.eql([]);
  });

  it('hold no decorator that an editor would take for a tag', () => {
    expect(titlesOf(({ tags }) => tags.some((tag) => /^[A-Z]/.test(tag)))).to.eql([]);
  });

  for (const protocol of ['legacy', 'standard']) {
    describe(`under ${protocol} decorators`, () => {
      const folder = `.build/tooltips/${protocol}`;
      const modules = entries
        .filter((entry) => protocol === 'legacy' || !isForNest(entry)) // NestJS has only legacy decorators.
        .flatMap((entry) =>
          entry.tooltips.flatMap(({ name, title, examples }) =>
            examples.map((example) => ({ name, title, entry, source: moduleOf(example, entry) })),
          ),
        )
        .map((module, index) => ({ ...module, file: `${folder}/${index}-${module.name}` }));

      before(async () => {
        for (const { file, source } of modules) write(`${file}.ts`, source);
        const files = modules.map(({ file }) => `${file}.ts`);
        await runTsc('tsc7', `${folder}/tsconfig.json`, files, {
          experimentalDecorators: protocol === 'legacy',
        });
      });
      // Its own example turns it off.
      afterEach(() => {
        setCodegen(true);
      });

      for (const { title, entry, file } of modules) {
        it(`${title} of ${entry.specifier} gives the results that it shows`, async () => {
          const log = sinon.stub(console, 'log');
          await import(pathToFileURL(`${file}.js`)).finally(() => log.restore());
        });
      }
    });
  }
});
