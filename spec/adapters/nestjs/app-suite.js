import { expect } from 'chai';
import { expectUserFields, received, refusal, useApp } from './client.js';
import { describeReturns } from './returns-suite.js';

export const ACCOUNT = { user_name: 'ada', balance: '5' };
export const CARD = { id: 1, full_name: 'Ada' };

/** The tests of the app in app/, on both platforms. `main` gives its compiled module. */
export function describeApp(main) {
  for (const platform of ['Express', 'Fastify']) {
    describe(`on ${platform}`, () => {
      const client = useApp(() => main().start(platform));
      describe('the CRUD app', () => describeCrud(client));
      describe('FieldsPipe', () => describePipe(client));
      describe('FieldsInterceptor', () => describeInterceptor(client, platform));
      describe('@Returns', () => describeReturns(client));
      describe("NestJS's mapped types", () => describeMappedRoutes(client));
    });
  }
}

function describeCrud({ send, get, post, document }) {
  it('creates, reads, updates, lists and deletes through classes that are derived from one', async () => {
    const given = { email: 'ada@example.com', full_name: 'Ada', password: 'hush' };
    const ada = { ...CARD, email: given.email, role: 'Reader', karma: 0, home: { town: 'London' } };
    const created = await post('/users', {
      ...given,
      id: 99,
      karma: 99,
      home: { town: 'London', doorCode: '1815' },
    });
    expect([created.status, created.json]).to.eql([201, ada]);
    await post('/users', { ...given, full_name: 'Bo', role: 'Editor' });

    expect((await send('PATCH', '/users/1', { karma: 3, password: 'x' })).json).to.eql({ ...ada, karma: 3 });
    expect((await send('PATCH', '/users/2', { karma: 4 })).json).to.include({ role: 'Editor', karma: 4 });
    expect((await get('/users/1')).json).to.eql({ ...ada, karma: 3 });
    expect((await get('/users?karma=3')).json).to.eql([CARD]);
    expect((await get('/users?role=Editor&full_name=Bo')).json).to.eql([{ id: 2, full_name: 'Bo' }]);

    expect((await send('DELETE', '/users/1')).status).to.equal(204);
    expect((await get('/users/1')).status).to.equal(404);
  });

  it('lists all that is wrong with a body, by wire name and without its secrets', async () => {
    const messages = await refusal(post('/users', { email: 'ada', home: { town: 5 }, password: 1815 }));
    expect(messages.map((each) => each.split(':')[0])).to.eql([
      'email',
      'full_name',
      'home.town',
      'password',
    ]);
    expect(messages).to.include('home.town: expected a string, got 5');
    expect(messages.join()).not.to.include('1815');
  });

  it('coerces queries and route parameters, but no body', async () => {
    expect(await refusal(get('/users?karma=much'))).to.match(/^karma: expected a number/);
    expect(await refusal(get('/users/one'))).to.match(/^id: expected a number/);
    expect(await refusal(send('PATCH', '/users/1', { karma: '3' }))).to.match(/^karma: expected a number/);
  });

  it('has a valid OpenAPI document that shows the fields', async () => {
    expectUserFields((await document()).paths['/users']);
  });
}

function describePipe({ get, post, faultOf }) {
  it('gives the handler an instance with its hidden fields, and without unknown keys', async () => {
    expect(await received(post('/in/account', { user_name: 'bo', password: 'p', isAdmin: true }))).to.equal(
      "Account { name: 'bo', balance: 5n, note: 'watch', password: 'p' }",
    );
  });

  it('refuses a body that is an array or missing, though no field is required', async () => {
    expect(await refusal(post('/in/account', []))).to.eql(['expected an object, got an array']);
    expect(await refusal(post('/in/account'))).to.eql(['is required']);
  });

  it('reads ids[] in a query as the list ids', async () => {
    expect(await received(get('/in/filter?ids[]=1'))).to.equal('[ 1 ]');
    expect(await received(get('/in/filter?ids%5B%5D=1&ids%5B%5D=2'))).to.equal('[ 1, 2 ]');
    expect(await refusal(get('/in/filter?ids[]=x'))).to.match(/^ids.*expected a number/);
  });

  it('lets a value be missing where it is optional', async () => {
    expect(await received(post('/in/optional'))).to.equal('undefined');
    expect(await refusal(post('/in/optional', {}))).to.match(/^town: /);
  });

  it('reads one key of a body, and starts the paths with it', async () => {
    expect(await received(post('/in/key', { home: { town: 'Rome' } }))).to.match(/^Address { town: 'Rome'/);
    expect(await refusal(post('/in/key', { home: { town: 5 } }))).to.eql([
      'home.town: expected a string, got 5',
    ]);
    expect(await refusal(post('/in/key', { home: 'Rome' }))).to.eql(['home: expected an object, got text']);
    expect(await refusal(post('/in/key', {}))).to.eql(['home: is required']);
  });

  it('leaves alone other classes, primitives and an array of unknown elements', async () => {
    expect(await received(post('/in/foreign?n=1', { any: 1 }))).to.equal("[ { any: 1 }, '1' ]");
    expect(await received(post('/in/bare-list', [1]))).to.equal('[ 1 ]');
  });

  it('reads an array by the option as', async () => {
    expect(await received(post('/in/list', [{ town: 'Rome' }]))).to.match(/^\[ Address { town: 'Rome'/);
    expect(await refusal(post('/in/list', [{ town: 'Rome' }, null]))).to.match(/^1: must not be null/);
    expect(await received(get('/in/ids?id=1&id=2'))).to.equal('[ 1, 2 ]');
    expect(await received(get('/in/ids?id=1'))).to.equal('[ 1 ]');
  });

  it('reads a Date only by the option as', async () => {
    expect(await received(get('/in/day?raw=junk&day=1970-01-01T00:00:00Z'))).to.equal(
      "[ 'junk', 1970-01-01T00:00:00.000Z ]",
    );
    expect(await refusal(get('/in/day?day=junk'))).to.match(/^day: /);
  });

  it('reads an enum from a query, where it may be missing unless a pipe says otherwise', async () => {
    expect(await received(get('/in/role?role=Editor'))).to.equal("'Editor'");
    expect(await received(get('/in/role'))).to.equal('undefined');
    expect(await refusal(get('/in/role?role=Boss'))).to.match(/^role: .*"Reader", "Editor"/);
    expect(await received(get('/in/needed-role?role=Editor'))).to.equal("'Editor'");
    expect(await refusal(get('/in/needed-role'))).to.eql(['role: is required']);
  });

  it('reads a codec class from a route parameter, and answers its exception with 400', async () => {
    expect(await received(get('/in/sku/S-7'))).to.equal("Sku { digits: '7' }");
    expect(await refusal(get('/in/sku/7'))).to.eql(['sku: no SKU']);
  });

  it('leaves a route parameter to the pipe that looks up its entity', async () => {
    expect(await received(get('/in/entity/7'))).to.equal("Foreign { text: '7' }");
  });

  it('reads the value of a custom decorator only by the option as', async () => {
    expect(await received(get('/in/custom', { 'x-sku': 'S-7' }))).to.equal(
      "[ { id: 7 }, Sku { digits: '7' } ]",
    );
    expect(await refusal(get('/in/custom', { 'x-sku': '7' }))).to.eql(['no SKU']);
  });

  it("reads the client's input again after the app's pipe, by the route's options", async () => {
    expect(await received(post('/in/by-class', { user_name: 'bo' }))).to.include("name: 'bo'");
    expect(await received(post('/in/strict', { user_name: 'bo', note: 'n' }))).to.include(
      "name: 'bo', balance: 5n, note: 'n'",
    );
    expect(await refusal(post('/in/strict', { isAdmin: true }))).to.match(/^isAdmin: /);
  });

  it('keeps the answer short when the keys are long', async () => {
    const [message] = await refusal(post('/in/strict', { ['k'.repeat(50_000)]: 1 }));
    expect(message).to.have.length.below(400);
  });

  it('does not trust an instance that another pipe has made', async () => {
    const error = await faultOf(post('/in/made', { name: 5 }));
    expect(error.code).to.equal('BAD_TARGET');
    expect(error.message).to.include('Put FieldsPipe before');
  });

  it('follows errorHttpStatusCode and exceptionFactory', async () => {
    const message = 'expected a string, got 5';
    expect((await post('/in/status', { town: 5 })).json).to.eql({
      statusCode: 422,
      error: 'Unprocessable Entity',
      message: [`town: ${message}`],
    });
    const { status, json } = await post('/in/factory', { town: 5 });
    expect([status, json]).to.eql([409, { issues: [{ path: ['town'], message }] }]);
  });

  it('refuses a bigint of over 100,000 digits, or of what maxDigits says, outside a data class too', async () => {
    expect((await post('/in/account', { balance: '1'.repeat(100_000) })).status).to.equal(201);
    expect(await refusal(post('/in/account', { balance: '1'.repeat(100_001) }))).to.match(
      /^balance: .*digits/,
    );
    expect(await refusal(post('/in/digits', { balance: '1234' }))).to.match(/^balance: .*digits/);
  });
}

function describeInterceptor({ get, faultOf }, platform) {
  const jsonAt = async (path) => (await get(`/out/${path}`)).json;
  const dataOf = ({ text }) => [...text.matchAll(/^data: (.*)$/gm)].map(([, data]) => data);

  it("writes instances inside other people's classes, maps, sets and what a toJSON gives", async () => {
    expect(await jsonAt('wrapped')).to.eql({
      page: { items: [ACCOUNT], total: null },
      byName: { a: { items: ACCOUNT, total: null } },
      all: [ACCOUNT],
      lazy: { held: ACCOUNT },
    });
    expect(await jsonAt('map')).to.eql({ Editor: ACCOUNT });
    expect(await jsonAt('values')).to.eql({ role: 'Editor', sku: 'S-7' });
  });

  it("writes what a function's toJSON gives", async () => {
    expect(await jsonAt('function')).to.eql({ held: ACCOUNT });
  });

  it('sends no hidden field of an instance that is spread through toPlain', async () => {
    expect(await jsonAt('spread')).to.eql({ ...ACCOUNT, token: 't' });
  });

  it('leaves all else to JSON.stringify', async () => {
    expect((await jsonAt('foreign')).items).to.eql([
      '1970-01-01T00:00:00.000Z',
      'https://example.com/',
      { type: 'Buffer', data: [97] },
      null,
    ]);
    expect((await get('/out/text')).text).to.equal('plain text');
  });

  it('lets files pass, also on a route that has a type', async () => {
    expect(await get('/out/file')).to.include({ text: 'bytes', type: 'text/csv' });
    expect((await get('/out/typed-file')).text).to.equal('bytes');
  });

  if (platform === 'Fastify') {
    it('lets buffers and streams pass', async () => {
      expect([(await get('/out/buffer')).text, (await get('/out/stream')).text]).to.eql(['bytes', 'bytes']);
    });
  }

  it('keeps the url of a @Redirect on a route that has a type', async () => {
    expect((await get('/out/redirect')).text).to.equal('plain text');
  });

  it('stays out of the way of @Res()', async () => {
    expect(await get('/out/res')).to.include({ status: 200, text: 'by hand' });
    expect(await get('/out/passthrough')).to.deep.include({ status: 202, json: ACCOUNT });
  });

  it('writes through the type of @SerializeOptions or the option as, once, with renamed fields', async () => {
    expect([await jsonAt('type'), await jsonAt('twice'), await jsonAt('as')]).to.eql([CARD, CARD, [CARD]]);
    expect(await get('/out/nothing')).to.include({ status: 200, text: '' });
  });

  it('takes a list as the type of @SerializeOptions, and refuses what else is no class', async () => {
    expect(await jsonAt('list-type')).to.eql([CARD]);
    for (const path of ['late-type', 'foreign-list'])
      expect((await faultOf(get(`/out/${path}`))).message).to.include('The type of @SerializeOptions');
  });

  it('writes through schemaOf or outputSchemaOf as a response schema, without passwords', async () => {
    expect([await jsonAt('schema'), await jsonAt('output-schema')]).to.eql([ACCOUNT, [CARD]]);
  });

  it('follows the groups of @SerializeOptions', async () => {
    expect(await jsonAt('groups')).to.eql({ ...ACCOUNT, note: 'watch' });
  });

  it("takes the controller's type, unless the handler names another", async () => {
    expect((await get('/cards/groups')).json).to.eql(CARD);
    expect((await get('/cards/foreign')).json).to.eql({ items: ACCOUNT, total: null });
  });

  it('answers what cannot be written with a bare 500, and logs its path', async () => {
    const error = await faultOf(get('/out/broken'));
    expect(error.code).to.equal('ENCODE');
    expect(error.message).to.include('users[0].karma (User.karma)');
    expect((await faultOf(get('/out/cycle'))).message).to.include('is part of a cycle');
  });

  it('writes the data of server-sent events', async () => {
    const events = await get('/out/events');
    expect(events.text).to.include('event: made\nid: a\n');
    expect(dataOf(events)).to.eql([JSON.stringify(ACCOUNT), JSON.stringify(ACCOUNT), 'text']);
    expect(dataOf(await get('/out/cards'))).to.eql([JSON.stringify(CARD)]);
  });

  it('tells the client of an event stream nothing of what cannot be written', async () => {
    expect(dataOf(await get('/out/broken-events'))).to.eql(['first', 'Internal server error']);
  });
}

function describeMappedRoutes({ get, post, faultOf }) {
  it('are a fault that names PartialClass, with and without fields of their own', async () => {
    for (const path of ['bare', 'extended']) {
      const error = await faultOf(post(`/mapped/${path}`, { title: 5 }));
      expect(error.code).to.equal('BAD_DECLARATION');
      expect(error.message).to.include('has lost Note.title').and.include('PartialClass');
    }
  });

  it('send no hidden field in a response', async () => {
    expect((await faultOf(get('/mapped/shown'))).message).to.include('Shown has lost Account.password');
  });

  it("keep class-validator's rules as the parent of a PartialClass", async () => {
    expect(await received(post('/mapped/both', { at: '1970-01-01T00:00:00Z' }))).to.equal(
      '[ Both { at: 1970-01-01T00:00:00.000Z }, [] ]',
    );
    expect(await received(post('/mapped/both', { title: 'a' }))).to.equal(
      "[ Both { title: 'a' }, [ 'title' ] ]",
    );
    expect(await refusal(post('/mapped/both', { title: 5 }))).to.eql(['title: expected a string, got 5']);
  });

  it('are left alone where the source declares no fields', async () => {
    expect(await received(post('/mapped/unrelated', { title: 5 }))).to.equal('{ title: 5 }');
  });
}
