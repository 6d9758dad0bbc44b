// One app for NestJS 11 and 12. It hands on the libraries that it was built with, so that tests use the same copies.
import { Module, type Type } from '@nestjs/common';
import { APP_INTERCEPTOR, NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { DocumentBuilder } from '@nestjs/swagger';
import { FieldsInterceptor, FieldsPipe } from 'declared-fields/nestjs';
import { createDocument } from 'declared-fields/nestjs/swagger';
import { Inputs } from './inputs.emitted.js';
import { Mapped } from './mapped.emitted.js';
import { Cards, Outputs } from './outputs.emitted.js';
import { Primitives, Returning } from './returns.emitted.js';
import { Users } from './users.emitted.js';

export { defineFields, OmitClass, PartialClass, PickClass } from 'declared-fields';
export { fromPlain } from 'declared-fields/serialize';
export * as documented from './documented.emitted.js';
export { makers } from './mapped.emitted.js';
export { FieldsPipe };

const ADAPTERS = { Express: ExpressAdapter, Fastify: FastifyAdapter };

@Module({ controllers: [Users] })
class UsersModule {}

/** Starts the app on loopback. `errors` gathers what it logs. */
export async function start(platform: keyof typeof ADAPTERS, modules: Type[] = []) {
  @Module({
    imports: [UsersModule, ...modules],
    controllers: [Inputs, Outputs, Cards, Mapped, Returning, Primitives],
    providers: [{ provide: APP_INTERCEPTOR, useClass: FieldsInterceptor }],
  })
  class App {}

  const errors: unknown[] = [];
  const logger = { log() {}, warn() {}, error: (error: unknown) => errors.push(error) };
  const app = await NestFactory.create(App, new ADAPTERS[platform](), {
    logger,
    abortOnError: false,
    forceCloseConnections: true,
  });
  app.useGlobalPipes(new FieldsPipe());
  await app.listen(0, '127.0.0.1');
  return {
    url: await app.getUrl(),
    errors,
    close: () => app.close(),
    document: (module: Type = UsersModule) =>
      createDocument(app, new DocumentBuilder().build(), { include: [module] }),
  };
}
