import { expect } from 'chai';
import { defineAnnotation, defineFields, fields, getFields, getItemId, itemsOf } from 'declared-fields';
import { expectError, names } from '../support/errors.js';

describe('defineFields in plain JavaScript', () => {
  it('declares types, ids, annotations and static items, and returns the class', () => {
    const Column = defineAnnotation('Column', { required: true });
    class User {
      static admin = new User();
      static guest = {};
      id = 7;
    }
    const definitions = { id: { type: Number, id: true }, email: { annotations: [Column({ length: 20 })] } };
    expect(defineFields(User, definitions)).to.equal(User);
    defineFields(User, { admin: { id: true }, guest: { id: 0 } }, { static: true });
    expect(names(getFields(User))).to.eql(['id', 'email', 'admin', 'guest']);
    expect(fields(User).email.getAnnotation(Column)).to.eql({ length: 20 });
    expect(fields(User).email.options).to.eql({ required: true });
    expect(getItemId(new User())).to.equal(7);
    expect([itemsOf(User).getById(7), itemsOf(User).getById(0)]).to.have.ordered.members([
      User.admin,
      User.guest,
    ]);
  });

  it('serves constructor functions, and late types that a build for ES5 has made', () => {
    function Address() {}
    function Person() {}
    defineFields(Person, {
      home: { type: Address },
      work: {
        type: function () {
          return Address;
        },
      },
    });
    expect(getFields(new Person()).map((field) => field.type)).to.eql([Address, Address]);
  });

  it('declares all or none', () => {
    class User {
      save() {}
    }
    const refuse = (definitions, ...texts) =>
      expectError(() => defineFields(User, { fine: {}, ...definitions }), 'BAD_DECLARATION', ...texts);
    refuse({ age: { requierd: true } }, 'User.age', 'Did you mean "required"?');
    refuse({ age: Number }, 'User.age', '{ type: String }');
    refuse({ age: { annotations: [defineAnnotation('Column')] } }, 'User.age', 'Call each');
    refuse({ save: {} }, 'User.save is a method');
    refuse({ a: { id: true }, b: { id: true } }, 'User.a and User.b');
    expect(getFields(User)).to.eql([]);
  });

  it('refuses what is not a class', () => {
    for (const target of [null, {}, () => {}, Object])
      expectError(() => defineFields(target, {}), 'BAD_TARGET');
  });
});
