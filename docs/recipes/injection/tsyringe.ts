// Field injection with tsyringe. A factory also serves child containers, which afterResolution misses.
import { Inject, injectFields } from 'declared-fields/inject';
import { container } from 'tsyringe';
import assert from 'node:assert/strict';

class Report {
  @Inject('sender') sender!: string;
}

container.register(Report, {
  useFactory: (scope) => injectFields(new Report(), (token) => scope.resolve(token)),
});
const child = container.createChildContainer().register('sender', { useValue: 'reports@example.com' });

assert.equal(child.resolve(Report).sender, 'reports@example.com');
