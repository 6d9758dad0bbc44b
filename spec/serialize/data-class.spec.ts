import { expect } from 'chai';
import { defineFields, Enum, Field, ItemId } from 'declared-fields';
import {
  codec,
  DataClass,
  defineDataClass,
  enumOf,
  fromPlain,
  mapOf,
  nullable,
  oneOf,
  patch,
  recordOf,
  setOf,
  toPlain,
  wireFieldsOf,
} from 'declared-fields/serialize';
import { z } from 'zod';
import { expectError, issuesOf } from '../support/errors.js';

class Loose {
  @Field(String) text = 'default';
}
@DataClass
class User extends Loose {
  @ItemId(Number, { decode: false }) id = 1;
  @Field(nullable(String)) bio!: string | null;
  @Field(Number, { required: false }) karma = 0;
  @Field(z.string().optional()) nick?: string;
  @Field(Object) extra: unknown;
  @Field(String, { encode: false }) password!: string;
  @Field(String, { groups: ['admin'] }) note?: string;
}
const good = { text: 'a', bio: null, extra: null, password: 'hush' };
const pathsOf = (action) => expectError(action, 'DECODE').issues.map(({ path }) => path.join('.'));
const holding = (type, settings?) =>
  defineDataClass(defineFields(class Holder {}, { value: { type } }), settings);
const written = (type, value) => toPlain(Object.assign(new (holding(type))(), { value })).value;

describe('reading a data class', () => {
  it('requires each field that is read, and says how to make it optional', () => {
    expect(pathsOf(() => fromPlain(User, {}))).to.eql(['text', 'bio', 'extra', 'password']);
    expect(issuesOf(() => fromPlain(User, {}))[0]).to.equal('text: is required');
    expectError(() => fromPlain(User, {}), 'DECODE', 'required: false');
    expect(toPlain(fromPlain(User, good))).to.eql({ text: 'a', id: 1, bio: null, karma: 0, extra: null });
    expect(pathsOf(() => fromPlain(User, good, { groups: ['admin'] }))).to.eql(['note']);
    expect(wireFieldsOf(User).flatMap((each) => (each.isRequired ? [each.wireName] : []))).to.eql([
      'text',
      'bio',
      'extra',
      'password',
    ]);
  });

  it('takes null only where the type has it, also in a patch', () => {
    const nulls = { ...good, text: null, karma: null, nick: null };
    expect(pathsOf(() => fromPlain(User, nulls))).to.eql(['text', 'karma', 'nick']);
    expect(pathsOf(() => patch(fromPlain(User, good), nulls))).to.eql(['text', 'karma', 'nick']);
    expectError(() => fromPlain(User, nulls), 'DECODE', 'nullable');
    expect(fromPlain(Loose, { text: null }).text).to.equal(null);
  });

  it('refuses null at any depth of its collections, but leaves a nested class its own rules', () => {
    const Holder = holding(recordOf(mapOf(setOf([Loose]))));
    expect(
      pathsOf(() =>
        fromPlain(Holder, { value: { a: null, b: { c: null, d: [null, [null, { text: null }]] } } }),
      ),
    ).to.eql(['value.a', 'value.b.c', 'value.b.d.0', 'value.b.d.1.0']);
    expect(fromPlain(holding([nullable(String)]), { value: [null] }).value).to.eql([null]);
  });

  it('refuses null in a top-level collection of data classes', () => {
    for (const type of [[User], setOf(User), [oneOf('kind', { user: User })]])
      expect(pathsOf(() => fromPlain(type, [null]))).to.eql(['0']);
    expect(pathsOf(() => fromPlain(mapOf([User]), { a: [null] }))).to.eql(['a.0']);
    expect([fromPlain([Loose], [null]), fromPlain([nullable(User)], [null])]).to.eql([[null], [null]]);
  });

  it('patches a field through its declared class', () => {
    @DataClass({ naming: 'PascalCase' })
    class Admin extends Loose {
      @Field(Number) level = 1;
    }
    for (const type of [Loose, oneOf('kind', { loose: Loose })]) {
      const holder = Object.assign(new (holding(type))(), { value: new Admin() });
      const value = { text: 'new', level: 9, Level: 9 };
      expect(pathsOf(() => patch(holder, { value }, { unknown: 'reject' }))).to.eql([
        'value.level',
        'value.Level',
      ]);
      expect(patch(holder, { value }).value).to.be.instanceOf(Admin).and.include({ text: 'new', level: 1 });
    }
  });

  it('takes null from a codec only if the type is nullable', () => {
    const blank = codec({ encode: String, decode: (text) => text || null });
    expectError(() => fromPlain(holding([blank]), { value: [''] }), 'DECODE', 'Holder.value', 'nullable');
    expect(fromPlain(holding(nullable(blank)), { value: '' }).value).to.equal(null);
  });

  it('limits a bigint to 100,000 digits unless the call says otherwise', () => {
    const plain = { value: ['1'.repeat(100_001)] };
    expectError(() => fromPlain(holding([BigInt]), plain), 'DECODE', 'Holder.value', 'maxDigits');
    expect(fromPlain(holding([BigInt]), plain, { maxDigits: Infinity }).value).to.have.length(1);
  });
});

describe('writing a data class', () => {
  class Size extends Enum {
    @ItemId() static S = new Size();
  }
  class Shape extends Enum {
    @ItemId() static O = new Shape();
  }

  it('leaves undefined out, and refuses any other value that contradicts its type', () => {
    const contradictions = [
      [String, null],
      [String, 1],
      [Number, '1'],
      [Boolean, 0],
      [BigInt, 1],
      [Date, '2026-01-01'],
      [Size, 'S'],
      [Size, Shape.O],
      [enumOf(['a']), 'b'],
      [Loose, 'text'],
      [Loose, []],
      [Loose, new Date()],
      [Loose, Size.S],
      [[String], 'a'],
      [[String], {}],
      [[String], [null]],
      [[String], [undefined]],
      [[Loose], new Loose()],
      [setOf(Number), new Set(['1'])],
      [recordOf(Number), [1]],
      [mapOf(Number), new Map([['a', null]])],
      [mapOf(Number, Number), new Map([['a', 1]])],
      [nullable(String), 1],
    ];
    for (const [type, value] of contradictions)
      expectError(() => written(type, value), 'ENCODE', 'Holder.value');
    expect([
      written(String, undefined),
      written(nullable(String), null),
      written(Size, Size.S),
      written([BigInt], new Set([1n])),
    ]).to.eql([undefined, null, 'S', ['1']]);
  });

  it('writes a field through its declared class', () => {
    class Wider extends Loose {
      @Field(String) more = 'more';
    }
    class Secretive extends Loose {
      @Field({ encode: false }) text = 'hush';
    }
    class Entity {
      text = 'column';
      salt = 'hush';
    }
    expect(written([Loose], [new Wider(), new Secretive(), new Entity()])).to.eql([
      { text: 'default' },
      {},
      { text: 'column' },
    ]);
    expect(written(oneOf('kind', { loose: Loose }), new Wider())).to.eql({ kind: 'loose', text: 'default' });
  });

  it("keeps its secrets from JSON.stringify, whatever an ORM's base class does", () => {
    class Model {
      toJSON() {
        return { ...this };
      }
    }
    @DataClass()
    class Account extends Model {
      @Field(String, { encode: false }) password = 'hush';
      @Field(BigInt) balance = 1n;
    }
    @DataClass
    class Custom {
      @Field(String) text = '';
      toJSON() {
        return 'custom';
      }
    }
    @DataClass
    class Below extends Custom {}
    expect(
      JSON.stringify([new Account(), new (class extends Account {})(), new Custom(), new Below()]),
    ).to.equal('[{"balance":"1"},{"balance":"1"},"custom","custom"]');
    expect(
      JSON.stringify([
        new (defineDataClass(
          class extends Model {
            column = 1;
          },
        ))(),
        new (defineDataClass(
          class {
            ownValue = 1;
          },
        ))(),
      ]),
    ).to.equal('[{"column":1},{"ownValue":1}]');
  });
});

describe('the settings of a data class', () => {
  class Inner {
    @Field(Number) innerKey = 0;
  }
  @DataClass({ naming: 'snake_case', unknown: 'reject', strict: false })
  class Outer {
    @Field(Inner) outerKey = new Inner();
  }
  class Child extends Outer {
    @Field(String) childKey = null;
  }

  it("hold for the class's own keys, win over the call's, and are inherited", () => {
    expect(toPlain(new Child(), { naming: 'kebab-case' })).to.eql({
      outer_key: { 'inner-key': 0 },
      child_key: null,
    });
    expect(pathsOf(() => fromPlain(Child, { outer_key: { x: 1 }, y: 1 }, { unknown: 'ignore' }))).to.eql([
      'y',
    ]);
    expect(
      fromPlain(holding(Number, { unknown: 'ignore' }), { value: 1, x: 1 }, { unknown: 'reject' }).value,
    ).to.equal(1);
  });

  it('take effect when they come after the first use', () => {
    const Late = defineFields(class Late {}, { someKey: { type: Number } });
    const Holder = defineFields(class Holder {}, { late: { type: [Late] } });
    expect(fromPlain(Holder, { late: [{}] }).late).to.have.length(1);
    expect(fromPlain([Late], [null])).to.eql([null]);
    defineDataClass(Late, { naming: 'kebab-case' });
    expect(pathsOf(() => fromPlain(Holder, { late: [{}] }))).to.eql(['late.0.some-key']);
    expect(pathsOf(() => fromPlain([Late], [null]))).to.eql(['0']);
  });

  it('are refused if they are misspelt or misplaced', () => {
    expectError(() => holding(String, { nameing: 'snake_case' }), 'BAD_DECLARATION', 'Holder', '"naming"');
    expectError(() => holding(String, { strict: 'no' }), 'BAD_DECLARATION', 'Holder', 'true or false');
    for (const owner of [Date, Map, class Size extends Enum {}])
      expectError(() => defineDataClass(owner), 'BAD_DECLARATION', 'codec');
    expectError(
      () => {
        class _Wrong {
          @DataClass field = 1;
        }
      },
      'BAD_DECLARATION',
      'field',
      '@Field',
    );
  });
});
