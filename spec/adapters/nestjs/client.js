import { Validator } from '@seriousme/openapi-schema-validator';
import { expect } from 'chai';

/** Starts an app before the tests of this `describe` and stops it after them. Gives the calls that talk to it. */
export function useApp(start) {
  let app;
  before(async () => (app = await start()));
  after(() => app?.close());

  async function send(method, path, body, headers = {}) {
    app.errors.length = 0;
    const response = await fetch(app.url + path, {
      method,
      headers: { ...headers, ...(body !== undefined && { 'content-type': 'application/json' }) },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    const type = response.headers.get('content-type') ?? '';
    return {
      status: response.status,
      type,
      headers: response.headers,
      text,
      json: type.startsWith('application/json') ? JSON.parse(text) : undefined,
    };
  }

  return {
    send,
    get: (path, headers) => send('GET', path, undefined, headers),
    post: (path, body) => send('POST', path, body),

    /** Asserts a bare 500, and gives the error that was logged. */
    async faultOf(request) {
      expect((await request).json).to.eql({ statusCode: 500, message: 'Internal server error' });
      return app.errors[0];
    },

    /** The OpenAPI document, once the validator has passed it and found each reference. */
    async document(module) {
      const document = JSON.parse(JSON.stringify(app.document(module)));
      const validator = new Validator();
      expect(await validator.validate(structuredClone(document))).to.eql({ valid: true });
      return validator.resolveRefs();
    },
  };
}

/** What the handler received. */
export async function received(request) {
  const { json, text } = await request;
  expect(json, text).to.have.keys('got');
  return json.got;
}

/** Asserts NestJS's usual 400, and gives its messages. */
export async function refusal(request) {
  const { status, json, text } = await request;
  expect(status, text).to.equal(400);
  expect(json).to.include({ statusCode: 400, error: 'Bad Request' });
  return json.message;
}

/** Asserts that a document shows the fields of the operations that create and list users. */
export function expectUserFields({ post, get }) {
  const schemaIn = (part) => part.content['application/json'].schema;
  const body = schemaIn(post.requestBody);
  expect(body.properties).to.have.keys('email', 'full_name', 'role', 'home', 'password');
  expect(body.required).to.eql(['email', 'full_name', 'password']);
  expect(body.properties.email).to.include({ format: 'email' });
  expect(body.properties.home.allOf[0].properties).to.have.keys('town', 'doorCode');

  const created = schemaIn(post.responses[201]);
  expect(created.properties).to.have.keys('id', 'email', 'full_name', 'role', 'karma', 'home');
  expect(created.properties.home.allOf[0].properties).to.have.keys('town');

  expect(get.parameters.map((each) => [each.in, each.name, each.required])).to.eql(
    ['full_name', 'role', 'karma'].map((name) => ['query', name, false]),
  );
  expect(get.parameters[1].schema.enum).to.eql(['Reader', 'Editor']);
  expect(schemaIn(get.responses[200]).items.properties).to.have.keys('id', 'full_name');
}
