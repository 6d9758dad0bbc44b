import { expect } from 'chai';
import { clone, defineFields, defineItems, Enum, equals, PartialClass, withFields } from 'declared-fields';
import { byId, codec, defineDataClass, fromPlain, patch } from 'declared-fields/serialize';
import { runInNewContext } from 'node:vm';
import sinon from 'sinon';
import { expectError } from '../support/errors.js';

class Size extends Enum {}
defineItems(Size, [['S', new Size()]]);

class Node {
  cache = 'fresh';
  note = 'default';
  get shout() {
    return this.note?.toUpperCase();
  }
}
defineFields(Node, {
  id: { type: Number, id: true },
  note: { type: String, encode: false },
  cache: { transient: true },
  shout: {},
  next: {},
  boss: { type: byId(Node) },
  coded: { type: [codec({ encode: JSON.stringify, decode: JSON.parse })] },
});
const node = (values) => Object.assign(new Node(), values);

class Money {
  constructor({ cents, source, next }) {
    if (cents < 0) throw new RangeError('no debts');
    Object.freeze(Object.assign(this, { cents, source, next }));
  }
}
defineFields(Money, { cents: { type: Number }, source: { decode: false, groups: ['admin'] }, next: {} });
defineDataClass(Money, { construct: (values) => new Money(values), check: ({ cents }) => cents !== 13 });

describe('clone', () => {
  it('copies the declared fields deeply, hidden ones too, and no others', () => {
    const contents = () => [
      new Date(5),
      { __proto__: null, a: [1] },
      new Set([node()]),
      new Map([[node(), JSON.parse('{"__proto__":1}')]]),
    ];
    const original = node({ note: undefined, cache: 'old', undeclared: 1, next: contents() });
    const copy = clone(original);
    expect(copy).to.eql(node({ note: undefined, next: contents() }));
    expect(copy.next.filter((each) => original.next.includes(each))).to.eql([]);
    expect([clone(node({ note: 'hush' })).note, clone(5), clone(runInNewContext('[new Set([1])]'))]).to.eql([
      'hush',
      5,
      [new Set([1])],
    ]);
  });

  it('keeps cycles and sharing', () => {
    const original = node();
    const shared = [original];
    original.next = [shared, shared];
    const { next } = clone(original);
    expect([next[0] === next[1], next[0][0].next === next, next[0] === shared]).to.eql([true, true, false]);
  });

  it('shares constants, instances without fields, and those that their codec cannot copy', () => {
    const Coded = defineDataClass(defineFields(class {}, { x: {} }), {
      codec: codec({ encode: String, decode: String }),
    });
    const original = node({
      next: [Size.S, /opaque/, new Coded(), new (class extends Set {})()],
      coded: [/opaque/],
    });
    const copy = clone(original);
    expect([...copy.next, ...copy.coded]).to.have.ordered.members([...original.next, ...original.coded]);
    expect(copy.coded).not.to.equal(original.coded);
  });

  it('follows a reference into the copy, and shares a target that lies outside', () => {
    const [inside, outside] = [node({ id: 1 }), node({ id: 2 })];
    const copies = clone([node({ boss: inside }), node({ boss: outside }), inside]);
    expect([copies[0].boss, copies[1].boss])
      .to.have.ordered.members([copies[2], outside])
      .and.not.include(inside);
  });

  it('goes through construct with finished values, and refuses a cycle through it', () => {
    const money = new Money({ cents: 13, source: 'list', next: node() });
    expect(clone(money)).to.eql(money).and.be.frozen.and.not.equal(money);
    money.next.next = money;
    for (const start of [money, money.next]) expectError(() => clone(start), 'BAD_TARGET', 'Money', 'cycle');
  });

  it('compiles nothing again when another class changes', () => {
    const [Kept, Other] = [0, 1].map(() => defineFields(class {}, { n: {} }));
    clone([new Kept(), new Other()]);
    defineFields(Other, { more: {} });
    const compiling = sinon.spy(globalThis, 'Function');
    try {
      clone(new Kept());
      expect(compiling.callCount).to.equal(0);
    } finally {
      compiling.restore();
    }
  });

  it('gives no half-made copy when something throws', () => {
    const Box = defineFields(class Box {}, { inside: {} });
    const broken = (object) =>
      Object.defineProperty(object, 'inside', { get: () => expect.fail('broken'), enumerable: true });
    expectError(() => clone(Object.assign(new Box(), { inside: broken({}) })), 'BAD_TARGET', 'broken');
    expectError(() => clone(broken(new Box())), 'BAD_TARGET', 'Box.inside', 'broken');
    const Frozen = defineFields(
      class Frozen {
        n = 1;
        constructor() {
          Object.freeze(this);
        }
      },
      { n: {} },
    );
    expectError(
      () => clone(Object.assign(Object.create(Frozen.prototype), { n: 2 })),
      'NOT_WRITABLE',
      'Frozen.n',
      'construct',
    );
  });

  it('names the mend for a class that it cannot build', () => {
    const Needy = defineFields(
      class Needy {
        constructor({ n }) {
          this.n = n;
        }
      },
      { n: {} },
    );
    expectError(() => clone(new Needy({ n: 1 })), 'BAD_DECLARATION', 'new Needy()', 'construct');
    defineDataClass(Needy, { construct: () => new Needy({}) });
    expect(clone(new Needy({ n: 1 })).n).to.equal(1);
    defineDataClass(Needy, { construct: () => Object.freeze(new Needy({})) });
    expectError(() => clone(new Needy({ n: 1 })), 'BAD_DECLARATION', 'Needy.n');
  });

  const links = {
    fields: (next) => node({ next }),
    collections: (next) => new Map([[0, { in: new Set([[next]]) }]]),
    construct: (next) => new Money({ cents: 1, next }),
    'fields both ways': (next) => (next.boss = node({ id: 1, next })),
  };
  for (const [name, link] of Object.entries(links)) {
    it(`copies a chain of 100,000 that is linked by ${name}`, () => {
      const end = node();
      const original = Array.from({ length: 100_000 }).reduce(link, end);
      const copy = clone(original);
      expect(equals(copy, original)).to.equal(true);
      end.note = 'changed';
      expect(equals(copy, original)).to.equal(false);
    });
  }
});

describe('a value that only a getter shows', () => {
  class Account {
    #balance;
    constructor({ name, balance = 0 }) {
      this.name = name;
      this.#balance = balance;
    }
    get balance() {
      return this.#balance;
    }
  }
  defineDataClass(defineFields(Account, { name: { type: String }, balance: { type: Number } }), {
    construct: (values) => new Account(values),
  });

  it('reaches construct in every copy, and never from the input', () => {
    const account = new Account({ name: 'a', balance: 5 });
    const holder = Object.assign(new (defineFields(class {}, { account: { type: Account } }))(), { account });
    const sent = { name: 'b', balance: 999 };
    const all = [
      clone(account),
      withFields(account, { name: 'b' }),
      patch(holder, { account: sent }).account,
      fromPlain(Account, sent),
    ];
    expect(all.map(({ balance }) => balance)).to.eql([5, 5, 5, 0]);
  });
});

describe('withFields', () => {
  it('copies shallowly with the changes, transient values included', () => {
    const original = node({ id: 1, cache: 'old', next: [] });
    const copy = withFields(original, { id: 2, note: undefined });
    expect(copy).to.eql(node({ id: 2, note: undefined, cache: 'old', next: [] }));
    expect([copy.next, original.id]).to.have.ordered.members([original.next, 1]);
  });

  it('goes through construct and check', () => {
    const money = new Money({ cents: 1, source: 'list' });
    expect(withFields(money, { cents: 2 })).to.include({ cents: 2, source: 'list' }).and.be.frozen;
    expect(
      withFields(
        money,
        fromPlain(PartialClass(defineFields(class {}, { cents: { type: Number } })), { cents: 3 }),
      ).cents,
    ).to.equal(3);
    expect(
      expectError(() => withFields(money, { cents: -1 }), 'BAD_TARGET', 'Money', 'no debts').cause,
    ).to.be.instanceOf(RangeError);
    expectError(() => withFields(money, { cents: undefined }), 'BAD_TARGET', 'Money.cents');
    expectError(() => withFields(money, { cents: 13 }), 'BAD_TARGET', 'check of Money');
  });

  it('refuses a change that it would have to drop', () => {
    expectError(() => withFields(node(), { nots: '' }), 'NO_SUCH_FIELD', 'Did you mean "note"?');
    expectError(() => withFields(node(), { shout: '' }), 'NOT_WRITABLE', 'Node.shout');
    for (const args of [
      [Size.S, {}],
      [{}, {}],
      [node(), null],
      [node(), new Map()],
    ])
      expectError(() => withFields(...args), 'BAD_TARGET');
  });
});
