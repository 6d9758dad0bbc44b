// Field injection with NestJS: hand each @Inject field to NestJS's own decorators.
import { Inject as NestInject, Module, Optional } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { decorateFields, Inject, type InjectionToken } from 'declared-fields/inject';
import assert from 'node:assert/strict';

class Report {
  @Inject('sender') sender!: string;
  @Inject('footer', { optional: true }) footer = 'none';
}

decorateFields(Report, (field) => {
  const injection = field.findAnnotation(Inject);
  return injection && NestInject(injection.token ?? (field.type as InjectionToken));
});
decorateFields(Report, (field) => (field.findAnnotation(Inject)?.optional ? Optional() : undefined));

class App {}
Module({ providers: [Report, { provide: 'sender', useValue: 'reports@example.com' }] })(App);

const app = await NestFactory.createApplicationContext(App, { logger: false });
assert.deepEqual({ ...app.get<Report>(Report) }, { sender: 'reports@example.com', footer: 'none' });
await app.close();
