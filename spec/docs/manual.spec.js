// The `ts` and `tsx` blocks of a page are compiled as one module and run. A fragment is marked `typescript`.
import { expect } from 'chai';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runTsc, write } from '../support/compile.js';
import { RECIPES } from '../support/recipes.js';

const manual = readdirSync('docs', { recursive: true })
  .map((file) => `docs/${file.replaceAll(sep, '/')}`)
  .filter((path) => path.endsWith('.md') && !path.includes('/.'));
const pages = ['README.md', 'CHANGELOG.md', ...manual];

const BLOCK = /^```(\w*)\n(.*?)^```/gms;
const textOf = (page) => readFileSync(page, 'utf8');
const proseOf = (page) => textOf(page).replace(BLOCK, '');

/** A page's examples. One that calls `console.log` has the block after it as its `output`. */
function examplesOf(page) {
  const blocks = [...textOf(page).matchAll(BLOCK)].map(([, language, text]) => ({ language, text }));
  return blocks.flatMap(({ language, text }, index) =>
    /^tsx?$/.test(language)
      ? { text, output: text.includes('console.log(') && (blocks[index + 1] ?? {}) }
      : [],
  );
}

/** Each `expression; // => value` becomes an assertion, and `logged` gets each block's calls of `console.log`. */
function moduleOf(page) {
  const code = examplesOf(page)
    .map(({ text }) => `logged.push([]);\n${text}`)
    .join('\n')
    .replace(/^( *)(.+); \/\/ => (.+)$/gm, '$1assert.deepEqual<unknown>($2, $3);')
    .replace(/^await app\.listen\(\d+\);$/m, 'await app.init();\nawait app.close();');
  return `import assert from 'node:assert/strict';
    import { format } from 'node:util';
    export const logged: string[][] = [];
    const console = { log: (...values: unknown[]) => logged.at(-1)!.push(format(...values)) };
    ${code}`;
}

function expectPrinted(lines, { language, text }) {
  const printed = lines.join('\n');
  expect(language, 'the language of the block that shows the output').to.be.oneOf(['text', 'json']);
  // Prettier lays JSON out in its own way, so only the white space may differ.
  const compact = (json) => JSON.stringify(JSON.parse(json), null, 1);
  if (language === 'json') expect(compact(printed)).to.equal(compact(text));
  else expect(printed).to.equal(text.trimEnd());
}

describe('the examples in the README and the manual', () => {
  const withExamples = pages.filter((page) => examplesOf(page).length > 0);
  const needsNest = (page) => moduleOf(page).includes("from '@nestjs/");
  const groups = [
    { name: 'standard decorators', options: {}, isForNest: false },
    { name: 'legacy decorators', options: { experimentalDecorators: true }, isForNest: false },
    {
      name: 'the settings of NestJS',
      options: { experimentalDecorators: true, emitDecoratorMetadata: true },
      isForNest: true,
    },
  ];

  for (const { name, options, isForNest } of groups) {
    describe(`under ${name}`, () => {
      const folder = `.build/manual/${name.replaceAll(' ', '-')}`;
      const chosen = withExamples.filter((page) => needsNest(page) === isForNest);
      const fileOf = (page, ending) => `${folder}/${page.replace(/md$/, ending)}`;

      before(async () => {
        for (const page of chosen) write(fileOf(page, 'tsx'), moduleOf(page));
        const files = chosen.map((page) => fileOf(page, 'tsx'));
        await runTsc('tsc7', `${folder}/tsconfig.json`, files, { ...options, jsx: 'react-jsx' });
      });

      for (const page of chosen) {
        it(`${page} compiles, and gives and prints what it shows`, async () => {
          const { logged } = await import(pathToFileURL(fileOf(page, 'js')));
          for (const [index, { output }] of examplesOf(page).entries())
            if (output) expectPrinted(logged[index], output);
        });
      }
    });
  }

  it('show what is printed at each step of the tutorial', () => {
    const steps = examplesOf('docs/guide/tutorial.md');
    expect(steps).not.to.be.empty;
    expect(steps.filter(({ output }) => !output)).to.eql([]);
  });
});

describe('the links in the README and the manual', () => {
  const linksOf = (page) =>
    [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
      page,
      target: path ? posix.join(posix.dirname(page), path) : page,
      anchor,
    }));
  const targetsOf = (page) => linksOf(page).map(({ target }) => target);
  const anchorsOf = (page) =>
    [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = pages.flatMap(linksOf);
  const show = ({ page, target, anchor = '' }) => `${page}: ${target} ${anchor}`;

  it('lead to files that exist', () => {
    expect(links.filter(({ target }) => !existsSync(target)).map(show)).to.eql([]);
  });

  it('lead to headings that exist', () => {
    const toHeadings = links.filter(({ target, anchor }) => anchor && existsSync(target));
    expect(toHeadings).not.to.be.empty;
    expect(toHeadings.filter(({ target, anchor }) => !anchorsOf(target).includes(anchor)).map(show)).to.eql(
      [],
    );
  });

  it('lead from the table of contents to every page', () => {
    expect(['docs/README.md', ...targetsOf('docs/README.md')]).to.include.members(manual);
  });

  it('lead from the index of the recipes to every recipe', () => {
    expect(targetsOf('docs/recipes/README.md')).to.include.members(RECIPES);
  });
});
