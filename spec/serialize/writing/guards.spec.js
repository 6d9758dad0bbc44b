import { expect } from 'chai';
import { PickClass } from 'declared-fields';
import { byId, mapOf, oneOf, recordOf, toPlain } from 'declared-fields/serialize';
import { z } from 'zod';
import { make, model, rowOf } from '../../support/classes.js';
import { expectError } from '../../support/errors.js';

const User = model(class User {}, {
  id: { type: Number, id: true },
  passWord: { type: String, encode: false },
});
const Loose = model(class Loose {}, { value: Object });
const holding = (type, value, settings) => make(model(class Holder {}, { value: type }, settings), { value });

describe('a row in a typed field, written as a class whose field is Object', () => {
  it('is guarded by byId as by the class', () => {
    const row = { id: 1, passWord: 'hush' };
    expect(toPlain(holding(byId(User), row), { as: Loose })).to.eql({ value: { id: 1 } });
    expect(toPlain(holding([byId(User)], [rowOf(row)]), { as: Loose })).to.eql({ value: [{ id: 1 }] });
  });

  it('is guarded also as a Map, or as an instance of a class that hides nothing', () => {
    const values = { id: 1, passWord: 'hush' };
    const Entity = model(class {}, { id: { wireName: 'key' }, passWord: {} });
    const written = [holding(User, new Map(Object.entries(values))), holding(User, make(Entity, values))];
    expect(toPlain(written, { as: [Loose] })).to.eql([{ value: { id: 1 } }, { value: { key: 1 } }]);
  });

  it('loses a hidden value under its wire name, under any naming and behind a prefix', () => {
    const Account = model(class {}, {
      pin: { encode: false, wireName: 'p' },
      by: { type: User, flatten: 'by_' },
    });
    const written = [
      holding(User, { id: 1, pass_word: 'hush' }),
      holding(Account, rowOf({ p: 'hush', by_id: 1, by_pass_word: 'hush' })),
    ];
    expect(toPlain(written, { as: [Loose] })).to.eql([{ value: { id: 1 } }, { value: { by_id: 1 } }]);
  });
});

describe('a field whose type is a Standard Schema', () => {
  const Home = z.object({ city: z.string() });
  const [held, shown] = [{ city: 'Oslo', doorCode: 'hush' }, { city: 'Oslo' }];
  const Tree = z.object({
    home: Home,
    get kids() {
      return z.array(Tree);
    },
  });
  const Pay = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('cash') }),
    z.object({ kind: z.literal('card'), number: z.string() }),
  ]);
  const cases = {
    'an object': [Home, held, shown],
    'a row': [Home, rowOf(held), shown],
    'a list of nullable objects': [z.array(Home.nullable()), [held, null], [shown, null]],
    'a record and a tuple': [z.record(z.string(), z.tuple([Home])), { a: [held] }, { a: [shown] }],
    'a recursive object': [
      Tree,
      { home: held, kids: [{ home: held, kids: [], pin: 1 }] },
      { home: shown, kids: [{ home: shown, kids: [] }] },
    ],
    'a union, by its tag': [
      z.array(Pay),
      [
        { kind: 'cash', number: 'hush' },
        { kind: 'card', number: '1', cvc: 'hush' },
      ],
      [{ kind: 'cash' }, { kind: 'card', number: '1' }],
    ],
    'an intersection': [Home.and(z.object({ zip: z.number() })), { ...held, zip: 1 }, { ...shown, zip: 1 }],
    'an object with a date': [
      Home.extend({ at: z.date() }),
      { ...held, at: new Date(0) },
      { ...shown, at: '1970-01-01T00:00:00.000Z' },
    ],
    'a loose object, which allows them': [z.looseObject({ city: z.string() }), held, held],
    'a union with an open choice, which allows them': [
      z.union([Home, z.record(z.string(), z.string())]),
      held,
      held,
    ],
  };
  for (const [name, [schema, value, written]] of Object.entries(cases)) {
    it(`writes only the keys that its output allows: ${name}`, () => {
      expect(toPlain(holding(schema, value))).to.eql({ value: written });
    });
  }

  it('guards its value when that is written as another class', () => {
    expect(toPlain([holding(Home, held), holding([Home], [held])], { as: [Loose] })).to.eql([
      { value: shown },
      { value: [shown] },
    ]);
  });
});

describe('unparsed text in the place of an object', () => {
  const json = '{"id":1,"pass_word":"hush"}';
  const Team = model(class {}, { lead: User });
  const types = {
    'a class': User,
    'a list': [User],
    'a oneOf': oneOf('kind', { user: User }),
    'a reference': byId(User),
    'a class around it': Team,
    'a flattened class': { type: User, flatten: true },
  };
  for (const [name, type] of Object.entries(types)) {
    it(`is neither written nor quoted: ${name}`, () => {
      for (const holder of [holding(type, json), holding(type, json, {}), holding(type, 'password=hush', {})])
        expect(expectError(() => toPlain(holder), 'ENCODE', 'Holder.value').message).not.to.include('hush');
    });
  }

  it('is still written by a plain class if it names nothing hidden', () => {
    expect(toPlain([holding(User, '{"id":1}'), holding(User, 'u-1')])).to.eql([
      { value: '{"id":1}' },
      { value: 'u-1' },
    ]);
  });
});

describe('a row that has the keys of plain data', () => {
  const Address = model(class {}, {
    city: String,
    zipCode: { type: String, wireName: 'zip' },
    doorCode: { encode: false },
  });
  const Parcel = model(class {}, { id: Number, to: { type: Address, flatten: 'to_' } });
  const flat = { id: 1, to_city: 'Oslo', to_zip: '0150' };

  it('is written as a class that flattens them', () => {
    const Entity = model(class {}, { id: {}, to_city: {}, to_zip: {} });
    const rows = [rowOf({ ...flat, to_doorCode: 'hush' }), flat, make(Entity, flat)];
    expect(toPlain(rows, { as: [Parcel] })).to.eql([flat, flat, flat]);
    expect(toPlain({ id: 1, to_city: null, to_zip: null }, { as: Parcel })).to.eql({ id: 1 });
  });

  it('gives a flattened class nothing that is hidden under the same key', () => {
    const Entity = model(class {}, { to_city: { encode: false } });
    const Bare = model(class {}, {
      city: { encode: false, wireName: 'c' },
      at: { type: Address, flatten: true },
    });
    expect([
      toPlain(make(Entity, { to_city: 'hush' }), { as: Parcel }),
      toPlain({ city: 'hush' }, { as: Bare }),
    ]).to.eql([{}, {}]);
  });

  it('is read by wire name at any depth of what its toJSON gives, also in a oneOf', () => {
    const Letter = model(class {}, { to: Address, via: oneOf('kind', { post: Address }) });
    const json = { to: { zip: '1' }, via: { kind: 'post', zip: '2' } };
    expect(toPlain([rowOf(json), { to: rowOf(json.to), via: rowOf(json.via) }], { as: [Letter] })).to.eql([
      json,
      json,
    ]);
  });
});

describe('a derived class that is left without fields', () => {
  it('writes anything as an empty object', () => {
    expect(toPlain(make(User, { id: 1 }), { as: PickClass(User, []) })).to.eql({});
  });
});

describe("one object in the place of a record or a map of a schema's objects", () => {
  const element = z.object({ n: z.number() }).nullable();
  const one = { n: 1, code: 'hush' };
  const Loose = model(class Loose {}, { value: Object });

  for (const [name, type, hold] of [
    ['record', recordOf(element), (object) => object],
    ['map', mapOf(element), (object) => new Map(Object.entries(object))],
  ]) {
    it(`does not have its keys written as the entries of a ${name}`, () => {
      const Holder = model(class Holder {}, { value: type });
      const holder = make(Holder, { value: hold(one) });
      expect(expectError(() => toPlain(holder), 'ENCODE').message).to.include('looks like one element');
      expect(JSON.stringify(toPlain(holder, { as: Loose }))).not.to.include('hush');
      expect(toPlain(make(Holder, { value: hold({ a: one, b: null }) }))).to.eql({
        value: { a: { n: 1 }, b: null },
      });
    });
  }

  it('is not mistaken where the schema also gives text', () => {
    const Holder = model(class Holder {}, {
      value: recordOf(z.union([element, z.number().transform(String)])),
    });
    expect(toPlain(make(Holder, { value: { a: '1' } }))).to.eql({ value: { a: '1' } });
  });
});

describe("an object's entries in the place of a class, or of a record of it", () => {
  const Note = model(class Note {}, { n: Number, memo: { type: String, groups: ['staff'] } });

  it('do not give away a field whose group is not named', () => {
    const row = { n: 1, memo: 'hush' };
    for (const [type, value] of [
      [Note, new Map(Object.entries(row))],
      [recordOf(Note), row],
    ]) {
      const Holder = model(class Holder {}, { value: type });
      expect(expectError(() => toPlain(make(Holder, { value })), 'ENCODE').message).not.to.include('hush');
    }
  });

  it('are told from a row that stands under the name of such a field', () => {
    const Holder = model(class Holder {}, { value: recordOf(Note) });
    expect(toPlain(make(Holder, { value: { memo: { n: 1, memo: 'hush' } } }))).to.eql({
      value: { memo: { n: 1 } },
    });
  });
});
