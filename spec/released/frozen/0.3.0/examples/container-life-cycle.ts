// A container's life cycle: the injected fields first, then the start-up methods, the base class's first.
import {
  annotationsOf,
  defineAnnotation,
  defineClassAnnotation,
  defineMethodAnnotation,
  getFields,
  getMethods,
} from 'declared-fields';
import assert from 'node:assert/strict';

type Service<T = object> = new () => T;

const Singleton = defineClassAnnotation('Singleton', { inherited: false });
const Wired = defineAnnotation<Service>('Wired', { transient: true });
const OnStart = defineMethodAnnotation('OnStart');

const singletons = new Map<Service, Promise<object>>();

async function build(service: Service): Promise<object> {
  const instance = new service();
  for (const field of getFields(instance, { annotatedWith: Wired }))
    field.set(instance, await resolve(field.getAnnotation(Wired)));
  for (const method of getMethods(instance, { annotatedWith: OnStart })) await method.invoke(instance);
  return instance;
}

function resolve<T extends object>(service: Service<T>): Promise<T> {
  const instance = singletons.get(service) ?? build(service);
  if (annotationsOf(service).hasAnnotation(Singleton)) singletons.set(service, instance);
  return instance as Promise<T>;
}

@Singleton()
class Log {
  lines: string[] = [];
}
class Worker {
  @Wired(Log) log!: Log;
  @OnStart async connect() {
    this.log.lines.push('connected');
  }
}
class Mailer extends Worker {
  @OnStart listen() {
    this.log.lines.push('listening');
  }
  override async connect() {
    await super.connect();
    this.log.lines.push('signed in');
  }
}

const mailer = await resolve(Mailer);
assert.deepEqual(mailer.log.lines, ['connected', 'signed in', 'listening']);
assert.equal(await resolve(Log), mailer.log);
assert.notEqual(await resolve(Mailer), mailer);
