import { expect } from 'chai';
import {
  Exclude,
  Expose,
  instanceToInstance,
  instanceToPlain,
  plainToInstance,
  Type,
} from 'class-transformer';
import { Field } from 'declared-fields';
import { Transformable } from 'declared-fields/class-transformer';
import { DataClass } from 'declared-fields/serialize';
import { expectError } from '../../support/errors.js';

function held(value, type, options?) {
  class Holder {
    value = value;
  }
  Type(() => type, options)(Holder.prototype, 'value');
  return instanceToPlain(new Holder()).value;
}

describe('a @Transformable instance in a holder that has not moved', () => {
  class Base {
    id = 1;
  }
  @Transformable
  class User extends Base {
    @Field(String, { wireName: 'user_name' }) name = 'Ada';
    @Field(String, { encode: false }) password = 'hush';
    @Field(Number, { groups: ['admin'] }) level = 1;
  }
  const plain = { user_name: 'Ada' };

  it('is written by its fields inside a Map', () => {
    const users = new Map([
      ['one', new User()],
      ['list', [new User()]],
      ['map', new Map([['a', new User()]])],
    ]);
    expect(instanceToPlain({ users })).to.eql({ users: { one: plain, list: [plain], map: { a: plain } } });
    expect(instanceToPlain({ users }, { groups: ['admin'] }).users.one).to.eql({ ...plain, level: 1 });
  });

  it('is written by its fields under the @Type of any class above it', () => {
    class Unmarked extends User {}
    @Transformable
    class Admin extends Unmarked {}
    for (const type of [Object, Base, User, Unmarked]) {
      expect(held([new Admin(), new Unmarked()], type)).to.eql([plain, plain]);
      expect(held(new Map([['a', new Admin()]]), type)).to.eql({ a: plain });
    }
  });

  it('leaves other objects of those classes to class-transformer', () => {
    const map = new Map([
      ['a', new Base()],
      ['propertyIsEnumerable', { b: 1 }],
    ]);
    expect(instanceToPlain({ map })).to.eql({ map: { a: { id: 1 }, propertyIsEnumerable: { b: 1 } } });
    expect([held(new Base(), Base), held({ a: 1 }, Object)]).to.eql([{ id: 1 }, { a: 1 }]);
    expect({ ...instanceToInstance(plainToInstance(Base, { id: 2 })) }).to.eql({ id: 2 });
    expect(instanceToPlain(new Base(), { ignoreDecorators: true, excludeExtraneousValues: true })).to.eql({});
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
    expect(held(new Full(), Summary)).to.eql({ id: 1 });
  });

  it('works if a base class is marked after its subclass', () => {
    class Root {
      @Field(Number, { groups: ['admin'] }) id = 0;
    }
    class Middle extends Root {}
    const Leaf = Transformable(class extends Middle {});
    Transformable(Root);
    for (const Model of [Root, Leaf])
      expect(plainToInstance(Model, { id: 1 }, { exposeDefaultValues: true, groups: ['admin'] }).id).to.equal(
        1,
      );
    expectError(() => plainToInstance(Middle, {}), 'BAD_DECLARATION', 'Middle', '@Transformable');
  });

  it('is copied property by property under the @Type of an unrelated class, unless that is marked', () => {
    class Card {
      @Field(String) name = '';
    }
    expect(held(new User(), Card)).to.include({ password: 'hush' });
    expect(held(new User(), Transformable(Card))).to.eql(plain);
  });

  it('gets no tag from a discriminator, unless the tag is exposed or its own', () => {
    @Transformable
    class Exposing extends User {}
    Expose()(Exposing.prototype, 'kind');
    @DataClass({ tagKey: 'kind' })
    class Pet {}
    @Transformable
    @DataClass({ tag: 'dog' })
    class Dog extends Pet {}
    const subTypes = Object.entries({ user: User, exposing: Exposing, dog: Dog }).map(([name, value]) => ({
      name,
      value,
    }));
    expect(
      held([new User(), new Exposing(), new Dog()], Object, {
        discriminator: { property: 'kind', subTypes },
      }),
    ).to.eql([plain, { ...plain, kind: 'exposing' }, { kind: 'dog' }]);
  });
});
