import { expect } from 'chai';
import { classToPlainFromExist, Exclude, Expose, Type } from 'class-transformer';
import { Field } from 'declared-fields';
import { Transformable } from 'declared-fields/class-transformer';

function heldInto(value, type, target) {
  class Holder {
    value = value;
  }
  Type(() => type)(Holder.prototype, 'value');
  return classToPlainFromExist(new Holder(), { value: target }).value;
}

describe('classToPlainFromExist on a @Transformable class', () => {
  class Base {
    note = 'source';
  }
  @Transformable
  class User extends Base {
    @Field(Number) id: number | undefined = undefined;
    @Field(String, { wireName: 'user_name' }) name = 'Ada';
    @Field(String, { encode: false }) password = 'hush';
    @Field(Number, { groups: ['admin'] }) level = 1;
  }
  class Unmarked extends User {}
  @Transformable
  class Admin extends Unmarked {}
  const target = () => ({ id: 1, age: 27, name: 'own', password: 'own', level: 9, user_name: 'old' });
  const merged = { ...target(), user_name: 'Ada' };

  for (const options of [{}, { exposeUnsetFields: false }, { excludePrefixes: ['_'] }, { version: 1 }]) {
    it(`changes only the keys that it writes, with ${JSON.stringify(options)}`, () => {
      for (const Model of [User, Unmarked, Admin])
        expect(classToPlainFromExist(new Model(), target(), options), Model.name).to.eql(merged);
      expect(classToPlainFromExist([new User()], [target()], options)).to.eql([merged]);
    });
  }

  it('keeps a key that the source has undeclared, and the order of the keys', () => {
    const result = classToPlainFromExist(new User(), { note: 'own', ...target() });
    expect(Object.entries(result)).to.eql(Object.entries({ note: 'own', ...merged }));
  });

  it('keeps them for an instance or a row under a @Type', () => {
    for (const value of [new User(), new Admin(), { ...new User() }])
      expect(heldInto(value, User, target())).to.eql(merged);
    expect(heldInto(new Admin(), Unmarked, target())).to.eql(merged);
  });

  it('leaves no hidden value there, whichever class the source is taken for', () => {
    for (const type of [Object, Base, User, Unmarked, Admin])
      expect(heldInto(new Admin(), type, { age: 27 }), type.name).to.eql({ age: 27, user_name: 'Ada' });
  });

  it("keeps to a base class's own allow-list", () => {
    class Summary {
      id = 1;
    }
    Exclude()(Summary);
    Expose()(Summary.prototype, 'id');
    @Transformable
    class Full extends Summary {
      @Field(Number) salary = 1;
    }
    expect(heldInto(new Full(), Summary, { salary: 0 })).to.eql({ id: 1, salary: 0 });
  });
});
