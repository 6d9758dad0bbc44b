// `npm run example:nestjs` starts this app. PORT chooses the port, and OPENAPI=3.1.0 the version of the document.
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { FieldsPipe } from 'declared-fields/nestjs';
import { createDocument } from 'declared-fields/nestjs/swagger';
import { ShopController } from './controller.js';
import { Store } from './store.js';

const { PORT = '3000', OPENAPI = '3.0.0' } = process.env;

@Module({ controllers: [ShopController], providers: [{ provide: Store, useFactory: Store.open }] })
class ShopModule {}

const app = await NestFactory.create(ShopModule, { logger: ['error', 'warn'] });
app.useGlobalPipes(new FieldsPipe());

const config = new DocumentBuilder().setTitle('Shop').setOpenAPIVersion(OPENAPI).build();
SwaggerModule.setup('docs', app, createDocument(app, config));

await app.listen(PORT, '127.0.0.1');
console.log(`Open ${await app.getUrl()}/docs`);
