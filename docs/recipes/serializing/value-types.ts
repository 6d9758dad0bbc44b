// Other people's classes as field types, each declared once: URL, Decimal and bytes.
import { Decimal } from 'decimal.js';
import { equals, Field } from 'declared-fields';
import { codec, DataClass, defineDataClass, fromPlain, recordOf, toPlain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';

function textOf(plain: unknown, pattern: RegExp, expected: string): string {
  if (typeof plain === 'string' && pattern.test(plain)) return plain;
  throw new Error(`expected ${expected}`);
}

// A class's codec holds wherever the class appears, in the whole program.
defineDataClass(Decimal, {
  codec: codec({
    encode: (decimal: Decimal) => decimal.toFixed(),
    // Only text: a JSON number may have lost digits already.
    decode: (plain) => new Decimal(textOf(plain, /^-?\d+(\.\d+)?$/, 'a decimal as text, such as "19.99"')),
    equals: (a, b) => a.equals(b),
    jsonSchema: { type: 'string' },
  }),
});

// A codec in a constant holds only for the fields that name it, which suits a class that other code uses too.
const WebUrl = codec({
  encode: (url: URL) => url.href,
  decode: (plain) => new URL(textOf(plain, /^https?:/i, 'an http or https URL')),
  jsonSchema: { type: 'string', format: 'uri' },
});

const Bytes = codec<Uint8Array>({
  encode: (bytes) => Buffer.from(bytes).toString('base64'),
  decode(plain) {
    const bytes = Buffer.from(String(plain), 'base64'); // this skips what it cannot read
    if (bytes.toString('base64') !== plain) throw new Error('expected base64');
    return new Uint8Array(bytes);
  },
  jsonSchema: { type: 'string', contentEncoding: 'base64' },
});

@DataClass
class Listing {
  @Field(WebUrl) link!: URL;
  @Field(recordOf(Decimal)) prices!: Record<string, Decimal>;
  @Field(Bytes) thumbnail!: Uint8Array;
}

const plain = { link: 'https://example.com/kettle', prices: { EUR: '0.1' }, thumbnail: 'AQL/' };
const listing = fromPlain(Listing, plain);
assert.equal(listing.link.pathname, '/kettle');
assert.equal(listing.prices.EUR.plus('0.2').toFixed(), '0.3');
assert.deepEqual([...listing.thumbnail], [1, 2, 255]);
assert.deepEqual(toPlain(listing), plain);
assert.ok(equals(listing, fromPlain(Listing, { ...plain, prices: { EUR: '0.10' } })));

assert.throws(() => fromPlain(Listing, { ...plain, link: '/kettle' }), /Listing\.link.*an http or https URL/);
assert.throws(() => fromPlain(Listing, { ...plain, prices: { EUR: 0.1 } }), /prices\.EUR.*a decimal as text/);
assert.throws(() => fromPlain(Listing, { ...plain, thumbnail: 'no bytes!' }), /Listing\.thumbnail.*base64/);
