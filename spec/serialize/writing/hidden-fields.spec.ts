import { expect } from 'chai';
import { defineFields, Field, ItemMap } from 'declared-fields';
import { codec, mapOf, oneOf, recordOf, setOf, toPlain } from 'declared-fields/serialize';
import { expectError } from '../../support/errors.js';

class User {
  @Field(String, { wireName: 'login' }) name = 'ada';
  @Field(String, { encode: false }) password = 'hush';
}
const columns = { name: 'ada', password: 'hush', salt: 'hush' };
const ada = { login: 'ada' };

class Row {
  json: unknown;
  constructor(json) {
    this.json = json;
  }
  toJSON() {
    return this.json;
  }
}

/** What a field of this type writes for a value. */
function written(type, value) {
  const Holder = defineFields(class Holder {}, { value: { type } });
  return toPlain(Object.assign(new Holder(), { value })).value;
}

describe('a value that is not what its type says', () => {
  it("has its toJSON's result written through the type", () => {
    expect(written(User, new Row(columns))).to.eql(ada);
    expect(written(User, new Row({ login: 'ada', password: 'hush' }))).to.eql(ada);
    expect(written([User], new Row([columns, new Row(columns)]))).to.eql([ada, ada]);
    expect(written(recordOf(User), new Row({ a: columns }))).to.eql({ a: ada });
    expect(written(oneOf('kind', { user: User }), new Row({ kind: 'user', ...columns }))).to.eql({
      kind: 'user',
      ...ada,
    });
    expect(written(User, new Row(7))).to.equal(7);
  });

  it("keeps what that toJSON has made of toPlain's output", () => {
    const asking = (change) => ({ toJSON: () => [change(toPlain(new User()))] });
    expect(
      written(
        [User],
        asking((plain) => plain),
      ),
    ).to.eql([ada]);
    expect(
      written(
        [User],
        asking((plain) => Object.assign(plain, { login: '***' })),
      ),
    ).to.eql([{ login: '***' }]);
  });

  it('has its elements written through the element type, whatever holds them', () => {
    const iterable = new (class Bag {
      *[Symbol.iterator]() {
        yield columns;
      }
    })();
    for (const type of [[User], setOf(User), recordOf(User), mapOf(User), User]) {
      for (const list of [[columns], new Set([columns]), iterable]) expect(written(type, list)).to.eql([ada]);
      expect(written(type, new Map([['a', columns]]))).to.eql({ a: ada });
    }
    for (const type of [[User], setOf(User), mapOf(User)]) {
      expect(written(type, { a: columns })).to.eql({ a: ada });
      expect(written(type, columns)).to.eql(ada);
    }
    expect(written(mapOf(User), new ItemMap(User, [new User()], { key: (user) => user.name }))).to.eql({
      ada,
    });
    expect(written(setOf(codec({ encode: (n) => n * 2, decode: Number })), [1])).to.eql([2]);
  });

  it('is refused where one element would be taken for a record of them', () => {
    expectError(() => written(recordOf(User), columns), 'ENCODE', 'Holder.value', '"password"');
    expectError(() => written(User, new Map(Object.entries(columns))), 'ENCODE', '"password"');
    expect(written(recordOf([User]), { password: [new User()] })).to.eql({ password: [ada] });
  });

  it('goes through the declared class if its own class would show more', () => {
    class Entity {
      @Field(String) name = 'ada';
      @Field(String) password = 'hush';
    }
    class Robot {
      @Field(String) name = 'r2';
      @Field(Number) wheels = 3;
    }
    expect(written([User], [new Entity(), new Robot()])).to.eql([ada, { name: 'r2', wheels: 3 }]);
  });

  it('is not used up if it is an iterator', () => {
    expectError(() => written([User], [columns].values()), 'ENCODE', 'Holder.value');
  });
});

describe("a built-in's subclass with a toJSON", () => {
  for (const [BuiltIn, type] of [
    [Array, [Number]],
    [Set, setOf(Number)],
    [Map, mapOf(Number)],
    [Date, Date],
  ]) {
    it(`speaks for itself: ${BuiltIn.name}`, () => {
      class Vault extends BuiltIn {
        toJSON() {
          return 'hidden';
        }
      }
      expect([toPlain([new Vault()])[0], written(type, new Vault())]).to.eql(['hidden', 'hidden']);
    });
  }

  it('may call toPlain on itself', () => {
    class Bag extends Set {
      toJSON() {
        return { members: toPlain(this) };
      }
    }
    expect(toPlain(new Bag([new User()]))).to.eql({ members: [ada] });
  });
});

describe('a plain object in a field of a class with getters', () => {
  class Tag {
    #note = '';
    @Field(String) text = '';
    @Field(String) get slug() {
      return this.lower();
    }
    @Field(String) get note() {
      return this.#note;
    }
    set note(note) {
      this.#note = note;
    }
    lower() {
      return this.text.toLowerCase();
    }
  }

  it('has them computed from its values', () => {
    expect(written([Tag], [{ text: 'A' }, { text: 'B', slug: 'own', note: 'n' }])).to.eql([
      { text: 'A', slug: 'a' },
      { text: 'B', slug: 'own', note: 'n' },
    ]);
    expectError(() => written(Tag, {}), 'ENCODE', 'value.slug (Tag.slug)');
  });
});
