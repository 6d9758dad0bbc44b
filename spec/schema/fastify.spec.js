import { expect } from 'chai';
import { defineFields, PartialClass } from 'declared-fields';
import { byId, codec, defineDataClass, fromPlain, jsonSchemaOf, oneOf } from 'declared-fields/serialize';
import Fastify from 'fastify';
import { z } from 'zod';

const status = z.string().default('draft');
const holding = (fields) => defineFields(class Post {}, fields);

/** The body as the handler gets it, and the answer when the handler returns that body. No port is opened. */
async function send(type, payload) {
  const [body, output] = ['input', 'output'].map((side) => jsonSchemaOf(type, { side, target: 'draft-07' }));
  let received;
  const app = Fastify().post('/', { schema: { body, response: { 200: output } } }, async (request) => {
    received = request.body;
    return received;
  });
  const response = await app.inject({ method: 'POST', url: '/', payload });
  await app.close();
  return { received, answer: response.json() };
}

describe('Fastify, which fills in every default of a schema', () => {
  it('fills in the one that fromPlain gives', async () => {
    const Post = holding({ status: { type: status } });
    expect((await send(Post, {})).received).to.eql({ ...fromPlain(Post, {}) });
  });

  const keywords = { type: 'string', default: 'draft' };
  const SOURCES = {
    'a Standard Schema': { type: status },
    'a nullable Standard Schema': { type: status.nullable() },
    'a Standard Schema that goes by name': { type: status.meta({ id: 'Status' }).optional() },
    "a field's keywords": { type: String, jsonSchema: keywords },
    'a definition': { type: String, jsonSchema: { $ref: '#/$defs/State', $defs: { State: keywords } } },
    'a codec': { type: codec({ encode: String, decode: String, jsonSchema: keywords }) },
    'a flattened class': { type: holding({ status: { type: status } }), flatten: true },
  };
  for (const [source, options] of Object.entries(SOURCES)) {
    it(`finds none in a partial class, from ${source}`, async () => {
      const Update = PartialClass(holding({ status: options }));
      expect(await send(Update, {})).to.eql({ received: {}, answer: {} });
      expect((await send(Update, { status: 'sent' })).answer).to.eql({ status: 'sent' });
      expect(JSON.stringify(jsonSchemaOf(Update))).not.to.include('"default"');
    });
  }

  it('still finds those inside a value, since a partial class is shallow', async () => {
    const inner = z.object({ status });
    const Update = PartialClass(holding({ one: { type: inner.default({}) }, many: { type: [inner] } }));
    expect((await send(Update, { many: [{}] })).received).to.eql({ many: [{ status: 'draft' }] });
    expect((await send(Update, { one: {} })).received).to.eql({ one: { status: 'draft' } });
  });

  it('does not fill in a wire name beside its alias', async () => {
    const Post = holding({ status: { type: status, aliases: ['state'] } });
    expect((await send(Post, { state: 'sent' })).received).to.eql({ state: 'sent' });
  });

  it('does not invent an optional flattened object, or a reference', async () => {
    const Page = defineFields(class Page {}, { slug: { type: status, id: true } });
    const Post = holding({ own: { type: Page, flatten: true }, page: { type: byId(Page) } });
    expect((await send(Post, {})).received).to.eql({});
  });

  it('refuses input that lacks a field with required: true, as fromPlain does', async () => {
    const { answer } = await send(holding({ status: { type: status, required: true } }), {});
    expect(answer.message).to.equal("body must have required property 'status'");
  });

  it('reads and writes a nested union', async () => {
    const variant = (owner, key) => defineDataClass(defineFields(owner, { [key]: { type: String } }));
    const type = oneOf('by', {
      card: variant(class Card {}, 'number'),
      bank: variant(class Bank {}, 'iban'),
    });
    const post = { pay: { by: 'bank', iban: 'NO93' } };
    expect(await send(holding({ pay: { type } }), post)).to.eql({ received: post, answer: post });
  });
});
