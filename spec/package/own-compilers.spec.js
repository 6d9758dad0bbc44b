// Runtimes that compile TypeScript themselves, with the settings that docs/reference/compilers.md gives for them.
import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { write } from '../support/compile.js';
import { createProject, tarball } from './outside.js';

const [, example] = /```ts\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'));

const FILES = {
  'package.json': '{ "private": true, "type": "module" }',
  'readme.ts': `
    import assert from 'node:assert/strict';
    ${example.replace(/^(.+); \/\/ => (.+)$/gm, 'assert.deepEqual($1, $2);')}`,
  'data-class.ts': readFileSync('spec/package/fixtures/data-class.ts', 'utf8'),
  'main.ts': `
    import './readme.ts';
    import { compiledAs } from './data-class.ts';
    console.log(JSON.stringify(compiledAs));`,
  'main.test.ts': `
    import './readme.ts';
    import { compiledAs } from './data-class.ts';
    test('loads', ({ task }) => Object.assign(task.meta, compiledAs));`,
};

const LEGACY = { experimentalDecorators: true, emitDecoratorMetadata: true };
const PROTOCOLS = [
  { protocol: 'standard', compilerOptions: {}, emitsTypes: false },
  { protocol: 'legacy', compilerOptions: LEGACY, emitsTypes: true },
];

const VITEST_CONFIG = {
  legacy: 'export default {};',
  standard: `
    import swc from 'unplugin-swc';
    const jsc = { target: 'es2022', parser: { decorators: true }, transform: { decoratorVersion: '2022-03' } };
    export default { plugins: [swc.vite({ jsc })] };`,
};

const PACKAGES = ['bun@1.5.0', 'deno@2.9.6', 'unplugin-swc@2.0.0', '@swc/core@1.16.31'];

/** Each `run` gives what the program says of how it was compiled. */
const RUNNERS = [
  {
    name: 'Bun',
    settingsFile: 'tsconfig.json',
    run: (project) => runInstalled(project, 'bun', '--no-install', 'main.ts'),
  },
  {
    name: 'Deno',
    settingsFile: 'deno.json',
    run: (project) => runInstalled(project, 'deno', 'run', '--cached-only', 'main.ts'),
  },
  { name: 'Vitest', settingsFile: 'tsconfig.json', run: runVitest },
];

describe("the README's example and a data class", () => {
  let project;
  before(() => (project = createProject([tarball, ...PACKAGES], FILES)));
  afterEach(() => {
    for (const { settingsFile } of RUNNERS) rmSync(join(project.folder, settingsFile), { force: true });
  });

  for (const { name, settingsFile, run } of RUNNERS) {
    for (const { protocol, compilerOptions, emitsTypes } of PROTOCOLS) {
      it(`work under ${name} with ${protocol} decorators`, () => {
        write(join(project.folder, settingsFile), JSON.stringify({ compilerOptions }));
        expect(run(project, protocol)).to.eql({ protocol, emitsTypes });
      });
    }
  }
});

function runVitest({ folder, node }, protocol) {
  write(join(folder, 'vitest.config.js'), VITEST_CONFIG[protocol]);
  const report = node(resolve('node_modules/vitest/vitest.mjs'), 'run', '--globals', '--reporter=json');
  return JSON.parse(report).testResults[0].assertionResults[0].meta;
}

/** Keeps the program's cache in the project, and the program off the network. */
function runInstalled({ folder }, program, ...args) {
  const cache = join(folder, '.cache');
  const env = {
    ...process.env,
    BUN_RUNTIME_TRANSPILER_CACHE_PATH: cache,
    DENO_DIR: cache,
    DENO_NO_UPDATE_CHECK: '1',
    DO_NOT_TRACK: '1',
  };
  const options = { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' };
  return JSON.parse(execFileSync(join(folder, 'node_modules/.bin', program), args, options));
}
