import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createProject, tarball } from '../outside.js';

const SUITES = 'spec/adapters/nestjs/moving';
const OTHERS = ['class-transformer@0.5.1', 'class-validator@0.15.1', 'rxjs@7.8.2'];
const MODULES = {
  assert: 'node:assert/strict',
  common: '@nestjs/common',
  core: '@nestjs/core',
  mapped: '@nestjs/mapped-types',
  express: '@nestjs/platform-express',
  transformer: 'class-transformer',
  validator: 'class-validator',
  fields: 'declared-fields',
  bridge: 'declared-fields/class-transformer',
  nestjs: 'declared-fields/nestjs',
  serialize: 'declared-fields/serialize',
};

/** A test file for Jest, in which `load` makes the expression that gives a module. */
const testFile = (modules, load, loadSuite, move) => `
  const libraries = {};
  ${Object.entries(modules)
    .map(([name, id]) => `libraries.${name} = ${load(id)};`)
    .join('\n')}
  libraries.adapters = { Express: libraries.express.ExpressAdapter, Fastify: libraries.fastify?.FastifyAdapter };
  Object.assign(libraries, ${['declaring', 'requests', 'shop'].map(loadSuite)});
  ${loadSuite('mixtures-suite')}.describeMixtures(() => libraries);
  ${loadSuite('moving-suite')}.describeMoving(() => libraries, ${JSON.stringify(move)});`;

const FIELDS_PIPE_ALONE = `
  const { FieldsPipe } = require('declared-fields/nestjs');
  console.log(new FieldsPipe({ as: Number }).transform('7', { type: 'query' }) + 1);`;

const suites = Object.fromEntries(
  readdirSync(SUITES).map((file) => [file, readFileSync(join(SUITES, file))]),
);

function expectJestToPass({ node }, ...flags) {
  const jest = [resolve('node_modules/jest/bin/jest.js'), '--json', '--no-watchman', '--transform={}'];
  const result = JSON.parse(node(...flags, ...jest, '--testTimeout=120000'));
  expect(result.success).to.equal(true);
  expect(result.numPassedTests).to.be.above(25);
}

describe('FieldsValidationPipe on NestJS 11, as CommonJS', () => {
  let project;
  before(() => {
    const nest = [
      'common@11.2.14',
      'core@11.2.14',
      'mapped-types@2.1.1',
      'platform-express@11.2.14',
      'platform-fastify@11.2.8',
    ];
    const load = (id) => `require('${id}')`;
    project = createProject([tarball, ...nest.map((name) => `@nestjs/${name}`), ...OTHERS], {
      ...suites,
      'moving.test.js': testFile(
        { ...MODULES, fastify: '@nestjs/platform-fastify' },
        load,
        (name) => load(`./${name}.cjs`),
        ['leaves first, without transform'],
      ),
      'alone.js': FIELDS_PIPE_ALONE,
    });
  });

  it('passes under Jest, which hides the storage of class-transformer', () => expectJestToPass(project));

  it('leaves FieldsPipe working without class-validator and class-transformer, also in a bundle', () => {
    for (const name of ['class-validator', 'class-transformer'])
      rmSync(join(project.folder, 'node_modules', name), { recursive: true });
    const options = {
      absWorkingDir: project.folder,
      bundle: true,
      platform: 'node',
      external: ['@nestjs/*'],
    };
    buildSync({ ...options, entryPoints: ['alone.js'], outfile: 'bundle.js' });
    expect([project.node('alone.js'), project.node('bundle.js')]).to.eql(['8', '8']);
  });
});

describe('FieldsValidationPipe on NestJS 12, as ES modules', () => {
  // Before Node 24.9, Jest cannot load the Fastify adapter of NestJS 12.
  it('passes under Jest, on Express', () => {
    const nest = ['common@12.7.2', 'core@12.7.0', 'mapped-types@12.0.1', 'platform-express@12.6.3'];
    const load = (id) => `await import('${id}').then((module) => module.default ?? module)`;
    const moduleNameMapper = {
      '^declared-fields/nestjs$': '<rootDir>/node_modules/declared-fields/dist/esm/adapters/nestjs/index.js',
    };
    const project = createProject([tarball, ...nest.map((name) => `@nestjs/${name}`), ...OTHERS], {
      ...suites,
      'package.json': JSON.stringify({ private: true, type: 'module', jest: { moduleNameMapper } }),
      'moving.test.js': testFile(MODULES, load, (name) => `(${load(`./${name}.cjs`)})`, []),
    });
    expectJestToPass(project, '--experimental-vm-modules');
  });
});
