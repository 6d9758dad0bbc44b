import { expect } from 'chai';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runTsc } from '../../support/compile.js';
import { createProject, tarball } from '../outside.js';

const APP = 'spec/package/neighbours/nestjs-app';
const PACKAGES = [
  '@apollo/server@5.5.4',
  '@as-integrations/express5@1.1.2',
  '@nestjs/apollo@14.2.2',
  '@nestjs/cache-manager@12.0.5',
  '@nestjs/common@12.7.2',
  '@nestjs/core@12.7.0',
  '@nestjs/graphql@14.2.2',
  '@nestjs/microservices@12.6.3',
  '@nestjs/platform-express@12.6.3',
  '@nestjs/platform-ws@12.6.3',
  '@nestjs/websockets@12.6.3',
  '@types/node@20.19.43',
  'cache-manager@7.2.9',
  'graphql@16.15.0',
  'keyv@5.6.0',
  'rxjs@7.8.2',
  'ws@8.23.0',
];
const ADA = { user_name: 'ada' };
const ISSUES = { status: 'error', issues: [{ path: ['user_name'], message: 'expected a string, got 5' }] };

describe("NestJS's other modules, beside the packed tarball", () => {
  let main, require, app;
  before(async () => {
    const names = readdirSync(APP);
    const { folder } = createProject([tarball, ...PACKAGES], {
      'package.json': '{ "private": true, "type": "module" }',
      ...Object.fromEntries(names.map((name) => [name, readFileSync(join(APP, name), 'utf8')])),
    });
    const inProject = (file) => join(folder, file);
    await runTsc('tsc7', inProject('tsconfig.json'), names.map(inProject), {
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    });
    require = createRequire(inProject('package.json'));
    main = await import(pathToFileURL(inProject('main.emitted.js')));
    app = await main.startApp();
  });
  after(() => app?.close());

  async function post(path, body) {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' } };
    return (await fetch(app.url + path, { ...init, body: JSON.stringify(body) })).json();
  }

  describe("GraphQL, under the app's pipe and interceptor", () => {
    const ask = (query) => post('/graphql', { query });

    it('gets the instance that a resolver returns', async () => {
      expect(await ask('{ article { title at isWhole } }')).to.eql({
        data: { article: { title: 'First', at: '1970-01-01T00:00:00.000Z', isWhole: true } },
      });
    });

    it('gets no more than the type that a resolver names', async () => {
      expect(await ask('{ narrowed { note } }')).to.eql({ data: { narrowed: { note: null } } });
    });

    it('filters a subscription', async () => {
      const document = main.parse('subscription { added { title } }');
      const events = [];
      for await (const event of await main.subscribe({ schema: app.schema, document, contextValue: {} }))
        events.push(JSON.parse(JSON.stringify(event)));
      expect(events).to.eql([{ data: { added: { title: 'Second' } } }]);
    });

    it('has its arguments decoded', async () => {
      expect(await ask('{ search(filter: { since: "1970-01-01T00:00:01Z", limit: "5" }) }')).to.eql({
        data: { search: '1000 bigint' },
      });
      const { errors } = await ask('{ search(filter: { limit: "many" }) }');
      expect(errors[0].extensions.originalError.message).to.match(/^filter\.limit: /);
    });

    it('keeps a nullable argument missing or null, while a route still requires the same class', async () => {
      const [resolved, routed] = await Promise.all([
        ask('{ omitted: search, cleared: search(filter: null) }'),
        post('/search', {}),
      ]);
      expect(resolved).to.eql({ data: { omitted: 'undefined', cleared: 'null' } });
      expect(routed.message).to.eql(['filter: is required']);
    });

    it('has its mapped types refused where they lose a field', () => {
      const { PartialType, PickType, OmitType, IntersectionType } = main.mapped;
      const { Filter, FieldsPipe } = main;
      const piped = (metatype) => new FieldsPipe().transform({ limit: '5' }, { type: 'body', metatype });
      const Bare = PartialType(Filter, { omitDefaultValues: true });
      for (const Mapped of [
        Bare,
        class extends Bare {},
        PickType(Bare, ['since']),
        PartialType(Filter),
        OmitType(Filter, ['limit']),
        IntersectionType(Filter, Filter),
      ])
        expect(() => piped(Mapped)).to.throw('has lost Filter.since');
      const { PartialClass } = require('declared-fields');
      expect(piped(PartialClass(Filter, { extends: Bare })).limit).to.equal(5n);
    });
  });

  describe('a gateway', () => {
    let gateway, socket;
    before(async () => {
      gateway = await main.startGateway();
      socket = new (require('ws'))(gateway.url);
      await once(socket, 'open');
    });
    after(() => {
      socket?.terminate();
      return gateway?.close();
    });

    async function send(event, data) {
      socket.send(JSON.stringify({ event, data }));
      return JSON.parse((await once(socket, 'message'))[0]);
    }

    it('has its payload decoded and its answer written', async () => {
      expect(await send('echo', { ...ADA, password: 'p' })).to.eql({ event: 'echoed', data: ADA });
    });

    it('has only the data of an event written as its type', async () => {
      expect(await send('rows')).to.eql({ event: 'rows', data: [ADA] });
      expect(await send('ping')).to.eql({ event: 'pong' });
    });

    it('has a row written whole, though it has an event and data', async () => {
      expect(await send('row')).to.eql(ADA);
      expect(await send('entry')).to.eql({ event: 'signup', data: 1 });
    });

    it('sends the issues of a bad payload through a WsException', async () => {
      expect(await send('echo', { user_name: 5 })).to.eql({ event: 'exception', data: ISSUES });
    });
  });

  describe('a microservice', () => {
    let service;
    before(async () => (service = await main.startService()));
    after(() => service?.close());
    const send = (pattern, data = {}) => main.firstValueFrom(service.client.send(pattern, data));

    /** What the interceptor hands to a transport that needs a broker. */
    function intercepted(name, transport) {
      const handler = main.Service.prototype[name];
      const context = new main.ExecutionContextHost([{}, transport], main.Service, handler);
      context.setType('rpc');
      const next = { handle: () => main.of(handler()) };
      return main.firstValueFrom(new main.FieldsInterceptor().intercept(context, next));
    }

    it('has its payload decoded and its answer written', async () => {
      expect(await send('echo', { ...ADA, password: 'p' })).to.eql(ADA);
    });

    it('sends the issues of a bad payload through an RpcException', async () => {
      expect(await send('echo', { user_name: 5 }).catch((error) => error)).to.eql(ISSUES);
    });

    it('has only the data of a record written as its type', async () => {
      const { NatsContext, NatsRecord } = main.microservices;
      const record = await intercepted('record', new NatsContext([]));
      expect(record).to.be.instanceOf(NatsRecord);
      expect(JSON.parse(JSON.stringify(record))).to.eql({ data: ADA, headers: { trace: 'a' } });
    });

    it("has only the value of a keyed message written as its type, if the transport is Kafka's", async () => {
      const message = await intercepted('keyed', new main.microservices.KafkaContext([]));
      expect(JSON.parse(JSON.stringify(message))).to.eql({ key: 'k', value: ADA });
      expect(await send('keyed')).to.eql({});
    });
  });

  describe('a cache that stores JSON', () => {
    async function missAndHit(path) {
      const bodies = [];
      for (const expected of ['MISS', 'HIT']) {
        const response = await fetch(`${app.url}/cached/${path}`);
        expect(response.headers.get('x-cache')).to.equal(expected);
        bodies.push(await response.json());
      }
      return bodies;
    }

    it('stores what was written, with FieldsInterceptor after CacheInterceptor', async () => {
      expect(await missAndHit('instance')).to.eql([ADA, ADA]);
      expect(await missAndHit('row')).to.eql([ADA, ADA]);
    });

    it('stores what @Returns wrote, and nothing writes a hit again', async () => {
      expect(await missAndHit('returns')).to.eql([ADA, ADA]);
    });

    it("has a hit written again by the app's interceptor under @SerializeOptions, as the manual warns", async () => {
      expect(await missAndHit('twice')).to.eql([ADA, {}]);
    });

    it("stores hidden fields with only the app's interceptor, as the manual warns", async () => {
      expect(await missAndHit('unwritten')).to.eql([ADA, { name: 'ada', password: 'hush' }]);
    });
  });
});
