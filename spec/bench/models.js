// The classes that are serialized, told to each library in its own way, and the code that one would write by hand.
import { defineFields, getFields } from 'declared-fields';
import { Type } from 'class-transformer';
import { iso31661, iso31662 } from 'iso-3166';
import * as S from 'sury';
import typedJson from 'typedjson';
import { z } from 'zod';

export function declare(owner, types) {
  defineFields(owner, Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }])));
  for (const [name, type] of Object.entries(types)) {
    const [element] = [type].flat();
    if (![String, Number, Boolean].includes(element)) Type(() => element)(owner.prototype, name);
    const member = Array.isArray(type) ? typedJson.jsonArrayMember : typedJson.jsonMember;
    member(() => element)(owner.prototype, name);
  }
  typedJson.jsonObject(owner);
  return owner;
}

class Entity {
  id = 0;
  createdAt;
}
class Address {
  street = '';
  city = '';
  zip = '';
}
class Line {
  sku = '';
  quantity = 0;
  price = 0;
}
class Order extends Entity {
  customer = '';
  isPaid = false;
  address;
  lines;
}
class Country {
  name = '';
  state = '';
  alpha2 = '';
  alpha3 = '';
  numeric = '';
}
class Subdivision {
  code = '';
  name = '';
  parent = '';
}
class Atlas {
  countries;
  subdivisions;
}

declare(Entity, { id: Number, createdAt: Date });
declare(Address, { street: String, city: String, zip: String });
declare(Line, { sku: String, quantity: Number, price: Number });
declare(Order, { customer: String, isPaid: Boolean, address: Address, lines: [Line] });
declare(Country, { name: String, state: String, alpha2: String, alpha3: String, numeric: String });
declare(Subdivision, { code: String, name: String, parent: String });
declare(Atlas, { countries: [Country], subdivisions: [Subdivision] });

/** The same shape for a schema library, which knows no classes. */
function schemaIn(vendor, type) {
  if (Array.isArray(type)) return vendor.list(schemaIn(vendor, type[0]));
  const members = getFields(type).map((field) => [field.name, schemaIn(vendor, field.type)]);
  return vendor[type.name] ?? vendor.object(Object.fromEntries(members));
}

const zodDate = z.codec(z.iso.datetime(), z.date(), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString(),
});
export const zodOf = (type) =>
  schemaIn(
    {
      String: z.string(),
      Number: z.number(),
      Boolean: z.boolean(),
      Date: zodDate,
      list: z.array,
      object: z.object,
    },
    type,
  );
export const suryOf = (type) =>
  schemaIn(
    {
      String: S.string,
      Number: S.number,
      Boolean: S.boolean,
      Date: S.to(S.string, S.date),
      list: S.array,
      object: S.schema,
    },
    type,
  );

/** In an application, a library's inner call sites have seen many classes. Each sample is `{ type, plain }`. */
export function otherClasses() {
  return Array.from({ length: 50 }, (_, n) => {
    const Inner = declare(class {}, { [`text${n}`]: String, [`flag${n}`]: Boolean });
    const type = declare(class {}, {
      [`count${n}`]: Number,
      [`at${n}`]: Date,
      [`one${n}`]: Inner,
      [`all${n}`]: [Inner],
    });
    const inner = { [`text${n}`]: 'a', [`flag${n}`]: true };
    return {
      type,
      plain: {
        [`count${n}`]: n,
        [`at${n}`]: '2026-01-01T00:00:00.000Z',
        [`one${n}`]: inner,
        [`all${n}`]: [inner],
      },
    };
  });
}

function readLine(plain) {
  const line = new Line();
  line.sku = plain.sku;
  line.quantity = plain.quantity;
  line.price = plain.price;
  return line;
}

function readOrder(plain) {
  const order = new Order();
  order.id = plain.id;
  order.createdAt = new Date(plain.createdAt);
  order.customer = plain.customer;
  order.isPaid = plain.isPaid;
  const address = (order.address = new Address());
  address.street = plain.address.street;
  address.city = plain.address.city;
  address.zip = plain.address.zip;
  order.lines = plain.lines.map(readLine);
  return order;
}

function writeOrder({ id, createdAt, customer, isPaid, address, lines }) {
  return {
    id,
    createdAt: createdAt.toISOString(),
    customer,
    isPaid,
    address: { street: address.street, city: address.city, zip: address.zip },
    lines: lines.map(({ sku, quantity, price }) => ({ sku, quantity, price })),
  };
}

function readCountry(plain) {
  const country = new Country();
  country.name = plain.name;
  country.state = plain.state;
  country.alpha2 = plain.alpha2;
  country.alpha3 = plain.alpha3;
  country.numeric = plain.numeric;
  return country;
}

function readSubdivision(plain) {
  const subdivision = new Subdivision();
  subdivision.code = plain.code;
  subdivision.name = plain.name;
  subdivision.parent = plain.parent;
  return subdivision;
}

function readAtlas(plain) {
  const atlas = new Atlas();
  atlas.countries = plain.countries.map(readCountry);
  atlas.subdivisions = plain.subdivisions.map(readSubdivision);
  return atlas;
}

function writeAtlas({ countries, subdivisions }) {
  return {
    countries: countries.map(({ name, state, alpha2, alpha3, numeric }) => ({
      name,
      state,
      alpha2,
      alpha3,
      numeric,
    })),
    subdivisions: subdivisions.map(({ code, name, parent }) => ({ code, name, parent })),
  };
}

const order = {
  id: 1042,
  createdAt: '2026-04-03T09:30:00.000Z',
  customer: 'customer-17',
  isPaid: true,
  address: { street: 'Harbour Street 1', city: 'Bergen', zip: '5003' },
  lines: [1, 2, 3].map((quantity) => ({ sku: `SKU-${quantity}`, quantity, price: quantity + 0.5 })),
};

/** As it comes off the wire. */
const parsed = (value) => JSON.parse(JSON.stringify(value));

export const WORKLOADS = {
  order: { type: Order, plain: parsed(order), read: readOrder, write: writeOrder },
  'iso-3166': {
    type: Atlas,
    plain: parsed({ countries: iso31661, subdivisions: iso31662 }),
    read: readAtlas,
    write: writeAtlas,
  },
};
