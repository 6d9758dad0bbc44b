// One request through a pipe and the response's writing, and the OpenAPI document of many connected classes.
import {
  BadRequestException,
  Body,
  ClassSerializerInterceptor,
  Controller,
  Module,
  Post,
  SerializeOptions,
  StandardSchemaSerializerInterceptor,
  StandardSchemaValidationPipe,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { ApiCreatedResponse, ApiProperty, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Exclude, Type } from 'class-transformer';
import * as is from 'class-validator';
import { defineFields } from 'declared-fields';
import { FieldsPipe, Returns } from 'declared-fields/nestjs';
import { createDocument } from 'declared-fields/nestjs/swagger';
import { defineDataClass, enumOf } from 'declared-fields/serialize';
import assert from 'node:assert/strict';
import { lastValueFrom, of } from 'rxjs';
import { z } from 'zod';
import { median, report, row } from './measure.js';

const ROUNDS = Number(process.env.ROUNDS ?? 9);
const named = (name) => ({ [name]: class {} })[name];
const dataClass = (name, fields) => defineDataClass(defineFields(named(name), fields));

function decorated(owner, members) {
  for (const [key, decorators] of Object.entries(members))
    for (const decorate of decorators) decorate(owner.prototype, key);
  return owner;
}

/** A controller with one route, whose handler gives what it gets an id. */
function controllerOf(name, bodyType, ...decorators) {
  const owner = named(name);
  const descriptor = { value: { create: (body) => Object.assign(body, { id: 7 }) }.create };
  Reflect.defineMetadata('design:paramtypes', [bodyType], owner.prototype, 'create');
  Body()(owner.prototype, 'create', 0);
  for (const decorate of [...decorators, Post()]) decorate(owner.prototype, 'create', descriptor);
  Object.defineProperty(owner.prototype, 'create', descriptor);
  Controller(name)(owner);
  return owner;
}

/** Median nanoseconds of asynchronous jobs. They take turns, and the first round is dropped. */
async function takeTurns(jobs) {
  const times = jobs.map(() => []);
  for (let round = 0; round <= ROUNDS; round++)
    for (const [index, job] of jobs.entries()) times[index].push(await job());
  return times.map(([, ...all]) => median(all));
}

// Requests

const ROLES = ['reader', 'editor'];
const SHOWN = {
  email: 'ada@example.com',
  name: 'Ada Lovelace',
  age: 36,
  role: 'editor',
  tags: ['mathematics', 'engines', 'poetry'],
  address: { street: '12 St James Square', city: 'London' },
};
const TEXT = JSON.stringify({ ...SHOWN, password: 'difference' });

/** What NestJS does for one route, without the router and the socket. All answers go through a promise, as there. */
function requestTo(owner, pipe, parameter, interceptor) {
  const controller = new owner();
  const context = { getHandler: () => controller.create, getClass: () => owner, getType: () => 'http' };
  return async (text) => {
    const result = await controller.create(await pipe.transform(JSON.parse(text), parameter));
    if (!interceptor) return JSON.stringify(result);
    return JSON.stringify(
      await lastValueFrom(await interceptor.intercept(context, { handle: () => of(result) })),
    );
  };
}

function ourRequest() {
  const Address = dataClass('Address', { street: { type: String, min: 1 }, city: { type: String, min: 1 } });
  const User = dataClass('User', {
    id: { type: Number, decode: false },
    email: { type: String, format: 'email' },
    name: { type: String, min: 1, max: 80 },
    age: { type: Number, integer: true, min: 0 },
    role: { type: enumOf(ROLES) },
    tags: { type: [String], max: 5 },
    address: { type: Address },
    password: { type: String, min: 8, encode: false },
  });
  const parameter = { type: 'body', metatype: User };
  return requestTo(controllerOf('Users', User, Returns(User)), new FieldsPipe(), parameter);
}

function classValidatorRequest() {
  const text = (least) => [is.IsString(), is.MinLength(least)];
  const Address = decorated(named('Address'), { street: text(1), city: text(1) });
  const User = decorated(named('User'), {
    email: [is.IsEmail()],
    name: [...text(1), is.MaxLength(80)],
    age: [is.IsInt(), is.Min(0)],
    role: [is.IsIn(ROLES)],
    tags: [is.IsString({ each: true }), is.ArrayMaxSize(5)],
    address: [is.ValidateNested(), Type(() => Address)],
    password: [...text(8), Exclude({ toPlainOnly: true })],
  });
  return requestTo(
    controllerOf('Users', User),
    new ValidationPipe({ transform: true, whitelist: true }),
    { type: 'body', metatype: User },
    new ClassSerializerInterceptor(new Reflector()),
  );
}

const zodInput = z.object({
  email: z.email(),
  name: z.string().min(1).max(80),
  age: z.int().min(0),
  role: z.enum(ROLES),
  tags: z.array(z.string()).max(5),
  address: z.object({ street: z.string().min(1), city: z.string().min(1) }),
  password: z.string().min(8),
});
// Types alone, since we check no rules on the way out either.
const zodOutput = z.object({
  id: z.number(),
  email: z.string(),
  name: z.string(),
  age: z.number(),
  role: z.enum(ROLES),
  tags: z.array(z.string()),
  address: z.object({ street: z.string(), city: z.string() }),
});

const zodRequest = () =>
  requestTo(
    controllerOf('Users', Object, SerializeOptions({ schema: zodOutput })),
    new StandardSchemaValidationPipe(),
    { type: 'body', metatype: Object, schema: zodInput },
    new StandardSchemaSerializerInterceptor(new Reflector()),
  );

/** The least that Zod can cost: a pipe of one line, and `parse` around the handler. */
function bareZodRequest() {
  const parsing = (_, __, descriptor) => {
    const handler = descriptor.value;
    descriptor.value = (body) => zodOutput.parse(handler(body));
  };
  const transform = (value) => {
    const { success, data } = zodInput.safeParse(value);
    if (!success) throw new BadRequestException();
    return data;
  };
  return requestTo(controllerOf('Users', Object, parsing), { transform });
}

const repeating = (request, count) => async () => {
  const start = process.hrtime.bigint();
  for (let done = 0; done < count; done++) await request(TEXT);
  return Number(process.hrtime.bigint() - start) / count;
};

const requests = [ourRequest(), classValidatorRequest(), zodRequest(), bareZodRequest()];
for (const request of requests) {
  assert.deepEqual(JSON.parse(await request(TEXT)), { id: 7, ...SHOWN });
  await assert.rejects(request(TEXT.replace('London', '')), { status: 400 });
}
const [ours, classValidator, zod, bareZod] = await takeTurns(
  requests.map((request, index) => repeating(request, index === 1 ? 1000 : 10_000)),
);

// Documents

const CLASSES = 300;

/** Each class refers to the next and to the first, and has a route that takes and gives it. */
function connected(declare, response) {
  const classes = Array.from({ length: CLASSES }, (_, index) =>
    declare(
      `Thing${index}`,
      () => classes[(index + 1) % CLASSES],
      () => classes[0],
    ),
  );
  return classes.map((each) => controllerOf(`${each.name}Controller`, each, response(each)));
}

const withFields = (name, next, first) =>
  dataClass(name, {
    id: { type: Number },
    title: { type: String, max: 80 },
    madeAt: { type: Date },
    tags: { type: [String] },
    next: { type: next, required: false },
    owner: { type: first },
  });

const withApiProperties = (name, next, first) =>
  decorated(named(name), {
    id: [ApiProperty({ type: Number })],
    title: [ApiProperty({ type: String, maxLength: 80 })],
    madeAt: [ApiProperty({ type: Date })],
    tags: [ApiProperty({ type: [String] })],
    next: [ApiProperty({ type: () => next(), required: false })],
    owner: [ApiProperty({ type: () => first() })],
  });

/** Fresh classes each time, as at an app's start. */
const documenting = (create, declare, response, components) => async () => {
  const App = named('App');
  Module({ controllers: connected(declare, response) })(App);
  const app = await NestFactory.create(App, { logger: false });
  const start = process.hrtime.bigint();
  const document = create(app, new DocumentBuilder().build());
  const time = Number(process.hrtime.bigint() - start);
  assert.equal(Object.keys(document.paths).length, CLASSES);
  assert.equal(Object.keys(document.components.schemas).length, components);
  await app.close();
  return time;
};

const [ourDocument, swaggersDocument] = await takeTurns([
  documenting(createDocument, withFields, Returns, 2 * CLASSES),
  documenting(
    (...args) => SwaggerModule.createDocument(...args),
    withApiProperties,
    (type) => ApiCreatedResponse({ type }),
    CLASSES,
  ),
]);

report([
  row('a request / ValidationPipe and ClassSerializerInterceptor', ours, classValidator, 1),
  row("a request / Zod, in NestJS's pipe and interceptor for Standard Schemas", ours, zod, 1),
  row('a request / Zod, called directly', ours, bareZod, 1),
  row(
    `createDocument, ${CLASSES} connected classes / Swagger's own, with @ApiProperty`,
    ourDocument,
    swaggersDocument,
    2,
  ),
]);
