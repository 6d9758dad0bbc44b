// One app for NestJS 11 and 12. It hands on the libraries that it was built with, so that tests use the same copies.
import { Module, type Type } from '@nestjs/common';
import { APP_INTERCEPTOR, NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { FieldsInterceptor, FieldsPipe } from 'declared-fields/nestjs';
import {
  standardSchemaConverter,
  withComponents,
} from '../../../../docs/examples/nestjs-11-swagger.emitted.js';
import { Inputs } from './inputs.emitted.js';
import { Mapped } from './mapped.emitted.js';
import { Cards, Outputs } from './outputs.emitted.js';
import { Returning } from './returns.emitted.js';
import { Users } from './users.emitted.js';

export { defineFields, OmitClass, PartialClass, PickClass } from 'declared-fields';
export { fromPlain } from 'declared-fields/serialize';
export { makers } from './mapped.emitted.js';
export { FieldsPipe };

const ADAPTERS = { Express: ExpressAdapter, Fastify: FastifyAdapter };

@Module({ controllers: [Users] })
class UsersModule {}

/** Starts the app on loopback. `errors` gathers what it logs. */
export async function start(platform: keyof typeof ADAPTERS, modules: Type[] = []) {
  @Module({
    imports: [UsersModule, ...modules],
    controllers: [Inputs, Outputs, Cards, Mapped, Returning],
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
    document: (module: Type = UsersModule) => {
      const options = { include: [module], standardSchemaConverter };
      return withComponents(SwaggerModule.createDocument(app, new DocumentBuilder().build(), options));
    },
  };
}
