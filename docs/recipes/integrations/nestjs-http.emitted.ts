// A NestJS app with Swagger, whose classes all come from one. NestJS needs legacy decorators and emitDecoratorMetadata.
import { Body, Controller, Get, Module, Param, ParseIntPipe, Patch, Post, Query } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder } from '@nestjs/swagger';
import { Field, ItemId, PartialClass, PickClass } from 'declared-fields';
import { FieldsPipe, Returns } from 'declared-fields/nestjs';
import { createDocument } from 'declared-fields/nestjs/swagger';
import { DataClass } from 'declared-fields/serialize';
import assert from 'node:assert/strict';

@DataClass
class User {
  @ItemId(Number, { decode: false }) id!: number;
  @Field(String) email!: string;
  @Field(Number, { required: false }) karma = 0;
  @Field(String, { encode: false }) password!: string;
}
class UserUpdate extends PartialClass(User) {}
class UserQuery extends PartialClass(PickClass(User, ['karma'])) {}

const users: User[] = [];

@Controller('users')
class Users {
  @Post()
  @Returns(User)
  create(@Body() user: User) {
    user.id = users.push(user) - 1;
    return user;
  }

  @Get()
  @Returns([User])
  list(@Query() query: UserQuery) {
    return users.filter(({ karma }) => karma >= (query.karma ?? 0));
  }

  @Patch(':id')
  @Returns(User)
  update(@Param('id', ParseIntPipe) id: number, @Body() update: UserUpdate) {
    return Object.assign(users[id], update);
  }
}

@Module({ controllers: [Users] })
class App {}

const app = await NestFactory.create(App, { logger: false });
app.useGlobalPipes(new FieldsPipe());
const document = createDocument(app, new DocumentBuilder().build());
await app.listen(0, '127.0.0.1');

async function send(method: string, path: string, body?: object) {
  const headers = { 'content-type': 'application/json' };
  return (await fetch((await app.getUrl()) + path, { method, headers, body: JSON.stringify(body) })).json();
}

try {
  const email = 'ada@example.com';
  assert.deepEqual(await send('POST', '/users', { email, password: 'hush' }), { id: 0, email, karma: 0 });
  assert.deepEqual(await send('PATCH', '/users/0', { karma: 5 }), { id: 0, email, karma: 5 });
  assert.deepEqual(await send('GET', '/users?karma=6'), []);
  assert.deepEqual(await send('PATCH', '/users/0', { email: 5 }), {
    message: ['email: expected a string, got 5'],
    error: 'Bad Request',
    statusCode: 400,
  });
  assert.deepEqual(document.paths['/users'].get?.parameters, [
    { name: 'karma', in: 'query', required: false, schema: { type: 'number' } },
  ]);
} finally {
  await app.close();
}
