import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { defineFields } from 'declared-fields';
import { decorateFields, Inject, injectFields, injectFieldsAsync } from 'declared-fields/inject';
import { fromPlain } from 'declared-fields/serialize';
import { Inject as NestInject, Module, Optional } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { asFunction, asValue, createContainer } from 'awilix';
import { Container } from 'inversify';
import { container as rootContainer } from 'tsyringe';
import { expectError } from '../../support/errors.js';
import { describeWithModels } from '../../support/models.js';

const connect = async () => 'connected';

function startNest(...providers) {
  const given = [
    { provide: 'mailer', useValue: 'smtp' },
    { provide: 'database', useFactory: connect },
  ];
  class Root {}
  Module({ providers: [...given, ...providers] })(Root);
  return NestFactory.createApplicationContext(Root, { logger: false, abortOnError: false });
}

/** Each gives a resolver, its asynchronous twin if it has one, and a way to have the container build a class. */
const CONTAINERS = {
  inversify(Built) {
    const container = new Container();
    container.bind('mailer').toConstantValue('smtp');
    container.bind('database').toDynamicValue(connect);
    container
      .bind(Built)
      .toSelf()
      .onActivation((context, object) => injectFields(object, (token) => context.get(token)));
    return {
      resolve: (token) => container.get(token),
      resolveAsync: (token) => container.getAsync(token),
      build: () => container.get(Built),
    };
  },
  tsyringe(Built) {
    const parent = rootContainer.createChildContainer();
    parent.register(Built, {
      useFactory: (scope) => injectFields(new Built(), (token) => scope.resolve(token)),
    });
    const child = parent.createChildContainer();
    child.register('mailer', { useValue: 'smtp' }).register('database', { useFactory: connect });
    return { resolve: (token) => child.resolve(token), build: () => child.resolve(Built) };
  },
  awilix(Built) {
    const built = asFunction((cradle) => injectFields(new Built(), (token) => cradle[token]));
    const container = createContainer().register({
      mailer: asValue('smtp'),
      database: asFunction(connect),
      built,
    });
    return { resolve: (token) => container.resolve(token), build: () => container.resolve('built') };
  },
  async NestJS(Built) {
    class Provided extends Built {}
    decorateFields(
      Provided,
      (field) => field.findAnnotation(Inject) && NestInject(field.getAnnotation(Inject).token),
    );
    decorateFields(Provided, (field) => (field.findAnnotation(Inject)?.optional ? Optional() : undefined));
    const app = await startNest(Provided);
    return { resolve: (token) => app.get(token), build: () => app.get(Provided) };
  },
};

for (const [name, start] of Object.entries(CONTAINERS)) {
  await describeWithModels(name, ({ Report, Remote, Broken }) => {
    let container;
    beforeEach(async () => (container = await start(Report)));

    it('builds an object with inherited, private and optional dependencies', () => {
      expect(container.build()).to.be.instanceOf(Report).and.include({ mailer: 'smtp', logger: 'default' });
    });

    it('waits for an asynchronous dependency', async () => {
      const remote = await injectFieldsAsync(new Remote(), container.resolveAsync ?? container.resolve);
      expect(remote).to.include({ mailer: 'smtp', database: 'connected', logger: 'default' });
    });

    it("fails with INJECT and the container's error, and leaves the object untouched", async () => {
      const broken = new Broken();
      const { cause } = expectError(
        () => injectFields(broken, container.resolve),
        'INJECT',
        'Broken.missing',
        '"unregistered"',
      );
      expect(() => container.resolve('unregistered')).to.throw(cause.constructor, cause.message);
      const rejection = await injectFieldsAsync(broken, container.resolve).catch((error) => error);
      expect([rejection.code, rejection.cause.message]).to.eql(['INJECT', cause.message]);
      expect(broken).to.eql(new Broken());
    });

    it("serves fromPlain's create option", () => {
      const report = fromPlain(Report, { title: 'Q1', mailer: 'forged' }, { create: container.build });
      expect(report).to.include({ title: 'Q1', mailer: 'smtp' });
    });
  });
}

describe('a container in another realm', () => {
  it('has its promise refused, and not injected', () => {
    const Job = defineFields(class Job {}, { db: { annotations: [Inject('db')] } });
    const resolve = runInNewContext('async () => "connected"');
    expectError(() => injectFields(new Job(), resolve), 'INJECT', 'Job.db', 'injectFieldsAsync');
  });
});
