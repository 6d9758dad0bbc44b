import { expect } from 'chai';
import { PartialClass } from 'declared-fields';
import { jsonSchemaOf, nullable, outputSchemaOf, toPlain } from 'declared-fields/serialize';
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
