import { expect } from 'chai';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { describeApp } from '../adapters/nestjs/app-suite.js';
import { describeDocuments } from '../adapters/nestjs/document-suite.js';
import { describeMappedTypes } from '../adapters/nestjs/mapped-types-suite.js';
import { runTsc } from '../support/compile.js';
import { createProject, tarball } from './outside.js';

const APP = 'spec/adapters/nestjs/app';
const NEST_11 = [
  '@nestjs/common@11.2.14',
  '@nestjs/core@11.2.14',
  '@nestjs/mapped-types@2.1.1',
  '@nestjs/platform-express@11.2.14',
  '@nestjs/platform-fastify@11.2.8',
  '@nestjs/swagger@11.4.8',
  '@types/node@20.19.43',
  'class-validator@0.15.1',
  'rxjs@7.8.2',
  'zod@4.6.7',
];

const JEST_TEST = `
  const { start } = require('./${APP}/main.emitted.js');
  test('the app decodes, refuses, writes and describes', async () => {
    const app = await start('Express');
    const send = async (path, body) => {
      const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
      return (await fetch(app.url + path, body && init)).json();
    };
    try {
      const user = { email: 'ada@example.com', full_name: 'Ada', password: 'hush' };
      expect(Object.keys(await send('/users', user)).join()).toBe('id,email,full_name,role,karma,home');
      expect(await send('/users', [])).toMatchObject({ statusCode: 400, message: [expect.any(String)] });
      expect(await send('/out/map')).toEqual({ Editor: { user_name: 'ada', balance: '5' } });
      expect(await send('/mapped/bare', {})).toMatchObject({ statusCode: 500 });
      expect(await send('/returns/promise')).toEqual([{ id: 1, full_name: 'Ada' }]);
      expect(app.document().components.schemas.NewUser.required).toEqual(['email', 'full_name', 'password']);
    } finally {
      await app.close();
    }
  }, 60000);`;

describe('NestJS 11, as CommonJS beside the packed tarball', () => {
  let project, main;
  before(async () => {
    const sources = readdirSync(APP)
      .filter((file) => !file.startsWith('nest-12'))
      .map((file) => `${APP}/${file}`);
    const files = Object.fromEntries(sources.map((file) => [file, readFileSync(file, 'utf8')]));
    files['example.mts'] = readFileSync('docs/recipes/integrations/nestjs-http.emitted.ts', 'utf8');
    project = createProject([tarball, ...NEST_11], { ...files, 'app.test.js': JEST_TEST });
    const inProject = (file) => join(project.folder, file);
    await runTsc('tsc7', inProject('tsconfig.json'), Object.keys(files).map(inProject), {
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    });
    main = createRequire(inProject('package.json'))(`./${APP}/main.emitted.js`);
  });

  it('needs no class-transformer', () => {
    expect(existsSync(join(project.folder, 'node_modules/class-transformer'))).to.equal(false);
  });

  describeApp(() => main);
  describeMappedTypes(() => main);
  describeDocuments(() => main.documented);

  it("runs the manual's example, with its assertions, as an ES module", () => {
    expect(() => project.node('example.mjs')).not.to.throw();
  });

  it('runs under Jest', () => {
    const jest = [resolve('node_modules/jest/bin/jest.js'), '--json', '--no-watchman', '--transform={}'];
    expect(JSON.parse(project.node(...jest))).to.include({ success: true, numPassedTests: 1 });
  });
});

describe('NestJS without Swagger', () => {
  it('loads /nestjs, by import and by require', () => {
    const { node } = createProject([
      tarball,
      ...NEST_11.filter((name) => /^(@nestjs\/common|rxjs)@/.test(name)),
    ]);
    expect(node('-p', "typeof require('declared-fields/nestjs').Returns")).to.equal('function');
    const code = "import { Returns } from 'declared-fields/nestjs'; console.log(typeof Returns);";
    expect(node('--input-type=module', '-e', code)).to.equal('function');
  });
});

describe('without NestJS', () => {
  it('every other entry point loads, by import and by require, and has types that compile', async () => {
    const entries = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports)
      .filter((entry) => !['./nestjs', './nestjs/swagger', './package.json'].includes(entry))
      .map((entry) => `declared-fields${entry.slice(1)}`);
    const code = `
      ${entries.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n')}
      import { Field, PartialClass } from 'declared-fields';
      import { fromPlain } from 'declared-fields/serialize';
      class User { @Field(Number) id = 0 }
      console.log(fromPlain(PartialClass(User), { id: 7 }).id);`;
    const { folder, node } = createProject([tarball, 'class-transformer@0.5.1'], {
      'a.cts': code,
      'b.mts': code,
    });
    expect(readdirSync(join(folder, 'node_modules')))
      .not.to.include('@nestjs')
      .and.not.include('rxjs');
    const files = ['a.cts', 'b.mts'].map((file) => join(folder, file));
    await runTsc('tsc7', join(folder, 'tsconfig.json'), files, { skipLibCheck: false, types: [] });
    expect([node('a.cjs'), node('b.mjs')]).to.eql(['7', '7']);
  });
});
