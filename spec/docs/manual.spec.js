import { expect } from 'chai';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runTsc, write } from '../support/compile.js';
import { RECIPES } from '../support/recipes.js';

const pages = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync('docs', { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const textOf = (page) => readFileSync(page, 'utf8');

/** A page's `ts` blocks as one module, in which each `expression; // => value` is an assertion. */
function moduleOf(page) {
  const code = [...textOf(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, block]) => block).join('\n');
  const asserted = code.replace(/^( *)(.+); \/\/ => (.+)$/gm, '$1assert.deepEqual<unknown>($2, $3);');
  return code && `import assert from 'node:assert/strict';\n${asserted}`;
}

describe('the README and the manual', () => {
  const modules = pages
    .filter(moduleOf)
    .map((page) => ({ page, name: page.slice(0, -3).replace(/\W/g, '-') }));

  for (const protocol of ['legacy', 'standard']) {
    describe(`under ${protocol} decorators`, () => {
      const folder = `.build/manual/${protocol}`;
      before(async () => {
        for (const { page, name } of modules) write(`${folder}/${name}.ts`, moduleOf(page));
        const files = modules.map(({ name }) => `${folder}/${name}.ts`);
        await runTsc('tsc7', `${folder}/tsconfig.json`, files, {
          experimentalDecorators: protocol === 'legacy',
        });
      });

      for (const { page, name } of modules) {
        it(`${page} compiles, and gives the results that it shows`, () =>
          import(pathToFileURL(`${folder}/${name}.js`)));
      }
    });
  }

  it('link only to files that exist, and to every example', () => {
    const targets = pages.flatMap((page) =>
      [...textOf(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => join(dirname(page), link)),
    );
    expect(targets.filter((target) => !existsSync(target))).to.eql([]);
    expect(targets).to.include.members(RECIPES.map((file) => join(file)));
  });
});
