import { expect } from 'chai';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { createServer } from 'vite';
import { launchChromium } from '../chromium.js';
import { createProject, tarball } from '../outside.js';

const [, PLUGIN] = readFileSync('docs/reference/compilers.md', 'utf8').match(
  /^```js\n(const reloadShapes.*?)^```/ms,
);
const reloadShapes = new Function(`${PLUGIN} return reloadShapes;`)();

const HEAD =
  "import { Field } from 'declared-fields'; import { DataClass } from 'declared-fields/serialize';";
const BASE = "@DataClass({ tagKey: 'kind' }) export class Shape {}";
const variant = (name) =>
  `@DataClass({ tag: '${name}' }) export class ${name} extends Shape { @Field(String, { required: false }) version = 'first' }`;
const ONE_FILE = { 'src/shapes/shape.ts': HEAD + BASE + variant('Circle') + variant('Square') };
const MANY_FILES = {
  'src/shapes/shape.ts': HEAD + BASE,
  'src/shapes/circle.ts': `${HEAD} import { Shape } from './shape'; ${variant('Circle')}`,
  'src/shapes/square.ts': `${HEAD} import { Shape } from './shape'; ${variant('Square')}`,
};

/** Serves an app that accepts its own updates, as a component does. `use` gets the server, and a way to save Circle's file. */
async function withApp(files, plugins, use) {
  const { folder } = createProject([tarball], {
    ...files,
    'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
    'index.html': '<script type="module" src="/src/main.ts"></script>',
    'src/main.ts': `
      import { fromPlain } from 'declared-fields/serialize';
      import { Shape } from './shapes/shape';
      ${Object.keys(files)
        .map((file) => `import '/${file}';`)
        .join('')}
      export const versions = fromPlain([Shape], [{ kind: 'Circle' }, { kind: 'Square' }]).map((each) => each.version).join();
      globalThis.runs = [...(globalThis.runs ?? []), versions];
      import.meta.hot?.accept();`,
  });
  const server = await createServer({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    plugins,
    server: { host: '127.0.0.1', port: 0 },
  });
  const file = join(
    folder,
    Object.keys(files).find((each) => files[each].includes('class Circle')),
  );
  try {
    await server.listen();
    await use(server, () => writeFileSync(file, readFileSync(file, 'utf8').replace('first', 'second')));
  } finally {
    await server.close();
  }
}

/** What the server gives, or the message that it throws, once it has noticed a save. */
async function reloadOnServer(server, save) {
  const load = () =>
    server.ssrLoadModule('/src/main.ts').then(
      ({ versions }) => versions,
      ({ message }) => message,
    );
  expect(await load()).to.equal('first,first');
  save();
  for (let turn = 0; turn < 50; turn++) {
    await setTimeout(200);
    const result = await load();
    if (result !== 'first,first') return result;
  }
}

describe('Vite reloads the file of a tagged subclass', () => {
  it('and the error says so', () =>
    withApp(MANY_FILES, [], async (server, save) => {
      expect(await reloadOnServer(server, save))
        .to.include('both have the tag')
        .and.include('that of Shape reloaded');
    }));

  const ways = {
    'the family in one file': [ONE_FILE, []],
    "the manual's plugin": [MANY_FILES, [reloadShapes]],
  };
  for (const [way, [files, plugins]] of Object.entries(ways)) {
    it(`on the server, with ${way}`, () =>
      withApp(files, plugins, async (server, save) => {
        expect(await reloadOnServer(server, save)).to.equal('second,first');
      }));

    it(`in the browser, without loading the page again, with ${way}`, () =>
      withApp(files, plugins, async (server, save) => {
        const browser = await launchChromium();
        try {
          const page = await browser.newPage();
          const connected = page.waitForEvent('console', (message) =>
            message.text().includes('[vite] connected'),
          );
          await page.goto(server.resolvedUrls.local[0]);
          await connected;
          await page.waitForFunction('globalThis.runs');
          save();
          await page.waitForFunction('globalThis.runs?.includes("second,first")');
          expect(await page.evaluate('runs[0]')).to.equal('first,first');
        } finally {
          await browser.close();
        }
      }));
  }
});
