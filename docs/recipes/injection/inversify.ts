// Field injection with inversify, also for objects that fromPlain builds.
import { Field } from 'declared-fields';
import { Inject, injectFields } from 'declared-fields/inject';
import { fromPlain } from 'declared-fields/serialize';
import { Container } from 'inversify';
import assert from 'node:assert/strict';

class Report {
  @Field(String) title = '';
  @Inject('sender') sender!: string;
}

const container = new Container();
container.bind('sender').toConstantValue('reports@example.com');
container
  .bind(Report)
  .toSelf()
  .onActivation((context, report) => injectFields(report, (token) => context.get(token)));

const report = fromPlain(Report, { title: 'Q1' }, { create: (owner) => container.get(owner) });
assert.deepEqual({ ...report }, { title: 'Q1', sender: 'reports@example.com' });
