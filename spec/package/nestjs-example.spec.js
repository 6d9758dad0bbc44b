// The app in examples/nestjs, compiled and started as `npm run example:nestjs` does it.
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect } from 'chai';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTsc } from '../support/compile.js';
import { launchChromium } from './chromium.js';
import { createProject, run } from './outside.js';

const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
const [, compile, start] = scripts['example:nestjs'].split(' && ').map((step) => step.split(' ').slice(1));

const ADDRESS = { street: '1 High Street', city: 'London' };
const shown = (name) => ({ name, email: `${name}@example.com`, role: 'Reader', address: ADDRESS });
const newUser = (name) => ({ ...shown(name), password: 'difference' });
const IBAN = 'GB33BUKB20201555555555';

async function startApp(version) {
  const env = { ...process.env, PORT: '0', OPENAPI: version };
  const child = spawn(process.execPath, start, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const [line] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  const [url] = String(line).match(/http:\/\/[\d.:]+/) ?? [];
  if (!url) child.kill();
  expect(url, `the app gave ${line}`).to.be.a('string');
  return { url, document: await (await fetch(`${url}/docs-json`)).json(), stop: () => child.kill() };
}

function formOf(values) {
  const form = new FormData();
  for (const [name, value] of Object.entries(values)) form.set(name, value);
  return form;
}

describe('the NestJS example', () => {
  before(() => run(process.execPath, compile));

  it('has its classes and controller in at most 110 lines', () => {
    const text = ['models', 'controller'].map((name) => readFileSync(`examples/nestjs/${name}.ts`, 'utf8'));
    expect(text.join('').match(/\n/g).length).to.be.at.most(110);
  });

  for (const [version, Checker] of [
    ['3.0.0', Ajv],
    ['3.1.0', Ajv2020],
  ]) {
    describe(`with OpenAPI ${version}`, () => {
      let app, ajv;
      before(async () => {
        app = await startApp(version);
        ajv = addFormats(new Checker({ strict: false }));
      });
      after(() => app?.stop());

      function meets({ content }, value) {
        const { schema } = content['application/json'];
        return ajv.validate({ ...schema, components: app.document.components }, value);
      }

      /** Sends a request, and holds its body and a good response to the document. */
      async function send(method, path, body) {
        const isJson = body !== undefined && !(body instanceof FormData);
        const init = isJson
          ? { headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }
          : { body };
        const response = await fetch(app.url + path, { method: method.toUpperCase(), ...init });
        const json = await response.json();
        const { requestBody, responses } =
          app.document.paths[path.split('?')[0].replace(/\d+$/, '{id}')][method];
        if (isJson)
          expect(meets(requestBody, body), "the document's verdict").to.equal(response.status !== 400);
        if (response.ok) expect(meets(responses[response.status], json), ajv.errorsText()).to.equal(true);
        return [response.status, json];
      }

      async function refusal(...request) {
        const [status, { message }] = await send(...request);
        expect(status).to.equal(400);
        return [message].flat().map((line) => line.split(':')[0]);
      }

      it('has a valid document, whose responses have no secrets', async () => {
        const validator = new Validator();
        expect(await validator.validate(structuredClone(app.document))).to.eql({ valid: true });
        expect(validator.version).to.equal(version.slice(0, 3));
        const { UserOutput, CardPaymentOutput } = app.document.components.schemas;
        expect(UserOutput.required).to.eql(['id', 'name', 'email', 'role', 'address']);
        expect(UserOutput.properties).to.have.keys(UserOutput.required);
        expect(CardPaymentOutput.properties).to.have.keys('method', 'id', 'cents');
      });

      it('creates, updates and lists users', async () => {
        for (const [index, name] of ['cy', 'ada', 'bo'].entries())
          expect(await send('post', '/users', { ...newUser(name), id: 99 })).to.eql([
            201,
            { ...shown(name), id: index + 1 },
          ]);
        const update = { role: 'Editor', email: 'zed@example.com' };
        const ada = { ...shown('ada'), ...update, id: 2 };
        expect(await send('patch', '/users/2', update)).to.eql([200, ada]);
        expect(await send('get', '/users?size=1')).to.eql([200, { items: [ada], total: 3 }]);
        expect(await send('get', '/users?sort=email&size=2&page=2')).to.eql([
          200,
          { items: [ada], total: 3 },
        ]);
        expect((await send('patch', '/users/9', update))[0]).to.equal(404);
        expect((await send('patch', '/users/1', update))[0]).to.equal(409);
        expect((await send('post', '/users', newUser('bo')))[0]).to.equal(409);
      });

      it('takes an upload with form fields', async () => {
        const form = formOf({ caption: 'Engine', isPublic: 'false', file: new Blob(['12345']) });
        expect(await send('post', '/photos', form)).to.eql([
          201,
          { id: 1, caption: 'Engine', isPublic: false, bytes: 5 },
        ]);
      });

      it('takes each kind of payment', async () => {
        const card = { method: 'card', cents: 500 };
        const transfer = { method: 'transfer', cents: 900, iban: IBAN };
        expect(await send('post', '/payments', { ...card, token: 't' })).to.eql([201, { ...card, id: 1 }]);
        expect(await send('post', '/payments', transfer)).to.eql([201, { ...transfer, id: 2 }]);
      });

      it('answers bad input with 400, and names each fault', async () => {
        const user = {
          ...newUser('di'),
          email: 'di',
          role: 'King',
          address: { city: 'Rome' },
          password: 'x',
        };
        expect(await refusal('post', '/users', user)).to.eql(['email', 'role', 'address.street', 'password']);
        expect(await refusal('patch', '/users/1', { name: null })).to.eql(['name']);
        expect(await refusal('get', '/users?size=101&sort=password')).to.eql(['size', 'sort']);
        expect(await refusal('post', '/payments', { method: 'cash', cents: 1 })).to.eql(['method']);
        expect(await refusal('post', '/payments', { method: 'card', cents: 0.5 })).to.eql(['cents', 'token']);
        const form = { caption: 'Engine', isPublic: 'true' };
        expect(
          await refusal('post', '/photos', formOf({ ...form, isPublic: 'maybe', file: new Blob(['1']) })),
        ).to.eql(['isPublic']);
        expect(await refusal('post', '/photos', formOf(form))).to.eql(['File is required']);
      });
    });
  }

  describe('for its clients', () => {
    let app;
    before(async () => (app = await startApp('3.0.0')));
    after(() => app?.stop());

    it('gives openapi-typescript a client whose calls compile and run', async () => {
      const { folder, node } = createProject(
        ['openapi-typescript@7.13.0', 'openapi-fetch@0.17.0', 'typescript@5.9.3'],
        {
          'package.json': '{ "private": true, "type": "module" }',
          'shop.json': JSON.stringify(app.document),
          'client.ts': readFileSync('spec/package/fixtures/shop-client.ts', 'utf8'),
        },
      );
      node('node_modules/openapi-typescript/bin/cli.js', 'shop.json', '--output', 'shop.d.ts');
      await runTsc('tsc7', join(folder, 'tsconfig.json'), [join(folder, 'client.ts')], {
        types: [],
        lib: ['es2022', 'dom'],
      });
      const code = `import { shop } from './client.js'; console.log(JSON.stringify(await shop('${app.url}')));`;
      expect(JSON.parse(node('--input-type=module', '-e', code))).to.eql(['London', 'Editor', 1, IBAN]);
    });

    it("shows its routes on Swagger's page, and answers a request from there", async () => {
      const browser = await launchChromium();
      try {
        const page = await browser.newPage();
        const errors = [];
        page.on('pageerror', (error) => errors.push(error));
        await page.goto(`${app.url}/docs`);
        async function open(operation) {
          const block = page.locator(`#operations-Shop-ShopController_${operation}`);
          await block.locator('.opblock-summary-control').click();
          await block.locator('.responses-wrapper').waitFor();
          return block;
        }

        const create = await open('createUser');
        const exampleIn = async (part) => JSON.parse(await create.locator(`${part} pre`).innerText());
        expect(await exampleIn('.opblock-section-request-body')).to.have.keys(Object.keys(newUser('ada')));
        expect(await exampleIn('.responses-wrapper')).to.have.keys('id', ...Object.keys(shown('ada')));
        expect(await page.locator('.opblock').count()).to.equal(5);

        const upload = await open('upload');
        await upload.getByRole('button', { name: 'Try it out' }).click();
        await upload
          .locator('input[type=file]')
          .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('123') });
        await upload.getByRole('button', { name: 'Execute' }).click();
        const answer = upload.locator('.live-responses-table .highlight-code pre');
        expect(JSON.parse(await answer.innerText())).to.include({ id: 1, bytes: 3 });

        expect([errors, await page.locator('.errors-wrapper').count()]).to.eql([[], 0]);
        if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
      } finally {
        await browser.close();
      }
    });
  });
});
