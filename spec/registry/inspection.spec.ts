import { expect, util } from 'chai';
import { defineAnnotation, defineFields, Field, PickClass } from 'declared-fields';
import { DataClass, defineDataClass } from 'declared-fields/serialize';
import { format, inspect } from 'node:util';

describe('console.log of a data class', () => {
  class Key {
    @Field(String, { encode: false }) token = 'hush';
  }
  @DataClass
  class User {
    @Field(String) email = 'a';
    @Field(String, { encode: false }) password = 'hush';
  }
  const userWith = (values) => Object.assign(new User(), values);
  const line = (value, options?) => inspect(value, { breakLength: Infinity, compact: true, ...options });

  it('masks a hidden field that has a value, and changes nothing', () => {
    const user = Object.freeze(new User());
    expect(format(user)).to.equal("User { email: 'a', password: '(hidden)' }");
    expect([user.password, format(userWith({ password: undefined }))]).to.eql([
      'hush',
      "User { email: 'a', password: undefined }",
    ]);
    expect(format('%o %O %s', user, [user], user)).not.to.include('hush');
  });

  it('masks it in subclasses and derived classes, and after a late declaration', () => {
    class Admin extends User {
      pin = 'hush';
    }
    line(new Admin());
    defineFields(Admin, { pin: { encode: false } });
    expect(line(new Admin())).to.equal("Admin { email: 'a', password: '(hidden)', pin: '(hidden)' }");
    expect(line(new (PickClass(User, ['password']))())).to.equal("PickUser { password: '(hidden)' }");
  });

  it('masks the plain classes that it holds, down to any depth that is shown', () => {
    const held = [new Key(), [new Key()], new Set([new Key()]), new Map([[new Key(), { key: new Key() }]])];
    for (const depth of [0, 1, 2, 3, 4, null])
      expect(line(userWith({ held }), { depth })).not.to.include('hush');
    expect(line(userWith({ held }), { depth: null }).match(/Key { token: '\(hidden\)' }/g)).to.have.length(5);
  });

  it("shows everything else in Node's own way, cycles included", () => {
    const Column = defineAnnotation('Column', { exposes: false });
    @DataClass
    class Open {
      @Column() unexposed = 1;
      @Field(Object) held: unknown;
    }
    const open = new Open();
    open.held = [
      open,
      new Date(0),
      /a/,
      new Map([[1, new Set([open])]]),
      new Array(2),
      Object.create(null),
      { a: { b: {} } },
    ];
    for (const depth of [0, 1, 2, null])
      expect(inspect(open, { depth })).to.equal(inspect(open, { depth, customInspect: false }));
  });

  it('lets chai show a cycle too', () => {
    @DataClass
    class Ring {
      @Field(Object) next: unknown = this;
    }
    expect(util.inspect(new Ring())).to.equal('Ring{ next: Ring[Circular] }');
  });

  it('masks a getter that it is asked to run', () => {
    const user = Object.defineProperty(new User(), 'password', { get: () => 'hush', enumerable: true });
    expect(line(user, { getters: true })).to.include("password: [Getter: '(hidden)']");
  });

  it("keeps a class's own way of being shown, and a base class's if there is nothing to hide", () => {
    class Model {
      [inspect.custom]() {
        return { ...this };
      }
    }
    @DataClass
    class Account extends Model {
      @Field(String, { encode: false }) password = 'hush';
    }
    @DataClass
    class Note extends Model {
      @Field(String) text = 'a';
    }
    const Own = defineDataClass(
      class extends User {
        [inspect.custom]() {
          return 'own';
        }
      },
    );
    expect([new Account(), new Note(), new Own()].map((each) => line(each))).to.eql([
      "Account { password: '(hidden)' }",
      "{ text: 'a' }",
      'own',
    ]);
  });
});
