import { expect } from 'chai';
import {
  Exclude,
  Expose,
  instanceToInstance,
  instanceToPlain,
  plainToInstance,
  Transform,
  Type,
} from 'class-transformer';
import { defineFields, Enum, Field, ItemId } from 'declared-fields';
import { Transformable } from 'declared-fields/class-transformer';
import { fromPlain, mapOf, oneOf, setOf, toPlain } from 'declared-fields/serialize';
import { expectError, issuesOf } from '../../support/errors.js';

/** Fresh classes, so that every test makes their very first call. */
function models() {
  class Plan extends Enum {
    @ItemId(0) static FREE = new Plan();
    @ItemId(1) static PAID = new Plan();
  }
  class Card {
    @Field(String) number = '';
  }
  @Transformable
  class User {
    @Field(String, { wireName: 'user_name', aliases: ['login'] }) name = '';
    @Field(String, { encode: false }) hash = 'secret';
    @Field(String, { wireName: 'user_role', decode: false }) role = 'user';
    @Field(String, { wireName: 'admin_note', groups: ['admin'] }) note = 'none';
    @Field(Number) retries = 3;
    @Field(Date) born?: Date;
    @Field(Plan) plan = Plan.FREE;
    @Field(setOf(String)) tags = new Set();
    @Field(mapOf(Card)) cards = new Map();
    @Field(oneOf('kind', { card: Card })) payment?: unknown;
    @Field(String) get initial() {
      return this.name.slice(0, 1);
    }
    undeclared = 'hidden';
  }
  @Transformable
  class Admin extends User {
    @Field({ wireName: 'admin_name' }) name = '';
    @Field(String, { encode: false }) key = 'secret';
  }
  return { User, Admin };
}

const input = () => ({
  user_name: 'Ada',
  admin_name: 'Root',
  hash: 'h',
  user_role: 'admin',
  role: 'admin',
  admin_note: 'a',
  note: 'b',
  undeclared: 'x',
  born: '1815-12-10',
  plan: 1,
  tags: ['a'],
  payment: { kind: 'card', number: '1' },
  initial: 'Z',
  cards: Object.fromEntries(['size', 'get', 'constructor', '__proto__'].map((key) => [key, { number: key }])),
});

describe('@Transformable', () => {
  for (const name of ['User', 'Admin']) {
    for (const groups of [undefined, ['admin']]) {
      it(`makes class-transformer agree with fromPlain and toPlain on ${name}, with groups ${groups}`, () => {
        const Model = models()[name];
        const instance = plainToInstance(Model, input(), { groups });
        expect(instance)
          .to.be.instanceOf(Model)
          .and.eql(fromPlain(Model, input(), { groups }));
        expect(JSON.stringify(instanceToPlain(instance, { groups }))).to.equal(
          JSON.stringify(toPlain(instance, { groups })),
        );
        expect(Object.keys(instanceToPlain(new Model()))).to.eql(Object.keys(toPlain(new Model())));
      });
    }
  }

  it('holds groups and decode: false on renamed fields', () => {
    expect(plainToInstance(models().User, input())).to.include({
      role: 'user',
      note: 'none',
      undeclared: 'hidden',
    });
  });

  it('keeps defaults, sets, and map keys such as size', () => {
    const user = plainToInstance(models().User, input());
    expect([user.retries, user.tags, [...user.cards.keys()]]).to.eql([
      3,
      new Set(['a']),
      ['size', 'get', 'constructor', '__proto__'],
    ]);
  });

  it("hides a subclass's secret behind Type(() => Base), marked or not, and a spread copy's", () => {
    const { User, Admin } = models();
    class Unmarked extends User {
      @Field(String, { encode: false }) pin = 'secret';
    }
    class Page {
      users = [new Admin(), new Unmarked(), { ...new User() }];
    }
    Type(() => User)(Page.prototype, 'users');
    const plain = instanceToPlain(new Page());
    expect(plain.users.slice(0, 2)).to.eql([toPlain(new Admin()), toPlain(new Unmarked())]);
    expect(JSON.stringify([plain, instanceToPlain({ rows: [new Admin()] })])).not.to.match(/secret|hidden/);
    expectError(() => plainToInstance(Unmarked, {}), 'BAD_DECLARATION', 'Unmarked', '@Transformable');
  });

  it("is not disturbed by class-transformer's options", () => {
    const { User } = models();
    const all = [
      { exposeDefaultValues: true },
      { exposeUnsetFields: false },
      { excludeExtraneousValues: true },
      { enableCircularCheck: true },
      { strategy: 'exposeAll' },
      { strategy: 'excludeAll' },
      { version: 2 },
    ];
    for (const options of all.map((each) => ({ ...each, groups: ['admin'] }))) {
      const user = plainToInstance(User, input(), options);
      expect(user).to.eql(fromPlain(User, input(), { groups: ['admin'] }));
      expect(JSON.stringify(instanceToPlain(user, options))).to.equal(
        JSON.stringify(toPlain(user, { groups: ['admin'] })),
      );
    }
    expect(plainToInstance(User, { retries: '7' }, { enableImplicitConversion: true }).retries).to.equal(7);
  });

  it('throws what fromPlain throws, and refuses to copy', () => {
    const { User } = models();
    expect(issuesOf(() => plainToInstance(User, [{ retries: 'x' }]))).to.eql([
      'retries: expected a number, got "x"',
    ]);
    expectError(() => instanceToInstance(new User()), 'BAD_TARGET', 'clone');
  });

  it('works as a call, twice over, and sees later declarations', () => {
    const Late = Transformable(
      Transformable(
        class Late {
          a = 1;
        },
      ),
    );
    defineFields(Late, { a: { type: Number } });
    expect(instanceToPlain(plainToInstance(Late, { a: 2 }))).to.eql({ a: 2 });
  });

  it('leaves undeclared properties with @Expose to class-transformer', () => {
    class Old {
      street = '';
    }
    @Transformable
    class Half {
      @Field(String) name = '';
    }
    for (const decorator of [Expose(), Type(() => Old)]) decorator(Half.prototype, 'old');
    for (const decorator of [Expose(), Transform(({ value }) => value.trim())])
      decorator(Half.prototype, 'code');
    const half = plainToInstance(Half, { name: 'a', old: { street: 's' }, code: ' c ', other: 1 });
    expect(half.old).to.be.instanceOf(Old);
    expect(instanceToPlain(half)).to.eql({ name: 'a', old: { street: 's' }, code: 'c' });
  });

  it('refuses a declared field that also has @Expose or @Exclude', () => {
    for (const decorator of [
      Exclude(),
      Exclude({ toPlainOnly: true }),
      Exclude({ toClassOnly: true }),
      Expose({ groups: ['a'] }),
    ]) {
      @Transformable
      class Both {
        @Field(String) password = '';
      }
      decorator(Both.prototype, 'password');
      expectError(() => instanceToPlain(new Both()), 'BAD_DECLARATION', 'Both.password', 'encode: false');
      expectError(() => plainToInstance(Both, {}), 'BAD_DECLARATION', 'Both.password');
    }
  });
});
