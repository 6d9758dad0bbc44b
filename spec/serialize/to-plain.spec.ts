import { expect } from 'chai';
import { defineFields, Field, ItemId } from 'declared-fields';
import { codec, oneOf, toPlain } from 'declared-fields/serialize';
import { expectError } from '../support/errors.js';

class Account {
  @ItemId(Number) id = 1;
  @Field(String, { encode: false }) hash = 'secret';
  @Field(String, { groups: ['admin', 'owner'] }) email = 'a@example.com';
  @Field(String, { transient: true }) cache = 'cached';
  @Field() static table = 'accounts';
  undeclared = 'hidden';
}
class Admin extends Account {
  @Field(Number, { encode: false }) id = 2;
  @Field() get level() {
    return 9;
  }
}
class Box {
  @Field() value?: unknown;
  @Field(Account) account?: Account;
  @Field([Account]) accounts?: Account[];
  @Field(Number) count?: number;
}
const box = (values) => Object.assign(new Box(), values);

describe('toPlain', () => {
  it('writes only declared fields, also inside plain wrappers and collections', () => {
    const account = new Account();
    expect(
      toPlain({
        page: 1,
        rows: [account],
        set: new Set([account]),
        map: new Map([['a', account]]),
        none: undefined,
      }),
    ).to.eql({
      page: 1,
      rows: [{ id: 1 }],
      set: [{ id: 1 }],
      map: { a: { id: 1 } },
    });
  });

  it('follows the run-time class', () => {
    const accounts = [new Account(), new Admin(), null];
    expect(toPlain(box({ account: new Admin(), accounts }))).to.eql({
      account: { level: 9 },
      accounts: [{ id: 1 }, { level: 9 }, null],
    });
    expect(toPlain([...accounts, { other: 1 }, 'text', undefined])).to.eql([
      { id: 1 },
      { level: 9 },
      null,
      { other: 1 },
      'text',
      null,
    ]);
  });

  it('writes a spread copy through the class of its field', () => {
    const copy = { ...new Account() };
    expect(toPlain(box({ account: copy, accounts: [copy] }))).to.eql({
      account: { id: 1 },
      accounts: [{ id: 1 }],
    });
  });

  it('writes a group only when it is named', () => {
    expect(toPlain(new Account(), { groups: ['owner'] })).to.eql({ id: 1, email: 'a@example.com' });
    expect(toPlain(new Account(), { groups: ['other'] })).to.eql({ id: 1 });
  });

  it("serves a class's toJSON, and uses that of a class without fields", () => {
    class Json extends Account {
      toJSON() {
        return toPlain(this);
      }
    }
    class Wrapper {
      toJSON() {
        return [new Account()];
      }
    }
    class Endless {
      toJSON() {
        return toPlain(this);
      }
    }
    expect(JSON.stringify({ a: new Json() })).to.equal('{"a":{"id":1}}');
    expect(toPlain([new URL('https://example.com'), new Wrapper()])).to.eql([
      'https://example.com/',
      [{ id: 1 }],
    ]);
    expectError(() => toPlain(new Endless()), 'ENCODE', 'Endless', 'declares no fields');
  });

  it('refuses what JSON cannot hold, and names the field', () => {
    const bad = [
      NaN,
      Infinity,
      () => {},
      Symbol(),
      new Date(NaN),
      /x/,
      new (class Bare {})(),
      new Map([[{}, 1]]),
      new Map([
        [1, 1],
        ['1', 2],
      ]),
    ];
    for (const value of bad) expectError(() => toPlain([box({ value })]), 'ENCODE', '[0].value (Box.value)');
    expectError(() => toPlain(box({ count: NaN })), 'ENCODE', 'Box.count', 'NaN');
  });

  it('writes a shared object twice, and refuses a cycle', () => {
    const shared = new Account();
    expect(toPlain([shared, shared])).to.eql([{ id: 1 }, { id: 1 }]);
    for (const wrap of [
      (x) => x,
      (x) => [x],
      (x) => ({ x }),
      (x) => new Set([x]),
      (x) => new Map([['x', x]]),
    ]) {
      const loop = box({});
      loop.value = wrap(loop);
      expectError(() => toPlain(loop), 'ENCODE', 'Box.value', 'cycle');
    }
  });

  it("reports a codec's exception and a class that its union lacks", () => {
    const cause = new Error('no way');
    class Odd {
      @Field(
        codec({
          encode() {
            throw cause;
          },
          decode: String,
        }),
      )
      coded?: unknown;
      @Field(oneOf('kind', { box: Box })) either?: unknown;
    }
    expect(
      expectError(() => toPlain(Object.assign(new Odd(), { coded: 1 })), 'ENCODE', 'Odd.coded', 'no way')
        .cause,
    ).to.equal(cause);
    expectError(
      () => toPlain(Object.assign(new Odd(), { either: new Account() })),
      'ENCODE',
      'Odd.either',
      'Box',
    );
  });

  it('obeys a declaration made after the class was first written', () => {
    class Inner {
      @Field(String) word = 'open';
    }
    class Outer {
      @Field(Inner) inner = new Inner();
      @Field(oneOf('kind', { inner: Inner })) either = new Inner();
    }
    expect(toPlain(new Outer()).inner).to.eql({ word: 'open' });
    defineFields(Inner, { word: { encode: false } });
    expect(toPlain(new Outer())).to.eql({ inner: {}, either: { kind: 'inner' } });
  });

  it('refuses two fields with one wire name, and misspelt options', () => {
    class Clash {
      @Field() userId = 1;
      @Field() user_id = 2;
    }
    expect(toPlain(new Clash())).to.eql({ userId: 1, user_id: 2 });
    expectError(
      () => toPlain(new Clash(), { naming: 'snake_case' }),
      'DUPLICATE',
      'Clash.userId and Clash.user_id',
    );
    expectError(() => toPlain({}, { group: ['a'] }), 'BAD_TARGET', 'Did you mean "groups"?');
    expectError(() => toPlain({}, { groups: 'admin' }), 'BAD_TARGET', 'array');
  });
});
