import { expect } from 'chai';
import fork from '@nestjs/class-transformer';
import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Module,
  Post,
  SerializeOptions,
  StandardSchemaSerializerInterceptor,
  UseInterceptors,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Allow } from 'class-validator';
import { defineFields } from 'declared-fields';
import { Transformable } from 'declared-fields/class-transformer';
import { decorateFields } from 'declared-fields/inject';
import { defineDataClass, outputSchemaOf, schemaOf } from 'declared-fields/serialize';

function model(fields) {
  class Model {}
  defineFields(Model, fields);
  return Transformable(Model);
}

const Address = model({ zip: { type: Number, wireName: 'zip_code' } });
const userFields = {
  id: { type: Number, decode: false },
  name: { type: String, wireName: 'user_name' },
  password: { type: String, encode: false, required: true },
  address: { type: Address },
};
const User = model(userFields);
const Ruled = model(userFields);
decorateFields(Ruled, () => Allow());
const Closed = defineDataClass(model(userFields), { strict: false, unknown: 'reject' });
const Flat = model({ address: { type: Address, flatten: true } });

describe('the bridge in a NestJS app', () => {
  let app;
  let received;
  let answer;

  before(async () => {
    class Routes {}
    const route = (name, ...decorators) => {
      Routes.prototype[name] = (body) => {
        received = body;
        return answer;
      };
      const descriptor = Object.getOwnPropertyDescriptor(Routes.prototype, name);
      for (const decorator of [Post(name), ...decorators]) decorator(Routes.prototype, name, descriptor);
    };
    const taking = (name, expectedType, options) =>
      route(name, (target) =>
        Body(new ValidationPipe({ transform: true, expectedType, ...options }))(target, name, 0),
      );
    taking('user', User, { errorHttpStatusCode: 422 });
    taking('ruled', Ruled, { whitelist: true, forbidNonWhitelisted: true });
    taking('closed', Closed);
    taking('untransformed', Ruled, { whitelist: true, transform: false });
    for (const [name, type] of Object.entries({ typed: User, flat: Flat }))
      route(name, UseInterceptors(ClassSerializerInterceptor), SerializeOptions({ type }));
    for (const [name, schema] of Object.entries({ schema: schemaOf(User), output: outputSchemaOf(User) }))
      route(name, UseInterceptors(StandardSchemaSerializerInterceptor), SerializeOptions({ schema }));
    Controller()(Routes);
    class Root {}
    Module({ controllers: [Routes] })(Root);
    app = await NestFactory.create(Root, { logger: false, abortOnError: false });
    await app.listen(0, '127.0.0.1');
  });
  after(() => app.close());
  beforeEach(() => {
    received = undefined;
    answer = {};
  });

  async function post(route, body = {}) {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(`${await app.getUrl()}/${route}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(body),
    });
    return { status: response.status, body: await response.json() };
  }

  describe('with ValidationPipe', () => {
    const good = { user_name: 'Ada', password: 'hush' };

    it('lets a body of [] reach the handler, unless the class has a rule of class-validator', async () => {
      expect([(await post('user', [])).status, received]).to.eql([201, []]);
      expect((await post('ruled', [])).status).to.equal(400);
    });

    it("drops an unknown key in spite of forbidNonWhitelisted, and refuses it with unknown: 'reject'", async () => {
      expect((await post('ruled', { ...good, other: 1 })).status).to.equal(201);
      expect(received).not.to.have.property('other');
      expect((await post('closed', { ...good, other: 1 })).status).to.equal(400);
    });

    it('answers 400 in spite of errorHttpStatusCode', async () => {
      expect((await post('user')).status).to.equal(400);
    });

    it('gives the handler the written form under whitelist without transform', async () => {
      await post('untransformed', good);
      expect(received).to.eql({ user_name: 'Ada' });
    });
  });

  describe('with @SerializeOptions', () => {
    const row = { id: 1, name: 'Ada', password: 'hush', address: { zip: 5 }, other: 1 };
    const written = { id: 1, user_name: 'Ada', address: { zip_code: 5 } };
    class Entity {}
    for (const [key, value] of Object.entries(row))
      Object.defineProperty(Entity.prototype, key, { get: () => value });

    it('writes a row, an entity or wire data through its type, with renamed and decode: false fields', async () => {
      answer = [row, new Entity(), written];
      expect((await post('typed')).body).to.eql([written, written, written]);
    });

    it("lets the type alone decide, also over an entity's own encode: false", async () => {
      answer = Object.assign(new (model({ name: { type: String, encode: false } }))(), { name: 'Ada' });
      expect((await post('typed')).body).to.eql({ user_name: 'Ada' });
    });

    it('answers 500 for a response that does not fit its type, or would lose a flattened field', async () => {
      answer = { id: 'x' };
      expect((await post('typed')).status).to.equal(500);
      answer = row;
      expect((await post('flat')).status).to.equal(500);
    });

    it('decodes the response under schemaOf, and writes it under outputSchemaOf', async () => {
      answer = row;
      expect((await post('schema')).body).to.eql({ password: 'hush', address: {} });
      expect((await post('output')).body).to.eql(written);
    });
  });
});

describe('@nestjs/class-transformer, the fork', () => {
  it('does not see the bridge', () => {
    expect(fork.classToPlain(fork.plainToClass(User, { password: 1 }))).to.eql({ password: 1 });
  });
});
