import { expect } from 'chai';
import {
  Field,
  fields,
  findField,
  findFieldsByValue,
  formatFields,
  getDeclaredField,
  getDeclaredFields,
  getField,
  getFieldName,
  getFields,
  getFieldValue,
  getHierarchy,
  getSuperclass,
  ItemId,
  setFieldValue,
  staticFields,
} from 'declared-fields';
import { expectError, names } from '../support/errors.js';

abstract class Entity {
  @ItemId(Number) id = 1;
  @Field(String) static table = 'entities';
}
class User extends Entity {
  @Field(String) email = 'ada@example.com';
  @Field([String]) tags = ['a'];
  @Field(String, { encode: false }) hash = 'secret';
  @Field(String) get domain() {
    return this.email.split('@')[1];
  }
  undeclared = 'hidden';
}

describe('lists and hierarchy', () => {
  it('answer alike for a class and an instance', () => {
    expect(getFields(new User())).to.equal(getFields(User));
    expect(names(getDeclaredFields(Entity))).to.eql(['id', 'table']);
    expect(getHierarchy(new User())).to.eql([User, Entity]);
    expect([getSuperclass(User), getSuperclass(Entity)]).to.eql([Entity, undefined]);
  });

  it('filter by side and by type', () => {
    expect(names(getFields(User, { static: true }))).to.eql(['table']);
    expect(names(getFields(User, { type: String, static: false }))).to.eql(['email', 'hash', 'domain']);
    expect(names(getDeclaredFields(User, { type: [String] }))).to.eql(['tags']);
    expectError(() => getFields(User, { isStatic: true }), 'BAD_TARGET', 'User');
  });

  it('find nothing in plain objects', () => {
    for (const target of [{}, Object.create(null), { constructor: User }]) {
      expect([getFields(target), getHierarchy(target)]).to.eql([[], []]);
    }
  });

  it('never build an instance', () => {
    class Explosive {
      @Field() a = 1;
      private constructor() {
        throw new Error('built');
      }
    }
    expect(formatFields(Explosive)).to.include('Explosive');
  });

  it('refuse what is neither a class nor an instance', () => {
    for (const target of [null, undefined, 3, 'User', () => {}]) {
      for (const call of [
        getFields,
        getDeclaredFields,
        getHierarchy,
        fields,
        formatFields,
        findField,
        getFieldName,
      ]) {
        expectError(() => call(target), 'BAD_TARGET');
      }
    }
  });
});

describe('finding one field', () => {
  it('gives the same object by every route', () => {
    const routes = [
      getField(new User(), 'id'),
      getDeclaredField(Entity, 'id'),
      fields(User).id,
      getFields(User)[0],
    ];
    expect(new Set(routes).size).to.equal(1);
  });

  it('suggests a name, and explains an inherited one', () => {
    expectError(
      () => getField(User, 'emial'),
      'NO_SUCH_FIELD',
      'User has no field "emial". Did you mean "email"?',
    );
    expectError(() => getDeclaredField(User, 'id'), 'NO_SUCH_FIELD', 'Entity.id', 'Use getField');
    for (const name of ['undeclared', 'constructor', '__proto__'])
      expect(findField(User, name)).to.equal(undefined);
  });

  it('ignores case on request, where an exact match wins', () => {
    class Link {
      @Field() url = '';
      @Field() URL = '';
    }
    expect(findField(User, 'EMAIL')).to.equal(undefined);
    expect(findField(User, 'EMAIL', { ignoreCase: true }).name).to.equal('email');
    expect(getField(Link, 'URL', { ignoreCase: true }).name).to.equal('URL');
    expectError(() => findField(Link, 'Url', { ignoreCase: true }), 'AMBIGUOUS', 'Link.url or Link.URL');
  });

  it('offers typed refs that can be enumerated and awaited', async () => {
    expect(Object.keys(fields(User))).to.eql(['id', 'email', 'tags', 'hash', 'domain']);
    expect((await Promise.resolve(fields(User))).email.name).to.equal('email');
    expect(staticFields(User).table.get()).to.equal('entities');
    expectError(() => fields(User).undeclared, 'NO_SUCH_FIELD', 'User', '@Field');
    expectError(() => staticFields(User).email, 'NO_SUCH_FIELD', 'static field');
  });
});

describe('values', () => {
  it('are read and written by name, for declared fields only', () => {
    const user = new User();
    setFieldValue(user, 'email', 'a@b.c');
    expect([getFieldValue(user, 'domain'), getFieldValue(user, 'table')]).to.eql(['b.c', 'entities']);
    expectError(() => setFieldValue(user, 'undeclared', 1), 'NO_SUCH_FIELD');
    expectError(() => setFieldValue(user, 'domain', 'x'), 'NOT_WRITABLE', 'User.domain');
    expectError(() => setFieldValue(Object.freeze(user), 'email', 'x'), 'NOT_WRITABLE');
    expectError(() => getFieldValue(User, 'email'), 'BAD_TARGET', 'User.email');
    expectError(() => fields(User).email.get(null), 'BAD_TARGET');
  });

  it('of static fields live in the declaring class', () => {
    class Base {
      @Field() size = 'instance';
      @Field() static size = 'static';
    }
    class Child extends Base {}
    setFieldValue(Child, 'size', 'changed');
    expect([Base.size, Object.hasOwn(Child, 'size'), getFieldValue(new Child(), 'size')]).to.eql([
      'changed',
      false,
      'instance',
    ]);
  });

  it('lead back to the field that holds them', () => {
    const user = new User();
    expect(getFieldName(user, user.tags)).to.equal('tags');
    expect([getFieldName(user, 'entities'), getFieldName(User, 'entities')]).to.eql(['table', 'table']);
    expectError(() => getFieldName(user, ['a']), 'NO_SUCH_FIELD', 'User');
    user.id = NaN;
    expect(getFieldName(user, NaN)).to.equal('id');
    user.email = 'secret';
    expect(names(findFieldsByValue(user, 'secret'))).to.eql(['email', 'hash']);
    const { message } = expectError(
      () => getFieldName(user, 'secret'),
      'AMBIGUOUS',
      'User.email and User.hash',
    );
    expect(message).not.to.include('secret');
  });

  it('are shown in a table, except for secrets', () => {
    expect(formatFields(new User()).split('\n')).to.eql([
      'name    type      declared by  flags      value',
      '------  --------  -----------  ---------  -----------------',
      'id      Number    Entity       id         1',
      'email   String    User                    "ada@example.com"',
      'tags    [String]  User                    [1 item]',
      'hash    String    User         no encode  (hidden)',
      'domain  String    User         read-only  "example.com"',
      'table   String    Entity       static     "entities"',
    ]);
  });
});
