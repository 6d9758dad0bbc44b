import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { GraphQLSchemaHost } from '@nestjs/graphql';
import { ClientProxyFactory, Transport } from '@nestjs/microservices';
import { WsAdapter } from '@nestjs/platform-ws';
import { FieldsInterceptor, FieldsPipe } from 'declared-fields/nestjs';
import type { AddressInfo, Server } from 'node:net';
import { CachedModule } from './cache.emitted.js';
import { ArticlesModule } from './graphql.emitted.js';
import { GatewayModule, ServiceModule } from './messages.emitted.js';

// Handed on, so that the tests use the app's own copies.
export { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js';
export * as mapped from '@nestjs/graphql';
export * as microservices from '@nestjs/microservices';
export { parse, subscribe } from 'graphql';
export { firstValueFrom, of } from 'rxjs';
export { Filter } from './graphql.emitted.js';
export { Service } from './messages.emitted.js';
export { FieldsInterceptor, FieldsPipe };

const host = '127.0.0.1';

@Module({ imports: [ArticlesModule, CachedModule] })
class App {}

export async function startApp() {
  const app = await NestFactory.create(App, {
    logger: false,
    abortOnError: false,
    forceCloseConnections: true,
  });
  app.useGlobalPipes(new FieldsPipe());
  app.useGlobalInterceptors(new FieldsInterceptor());
  await app.listen(0, host);
  return { url: await app.getUrl(), schema: app.get(GraphQLSchemaHost).schema, close: () => app.close() };
}

export async function startGateway() {
  const app = await NestFactory.create(GatewayModule, { logger: false, abortOnError: false });
  app.useWebSocketAdapter(new WsAdapter(app));
  await app.listen(0, host);
  return { url: `${(await app.getUrl()).replace('http', 'ws')}/ws`, close: () => app.close() };
}

export async function startService() {
  const transport = Transport.TCP;
  const service = await NestFactory.createMicroservice(ServiceModule, {
    transport,
    options: { host, port: 0 },
    logger: false,
    abortOnError: false,
  });
  await service.listen();
  const { port } = service.unwrap<Server>().address() as AddressInfo;
  const client = ClientProxyFactory.create({ transport, options: { host, port } });
  return { client, close: () => Promise.all([client.close(), service.close()]) };
}
