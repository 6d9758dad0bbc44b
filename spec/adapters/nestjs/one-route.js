import { Controller, Get, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { defineFields } from 'declared-fields';
import { defineDataClass } from 'declared-fields/serialize';

export const PLATFORMS = { Express: ExpressAdapter, Fastify: FastifyAdapter };

export const dataClass = (name, fields, settings) =>
  defineDataClass(defineFields({ [name]: class {} }[name], fields), settings);

/** A controller whose one handler answers with its arguments. Each parameter is its emitted type and its decorator. */
export function controllerOf(parameters, { path = '', method = Get, decorators = [] } = {}) {
  class Routes {}
  const descriptor = { value: { handle: (...got) => ({ got }) }.handle };
  const types = parameters.map(([type]) => type);
  Reflect.defineMetadata('design:paramtypes', types, Routes.prototype, 'handle');
  parameters.forEach(([, decorate], index) => decorate(Routes.prototype, 'handle', index));
  for (const decorate of [...decorators, method(path)]) decorate(Routes.prototype, 'handle', descriptor);
  Object.defineProperty(Routes.prototype, 'handle', descriptor);
  Controller()(Routes);
  return Routes;
}

export const posting = (parameter, ...decorators) => controllerOf([parameter], { method: Post, decorators });

/** Gives an app with these controllers to an action, and closes it afterwards. */
export async function withApp(controllers, action, Platform = ExpressAdapter) {
  class App {}
  Module({ controllers })(App);
  const app = await NestFactory.create(App, new Platform(), { logger: false, forceCloseConnections: true });
  try {
    return await action(app);
  } finally {
    await app.close();
  }
}

/** Sends the requests at once: a query, or a body. Gives the handler's arguments, or the messages of the refusal, for each. */
export function answersOf(controller, pipe, requests, Platform) {
  async function ask(url, request) {
    const headers = { 'content-type': 'application/json' };
    const response = await (typeof request === 'string'
      ? fetch(`${url}?${request}`)
      : fetch(url, { method: 'POST', headers, body: JSON.stringify(request) }));
    const { got, message } = await response.json();
    return got ?? `${response.status} ${message}`;
  }
  async function askAll(app) {
    await app.useGlobalPipes(pipe).listen(0, '127.0.0.1');
    const url = await app.getUrl();
    return Promise.all(requests.map((request) => ask(url, request)));
  }
  return withApp([controller], askAll, Platform);
}
