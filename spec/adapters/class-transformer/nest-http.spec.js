import { expect } from 'chai';
import { decorateFields } from 'declared-fields/inject';
import { schemaOf } from 'declared-fields/serialize';
import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Module,
  Post,
  StandardSchemaValidationPipe,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { Allow, IsEmail } from 'class-validator';
import { describeWithModels } from '../../support/models.js';

await describeWithModels('a NestJS app', ({ SignUp, Address }) => {
  let app;
  let received;

  before(async () => {
    decorateFields(SignUp, (field) => (field.name === 'email' ? IsEmail() : Allow()));
    class Routes {
      validation(body) {
        return { rows: [(received = body)] };
      }
      schema(body) {
        return this.validation(body);
      }
    }
    const bodies = {
      validation: Body(new ValidationPipe({ transform: true, whitelist: true })),
      schema: Body({ schema: schemaOf(SignUp), pipes: [new StandardSchemaValidationPipe()] }),
    };
    for (const [route, body] of Object.entries(bodies)) {
      Reflect.defineMetadata('design:paramtypes', [SignUp], Routes.prototype, route);
      body(Routes.prototype, route, 0);
      Post(route)(Routes.prototype, route, Object.getOwnPropertyDescriptor(Routes.prototype, route));
    }
    Controller()(Routes);
    class Root {}
    Module({ controllers: [Routes] })(Root);
    app = await NestFactory.create(Root, { logger: false, abortOnError: false });
    app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
    await app.listen(0, '127.0.0.1');
  });
  after(() => app.close());

  async function post(route, body) {
    const request = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    };
    const response = await fetch(`${await app.getUrl()}/${route}`, request);
    return { status: response.status, text: await response.text() };
  }

  const email = 'ada@example.com';
  for (const route of ['validation', 'schema']) {
    it(`gets an instance by the ${route} route, and never answers with the password`, async () => {
      const { status, text } = await post(route, {
        email,
        password: 'hush',
        role: 'admin',
        address: { zip_code: 1 },
      });
      expect(received).to.be.instanceOf(SignUp).and.include({ password: 'hush', role: 'user' });
      expect(received.address).to.be.instanceOf(Address);
      expect([status, JSON.parse(text)]).to.eql([
        201,
        { rows: [{ email, role: 'user', address: { zip_code: 1 } }] },
      ]);
    });

    it(`answers a bad body on the ${route} route with 400 and the path`, async () => {
      const bad = {
        'address.zip_code': { address: { zip_code: 'x' } },
        site: { site: 'no url' },
        password: { password: 12345 },
      };
      for (const [path, body] of Object.entries(bad)) {
        const { status, text } = await post(route, { email, ...body });
        expect(status, text).to.equal(400);
        expect(text).to.include(path).and.not.include('12345');
      }
      expect((await post(route, [{ email }])).status).to.equal(400);
    });
  }

  it("applies class-validator's rules beside ours", async () => {
    const { status, text } = await post('validation', { email: 'not an address' });
    expect([status, JSON.parse(text).message]).to.eql([400, ['email must be an email']]);
  });
});
