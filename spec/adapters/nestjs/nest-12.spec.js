import { NestFactory } from '@nestjs/core';
import { expect } from 'chai';
import { FieldsInterceptor, FieldsPipe } from 'declared-fields/nestjs';
import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compile, runTsc, write } from '../../support/compile.js';
import { expectError } from '../../support/errors.js';
import { SETUPS } from '../../support/setups.js';
import { ACCOUNT, CARD, describeApp } from './app-suite.js';
import { expectUserFields, received, refusal, useApp } from './client.js';
import { describeDocuments, ref, schemaIn } from './document-suite.js';
import { describeMappedTypes } from './mapped-types-suite.js';

const APP = 'spec/adapters/nestjs/app';
const OUT = '.build/nestjs';
const sources = [...readdirSync(APP).map((file) => `${APP}/${file}`)];

const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' }).trim();

describe('NestJS 12, as ES modules that tsc has checked', () => {
  let main, more, migrating, swagger, rules;
  before(async () => {
    await runTsc(
      'tsc7',
      `${OUT}/tsc/tsconfig.json`,
      [...sources, 'docs/recipes/integrations/nestjs-http.emitted.ts'],
      {
        rootDir: resolve('.'),
        outDir: '.',
        experimentalDecorators: true,
        emitDecoratorMetadata: true,
      },
    );
    const load = (name) => import(pathToFileURL(`${OUT}/tsc/${APP}/${name}.emitted.js`));
    [main, more] = [await load('main'), await load('nest-12')];
    swagger = await load('nest-12-swagger');
    rules = await load('nest-12-rules');
    migrating = await load('nest-12-migrating');
  });

  describeApp(() => main);
  describeMappedTypes(() => main);
  describeDocuments(() => main.documented);

  it("can do with NestJS's own pipe and interceptor, given schemaOf and outputSchemaOf", async () => {
    const app = await NestFactory.create(more.StandardModule, { logger: false });
    await app.listen(0, '127.0.0.1');
    try {
      expect(await (await fetch(`${await app.getUrl()}?karma=1&full_name=Ada`)).json()).to.eql(CARD);
    } finally {
      await app.close();
    }
  });

  it("runs in Jest's ESM mode, with the mapping that the manual gives", () => {
    const [mapping] = readFileSync('docs/reference/nestjs.md', 'utf8').match(/"moduleNameMapper": \{.*?\}/s);
    const config = JSON.parse(`{ ${mapping.replace('/node_modules/declared-fields', '')} }`);
    const test = `${OUT}/tsc/app.test.js`;
    write(
      test,
      `import { Bare, documentOf } from './${APP}/documented.emitted.js';
      import { Returning } from './${APP}/returns.emitted.js';
      test('the routes write and are described', async () => {
        expect(new Returning().row()).toEqual({ id: 1, full_name: 'Ada' });
        expect((await documentOf([Bare])).components.schemas.User.required).toContain('full_name');
      }, 60000);`,
    );
    const settings = JSON.stringify({
      ...config,
      rootDir: '.',
      roots: [`${OUT}/tsc`],
      testRegex: 'app.test.js',
      transform: {},
    });
    const flags = ['--experimental-vm-modules', '--no-warnings'];
    const jest = ['node_modules/jest/bin/jest.js', '--json', '--no-watchman', '--config', settings];
    expect(JSON.parse(node(...flags, ...jest))).to.include({ success: true, numPassedTests: 1 });
  });

  describe('FieldsInterceptor inside other interceptors', () => {
    const { get } = useApp(() => migrating.start());

    it('gets no initial values back from a ClassSerializerInterceptor that follows the same type', async () => {
      const ada = { user_name: 'ada' };
      for (const path of ['instance', 'marked', 'lines', 'returns', 'returned-lines'])
        expect(JSON.parse((await get(`/both/${path}`)).text), path).to.eql(ada);
      expect((await get('/both/rows')).json).to.eql([ada]);
      expect((await get('/wrapped')).json).to.eql({ data: [ada] });
    });
  });

  it('has a FieldsValidationPipe that works for the first value of a process', () => {
    const code = `
      import { Min } from 'class-validator';
      import { defineFields } from 'declared-fields';
      import { FieldsValidationPipe } from 'declared-fields/nestjs';
      const Page = defineFields(class { size = 0 }, { size: { type: Number } });
      Min(1)(Page.prototype, 'size');
      await new FieldsValidationPipe()
        .transform({ size: 0 }, { type: 'body', metatype: Page })
        .catch((error) => console.log(String(error.response?.message ?? error)));`;
    expect(node('--input-type=module', '-e', code)).to.equal('size must not be less than 1');
  });

  it("describes schemaOf with its options, and leaves another library's schema to its converter", async () => {
    const standardSchemaConverter = () => ({ schema: { type: 'string', title: 'converted' } });
    const { paths, components } = await main.documented.documentOf([swagger.Ships], '3.0.0', {
      standardSchemaConverter,
    });
    const { post, put } = paths['/ships'];
    expect(schemaIn(post.requestBody)).to.eql({ type: 'array', items: ref('Ship') });
    expect(schemaIn(post.responses[201])).to.eql(ref('ShipOutput'));
    expect(components.schemas.Ship).to.include({ additionalProperties: false });
    expect(components.schemas.ShipOutput.required).to.eql(['home_port']);
    expect(schemaIn(put.requestBody).title).to.equal('converted');
  });

  for (const platform of ['Express', 'Fastify']) {
    describe(`with what is new in it, on ${platform}`, () => {
      const { get, post, document, faultOf } = useApp(() =>
        main.start(platform, [more.SchemasModule, more.NeighboursModule, rules.RulesModule]),
      );
      const linesAt = async (path) =>
        (await get(`/12/${path}`)).text
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line));

      it("reads a parameter by its schemaOf, with that schema's options, and coerces text", async () => {
        const user = { email: 'ada@example.com', full_name: 'Ada', password: 'hush' };
        expect(await received(post('/schemas', user))).to.equal("'Ada'");
        expect(await received(get('/schemas?karma=3'))).to.equal('UserQuery { karma: 3 }');
        expect(await received(get('/schemas/7?role=Editor'))).to.equal("[ UserKey { id: 7 }, 'Editor' ]");
        expect(await received(post('/schemas/list', [{ town: 'Rome' }]))).to.match(/^\[ Address /);
        expect(await refusal(post('/schemas/list', [{ town: 'Rome', zip: 1 }]))).to.match(/^0\.zip: /);
      });

      it('requires a query value that has a schema, as the document does', async () => {
        expect(await refusal(get('/schemas/7'))).to.eql(['role: is required']);
        const { parameters } = (await document(more.SchemasModule)).paths['/schemas/{id}'].get;
        expect(parameters.find(({ name }) => name === 'role').required).to.equal(true);
      });

      it('has a valid OpenAPI document from the same schemas', async () => {
        const { paths } = await document(more.SchemasModule);
        expectUserFields(paths['/schemas']);
        expect(
          paths['/schemas/{id}'].get.parameters.map(({ name, schema }) => [name, schema.type]),
        ).to.have.deep.members([
          ['id', 'number'],
          ['role', 'string'],
        ]);
      });

      it('writes each object of a generator or a stream, and lets a Response pass', async () => {
        for (const path of ['generator', 'readable', 'web-stream'])
          expect(await linesAt(path), path).to.eql([ACCOUNT, { all: [ACCOUNT] }]);
        expect(await linesAt('cards')).to.eql([CARD]);
        expect((await get('/12/response')).text).to.equal('bytes');
      });

      it('closes a generator whose object cannot be written', async () => {
        expect((await faultOf(get('/12/broken'))).code).to.equal('ENCODE');
        expect(more.feed.isClosed).to.equal(true);
      });

      it("runs class-validator's rules through a ValidationPipe after it, and keeps the instance", async () => {
        const note = { the_title: 'abc', role: 'Editor', pin: '1' };
        expect(await received(post('/12/rules', note))).to.equal("[ true, 'abc', true, '1' ]");
        expect(await refusal(post('/12/rules', { the_title: 'a' }))).to.match(/^title must be longer/);
      });

      for (const [what, path, good, got, bad, message] of [
        [
          'a tagged subclass',
          'payment',
          { kind: 'card', amount: 1 },
          'CardPayment { amount: 1 }',
          { kind: 'card', amount: 0 },
          /^amount must/,
        ],
        [
          'a nested class',
          'order',
          { payment: { kind: 'card', amount: 1 } },
          'Order { payment: CardPayment { amount: 1 } }',
          { payment: { kind: 'card', amount: 0 } },
          /^payment.amount must/,
        ],
        [
          'a renamed field of a @Transformable class',
          'paging',
          { page_size: 5 },
          'Paging { size: 5 }',
          { page_size: 0 },
          /^page_size must/,
        ],
        [
          'a @Transformable data class',
          'contact',
          { e_mail: 'a@b.co', pin: '1' },
          "Contact { email: 'a@b.co', pin: '1' }",
          { e_mail: 'a', pin: '1' },
          /^e_mail must/,
        ],
        [
          'a partial class',
          'update',
          { pin: '1' },
          "ContactUpdate { pin: '1' }",
          { e_mail: 'a' },
          /^e_mail must/,
        ],
        ['a frozen class', 'span', { from: 1 }, 'Span { from: 1 }', { from: 0 }, /^from must/],
        [
          'the elements of a list',
          'spans',
          [{ from: 1 }],
          '[ Span { from: 1 } ]',
          [{ from: 1 }, { from: 0 }],
          /^1.from must/,
        ],
        [
          'a class without declared fields',
          'unmoved',
          { email: 'a@b.co', x: 1 },
          "Unmoved { email: 'a@b.co' }",
          { email: 'a' },
          /^email must/,
        ],
      ]) {
        it(`runs the rules of ${what} through FieldsValidationPipe`, async () => {
          expect(await received(post(`/rules/${path}`, good))).to.equal(got);
          expect(await refusal(post(`/rules/${path}`, bad))).to.match(message);
        });
      }

      it('keeps missing values and a subclass without fields through FieldsValidationPipe', async () => {
        expect(await received(get('/rules/missing?n=1'))).to.equal(
          '[ undefined, undefined, undefined, undefined, 1 ]',
        );
        expect(await received(post('/rules/payment', { kind: 'cash' }))).to.equal('CashPayment {}');
      });

      it('keeps a constant and a codec value through FieldsValidationPipe', async () => {
        expect(await received(get('/rules/values?role=Editor&sku=S-7'))).to.equal(
          "[ true, Sku { digits: '7' } ]",
        );
      });

      it('refuses to run after a ValidationPipe that transforms', async () => {
        expect((await faultOf(post('/12/late', { the_title: 'abc' }))).code).to.equal('BAD_TARGET');
      });

      it('keeps the class of a wrapper for a ClassSerializerInterceptor further out', async () => {
        expect((await get('/12/legacy')).json).to.eql({ account: ACCOUNT });
      });
    });
  }
});

describe('NestJS 12, as CommonJS from swc', () => {
  let main;
  before(async () => {
    await compile(
      sources,
      SETUPS.find(({ name }) => name === 'swc-legacy-define'),
      `${OUT}/swc`,
    );
    const outfile = resolve(`${OUT}/swc/main.cjs`);
    const entryPoints = [`${OUT}/swc/${APP}/main.emitted.js`];
    buildSync({
      entryPoints,
      outfile,
      bundle: true,
      packages: 'external',
      platform: 'node',
      keepNames: true,
    });
    main = createRequire(import.meta.url)(outfile);
  });

  describeApp(() => main);
  describeDocuments(() => main.documented);
});

describe('declared-fields/nestjs', () => {
  it("throws NestJS's own exception, also when it is imported before NestJS", () => {
    const code = `
      import { FieldsPipe } from 'declared-fields/nestjs';
      import { BadRequestException } from '@nestjs/common';
      try { new FieldsPipe({ as: Number }).transform('x', { type: 'body' }); }
      catch (error) { console.log(error instanceof BadRequestException); }`;
    expect(node('--input-type=module', '-e', code)).to.equal('true');
  });

  it('sees a mapped type in a minified bundle that keeps names', () => {
    const contents = `
      import { PickType } from '@nestjs/mapped-types';
      import { defineFields, PartialClass } from 'declared-fields';
      try { PartialClass(PickType(defineFields(class Dto {}, { a: {} }), ['a'])); }
      catch (error) { console.log(error.message); }`;
    const outfile = `${OUT}/minified.js`;
    const options = { bundle: true, minify: true, keepNames: true, platform: 'node', format: 'esm' };
    buildSync({ ...options, stdin: { contents, resolveDir: '.' }, external: ['@nestjs/common'], outfile });
    expect(node(outfile)).to.include('has lost Dto.a');
  });

  it('refuses a wrong option when the app starts', () => {
    expectError(() => new FieldsPipe({ whitelist: true }), 'BAD_TARGET', 'unknown option "whitelist"');
    expectError(() => new FieldsPipe({ optinal: true }), 'BAD_TARGET', 'Did you mean "optional"?');
    expectError(() => new FieldsPipe({ errorHttpStatusCode: 200 }), 'BAD_TARGET', 'such as 422');
    expectError(() => new FieldsInterceptor({ group: [] }), 'BAD_TARGET', 'Did you mean "groups"?');
    for (const Class of [FieldsPipe, FieldsInterceptor])
      expectError(() => new Class({ as: undefined }), 'BAD_DECLARATION', 'The option as');
  });
});
