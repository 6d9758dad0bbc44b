import { expect } from 'chai';
import { defineItems, Enum, PartialClass } from 'declared-fields';
import { jsonSchemaOf, nullable, oneOf, outputSchemaOf, recordOf, toPlain } from 'declared-fields/serialize';
import { z } from 'zod';
import { make, model } from '../../support/classes.js';
import { expectError } from '../../support/errors.js';

describe('output that is complete', () => {
  const complete = true;
  const Address = model(class Address {}, { city: { type: String, required: true }, zip: String });
  const User = model(
    class User {},
    {
      id: { type: Number, decode: false },
      bio: nullable(String),
      nick: { type: String, required: false },
      tag: z.string().optional(),
      state: z.string().default('new'),
      home: { type: Address, flatten: true },
      password: { type: String, encode: false },
      note: { type: String, groups: ['admin'] },
    },
    {},
  );
  const row = { id: 1, bio: null, state: 'new', home: { city: 'Oslo' } };
  const required = (type, options) => jsonSchemaOf(type, { side: 'output', complete, ...options }).required;

  it('may lack what is optional, hidden, or in a group that is not named', () => {
    expect(toPlain(row, { as: User, complete })).to.eql({ id: 1, bio: null, state: 'new', city: 'Oslo' });
    expect(required(User)).to.eql(['id', 'bio', 'state', 'city']);
    expect(required(User, { groups: ['admin'] })).to.include('note');
  });

  it('is ENCODE without any other value, from a row and from an instance', () => {
    const lacking = {
      'User.id': { id: undefined },
      'User.bio': { bio: undefined },
      'User.state': { state: undefined },
      'User.home': { home: undefined },
      'Address.city': { home: { city: null } },
    };
    for (const [label, change] of Object.entries(lacking)) {
      expectError(
        () => toPlain({ ...row, ...change }, { as: User, complete }),
        'ENCODE',
        label,
        'must be complete',
      );
      expectError(() => toPlain(make(User, { ...row, ...change }), { complete }), 'ENCODE', label);
      expect(toPlain({ ...row, ...change }, { as: User })).to.be.an('object');
    }
    expectError(() => toPlain(row, { as: User, complete, groups: ['admin'] }), 'ENCODE', 'User.note');
    expectError(() => toPlain([new Address()], { complete }), 'ENCODE', 'Address.city');
  });

  it('has null for a schema only where its output may', () => {
    const write = (type, value) =>
      toPlain({ value }, { as: model(class Box {}, { value: type }), complete }).value;
    for (const schema of [z.string(), z.string().optional(), z.union([z.number(), z.object({})])]) {
      expectError(() => write(schema, null), 'ENCODE', 'Box.value', 'must not be null');
      expectError(() => write([schema], [null]), 'ENCODE', 'value[0]', 'must not be null');
      expectError(() => toPlain(null, { as: schema, complete }), 'ENCODE', 'must not be null');
      expect(toPlain([null], { as: [schema] })).to.eql([null]);
    }
    for (const type of [z.string().nullable(), nullable(z.string()), z.any(), z.string().or(z.any())])
      expect([write(type, null), write([type], [null])]).to.eql([null, [null]]);
  });

  it('has no null in a partial class where the source requires a value', () => {
    const write = (values) => toPlain(make(PartialClass(Address), values), { complete });
    expectError(() => write({ city: null }), 'ENCODE', 'city', 'must not be null');
    expect(write({ zip: null })).to.eql({ zip: null });
    const { issues } = outputSchemaOf(PartialClass(User), { complete })['~standard'].validate({ id: null });
    expect(issues.map(({ code }) => code)).to.eql(['type']);
  });

  it('asks of a subclass what the declared class requires, and keeps what it adds', () => {
    const heirOf = (fields) => model(class Heir extends Address {}, fields);
    const Flat = model(class Flat {}, { at: { type: Address, flatten: true, required: true } });
    const Holder = model(class Holder {}, { one: Address, any: oneOf('of', { home: Address }), flat: Flat });
    const write = (values) => toPlain(make(Holder, values), { complete });
    const lacking = [
      make(heirOf({ city: { encode: false } }), { city: 'Oslo' }),
      make(heirOf({ city: { wireName: 'town' } }), { city: 'Oslo' }),
      make(heirOf({ city: { required: false } }), {}),
      make(heirOf({ city: { required: false } }), { city: null }),
    ];
    for (const heir of lacking)
      for (const key of ['one', 'any'])
        expectError(() => write({ [key]: heir }), 'ENCODE', `${key}.city (Address.city)`, 'must be complete');
    const Bare = model(class Bare extends Flat {}, { at: { required: false } });
    expectError(() => write({ flat: new Bare() }), 'ENCODE', 'flat.city (Address.city)');

    const values = { city: 'Oslo', floor: 2 };
    const one = make(heirOf({ city: { required: false }, floor: Number }), values);
    expect(write({ one })).to.eql({ one: values });
  });

  it('has the kinds that its types name, in an ordinary class too', () => {
    const Loose = model(class Loose {}, { id: Number });
    const Page = model(class Page {}, { items: [Loose] });
    const [Size, Tone] = [class Size extends Enum {}, class Tone extends Enum {}];
    for (const owner of [Size, Tone]) defineItems(owner, [['Low', new owner()]]);
    const one = { id: 1, secret: 'hush' };
    for (const [as, value] of [
      [[Loose], { items: [one], total: 1 }],
      [[Loose], [[one], 1]],
      [[Loose], null],
      [Loose, [one]],
      [Loose, null],
      [Loose, 'text'],
      [Loose, JSON.stringify(one)],
      [Loose, new Map([['key', one]])],
      [Loose, { id: '1' }],
      [Page, { items: [JSON.stringify(one)] }],
      [recordOf(Loose), [one]],
      [String, 5],
      [Size, Tone.Low],
    ]) {
      const { message } = expectError(() => toPlain(value, { as, complete }), 'ENCODE');
      expect(message).not.to.include('hush');
    }
  });

  it('has null wherever its schema does', () => {
    const home = { city: 'Oslo', zip: null };
    expect(toPlain([home, null], { as: [Address], complete })).to.eql([home, null]);
    for (const as of [nullable(Address), Object]) expect(toPlain(null, { as, complete })).to.equal(null);
  });

  it('requires nothing of a partial class', () => {
    expect([toPlain({}, { as: PartialClass(User), complete }), required(PartialClass(User))]).to.eql([
      {},
      undefined,
    ]);
  });

  it('holds for outputSchemaOf', () => {
    const { validate, jsonSchema } = outputSchemaOf(User, { complete })['~standard'];
    const { issues } = validate({ ...row, id: undefined });
    expect(issues).to.eql([{ path: ['id'], message: 'has no value, but the output must be complete' }]);
    expect(issues[0].code).to.equal('required');
    expect(jsonSchema.output({ target: 'draft-07' }).required).to.include('id');
  });
});
