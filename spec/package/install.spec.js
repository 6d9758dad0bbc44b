import { expect } from 'chai';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundleOf } from '../support/bundle.js';
import { runTsc, TSC, write } from '../support/compile.js';
import { createProject, run, tarball } from './outside.js';

const BOTH_LOADERS = `
  import { createRequire } from 'node:module';
  import * as imported from 'declared-fields';
  import { toPlain } from 'declared-fields/serialize';
  import { Inject } from 'declared-fields/inject';
  const require = createRequire(import.meta.url);
  const required = require('declared-fields');
  const User = required.defineFields(class { id = 1 }, { id: {} });
  console.log(JSON.stringify([
    toPlain(new User()),
    Object.keys(required).every((name) => imported[name] === required[name]),
    Inject === require('declared-fields/inject').Inject,
  ]));`;

describe('installing', () => {
  const sources = { 'the packed tarball': tarball, 'a git URL': `git+${pathToFileURL('.')}` };
  for (const [name, source] of Object.entries(sources)) {
    it(`from ${name} gives import and require one registry, without class-transformer`, () => {
      const { folder, node } = createProject([source], { 'main.mjs': BOTH_LOADERS });
      expect(JSON.parse(node('main.mjs'))).to.eql([{ id: 1 }, true, true]);
      expect(existsSync(join(folder, 'node_modules/class-transformer'))).to.equal(false);
    });
  }

  it('leaves publint and attw nothing to say', () => {
    expect(run('npx', ['publint', '--strict', tarball])).to.include('All good');
    expect(run('npx', ['attw', tarball])).to.include('No problems found');
  });

  it('lets a library built on it emit declarations, as CommonJS and as ESM', async () => {
    const library = `
      import { defineAnnotation, Field, fields, getFields, getPath, itemsOf, OmitClass, PartialClass, PickClass } from 'declared-fields';
      import { byId, DataClass, nullable, schemaOf, setOf } from 'declared-fields/serialize';
      export const Column = defineAnnotation<string>('Column');
      export const Tags = setOf(String);
      export const Text = Field(String);
      export class User { @Text @Column('e') email = '' }
      export const Note = Field([nullable(String)]);
      export const types = [setOf(nullable(Date)), byId(User), DataClass({ naming: 'snake_case' })] as const;
      export class Update extends PartialClass(OmitClass(User, [])) {}
      export class Email extends PickClass(User, ['email'], { extends: Update }) {}
      export const all = [fields(User), getPath(User, 'email'), itemsOf(User), schemaOf(User), getFields(User)] as const;
      console.log(all[0].email.getAnnotation(Column));`;
    const project = createProject([tarball], { 'a.cts': library, 'b.mts': library });
    const files = ['a.cts', 'b.mts'].map((file) => join(project.folder, file));
    for (const compiler of Object.keys(TSC)) {
      const options = { module: 'node16', declaration: true, skipLibCheck: false, types: [] };
      await runTsc(compiler, join(project.folder, 'tsconfig.json'), files, options);
      expect([project.node('a.cjs'), project.node('b.mjs')]).to.eql(['e', 'e']);
    }
  });

  it('lets a library that resolves the old way name a type that no entry exports', async () => {
    const library = `
      import { defineAnnotation, Field } from 'declared-fields/strict';
      export const Column = Field;
      export const Length = defineAnnotation<number, string>('Length')(9);`;
    const { folder } = createProject([tarball], { 'a.ts': library });
    const options = { module: 'commonjs', moduleResolution: 'node10', declaration: true, types: [] };
    await runTsc('tsc5', join(folder, 'tsconfig.json'), [join(folder, 'a.ts')], options);
    expect(readFileSync(join(folder, 'a.d.ts'), 'utf8'))
      .to.include('.StrictField')
      .and.include('.OnlyOnDecorator');
  });

  it('lets bundlers drop what is unused, but not the polyfills', () => {
    const { text, gzipped } = bundleOf(['Field', 'getFields'], createProject([tarball]).folder);
    expect(text).to.include('Symbol.metadata').and.include('defineMetadata');
    expect(text).not.to.match(/ItemMap|NO_SUCH_ITEM|AMBIGUOUS/);
    expect(gzipped).to.be.at.most(10 * 1024);
  });

  it("runs the README's first example as the README says", () => {
    const [, code] = /```ts\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'));
    const { folder, node } = createProject([tarball]);
    write(join(folder, 'main.mts'), `${code}\nconsole.log('done');`);
    node(TSC.tsc7, '--target', 'es2022', '--module', 'nodenext', 'main.mts');
    expect(node('main.mjs')).to.equal('done');
  });
});
