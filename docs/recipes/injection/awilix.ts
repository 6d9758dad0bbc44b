// Field injection with awilix, whose tokens are strings, and with an asynchronous dependency.
import { asFunction, createContainer } from 'awilix';
import { Inject, injectFieldsAsync } from 'declared-fields/inject';
import assert from 'node:assert/strict';

class Report {
  @Inject('sender') sender!: string;
}

const container = createContainer().register({
  sender: asFunction(async () => 'reports@example.com'),
  report: asFunction((cradle) => injectFieldsAsync(new Report(), (token) => cradle[String(token)])),
});

assert.equal((await container.resolve('report')).sender, 'reports@example.com');
