// Request bodies in NestJS, by both routes. NestJS needs legacy decorators and emitDecoratorMetadata.
import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Module,
  Post,
  StandardSchemaValidationPipe,
  UseInterceptors,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { IsEmail } from 'class-validator';
import { Field } from 'declared-fields';
import { Transformable } from 'declared-fields/class-transformer';
import { schemaOf } from 'declared-fields/serialize';
import assert from 'node:assert/strict';

@Transformable
class SignUp {
  @Field(String, { required: true }) @IsEmail() email!: string;
  @Field(String, { encode: false }) password!: string;
}

@Controller()
@UseInterceptors(ClassSerializerInterceptor)
class Routes {
  @Post('validation')
  byValidation(@Body(new ValidationPipe({ transform: true })) body: SignUp) {
    return body;
  }

  @Post('schema')
  bySchema(@Body({ schema: schemaOf(SignUp), pipes: [new StandardSchemaValidationPipe()] }) body: SignUp) {
    return body;
  }
}

@Module({ controllers: [Routes] })
class App {}

const app = await NestFactory.create(App, { logger: false });
await app.listen(0, '127.0.0.1');
try {
  for (const route of ['validation', 'schema']) {
    const post = async (body: object) =>
      fetch(`${await app.getUrl()}/${route}`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      });
    assert.deepEqual(await (await post({ email: 'ada@example.com', password: 'hush' })).json(), {
      email: 'ada@example.com',
    });
    assert.equal((await post({ email: 5 })).status, 400);
  }
} finally {
  await app.close();
}
