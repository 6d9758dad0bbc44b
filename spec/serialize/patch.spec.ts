import { expect } from 'chai';
import { defineFields, Field, ItemId } from 'declared-fields';
import { fromPlain, mapOf, patch, recordOf, setOf } from 'declared-fields/serialize';
import { expectError, issuesOf } from '../support/errors.js';

class Line {
  @ItemId(Number) id = 0;
  @Field(Number) quantity = 1;
  @Field(Number) get discount() {
    return 0;
  }
  set discount(_value) {
    throw new Error('never');
  }
}

describe('a create that returns existing objects', () => {
  const holders = {
    list: [[Line], (rows) => rows, ['1']],
    set: [setOf(Line), (rows) => rows, ['1']],
    record: [recordOf(Line), ([a, b]) => ({ a, b }), ['b']],
    map: [mapOf(Line), ([a, b]) => ({ a, b }), ['b']],
  };
  for (const [name, [type, wrap, [key]]] of Object.entries(holders)) {
    const Order = defineFields(class Order {}, { lines: { type } });
    const calls = {
      patch: (...args) => patch(new Order(), ...args),
      fromPlain: (...args) => fromPlain(Order, ...args),
    };
    for (const [callName, call] of Object.entries(calls)) {
      it(`has none of them changed by a refused ${callName} of a ${name}`, () => {
        const stored = new Line();
        let asked = 0;
        const create = (owner, { id }) => (asked++, owner === Line && id === 0 ? stored : undefined);
        const send = (second) => call({ lines: wrap([{ id: 0, quantity: 5 }, second]) }, { create });

        expect(issuesOf(() => send({ quantity: 'x' }))).to.have.length(1);
        expect([stored.quantity, asked]).to.eql([1, 0]);
        expect(issuesOf(() => send({ discount: 1 }))).to.eql([`lines.${key}.discount: never`]);
        expect(stored.quantity).to.equal(1);

        const { lines } = send({ id: 1 });
        expect([...(lines.values?.() ?? Object.values(lines))])
          .to.have.length(2)
          .and.include(stored);
        expect([stored.quantity, lines.constructor]).to.eql([
          5,
          { list: Array, set: Set, record: Object, map: Map }[name],
        ]);
      });
    }
  }
});

describe('a patch that a later setter refuses', () => {
  function accountWith(read, write) {
    class Account {
      @Field(String) get email() {
        return read(this);
      }
      set email(email) {
        if (email === '') throw new Error('no address');
        write(this, email);
      }
      @Field(Number) get age() {
        return 0;
      }
      set age(_age) {
        throw new Error('too young');
      }
    }
    return new Account();
  }
  const changes = { email: 'a@example.com', age: 1 };

  it('puts back the property behind a setter that refuses its old value', () => {
    const account = accountWith(
      (self) => self.kept ?? '',
      (self, email) => (self.kept = email),
    );
    expect(issuesOf(() => patch(account, changes))).to.have.length(1);
    expect({ ...account }).to.eql({});
  });

  it('names the field if its value is out of reach', () => {
    let kept = '';
    const account = accountWith(
      () => kept,
      (_, email) => (kept = email),
    );
    expectError(
      () => patch(account, changes),
      'DECODE',
      'too young',
      'Account.email changed and could not be put back',
    );
  });
});

describe('a patch of a nested object that has an id', () => {
  function books(options) {
    class Author {
      @ItemId(Number, options) id = 0;
      @Field(String) name = '';
    }
    class Book {
      @Field(Author) author = shared;
    }
    const shared = Object.assign(new Author(), { id: 1, name: 'Ada' });
    return [new Book(), new Book()];
  }

  it('gives the field a new object for another id, and leaves the shared one alone', () => {
    const cases = [
      [{}, { id: 2 }, 2],
      [{ aliases: ['key'] }, { key: 2 }, 2],
      [{}, { ID: '2' }, 2],
    ];
    for (const [options, id, expected] of cases) {
      const [one, other] = books(options);
      patch(one, { author: { ...id, name: 'Bob' } }, { coerce: true });
      expect([{ ...one.author }, { ...other.author }]).to.eql([
        { id: expected, name: 'Bob' },
        { id: 1, name: 'Ada' },
      ]);
    }
  });

  it('refuses to give the field an object that would have no id', () => {
    for (const options of [{ decode: false }, { groups: ['admin'] }]) {
      const [book] = books(options);
      const refused = () => patch(book, { author: { id: 2, name: 'Bob' } });
      expect(issuesOf(refused)).to.eql(['author.id: cannot be changed']);
      expectError(refused, 'DECODE', 'names another Author', 'byId');
      expect(patch(book, { author: { id: 1, name: 'Bob' } }).author).to.include({ id: 1, name: 'Bob' });
    }
    const [book] = books({});
    book.author = new (class Reference {
      toJSON() {}
    })();
    expectError(() => patch(book, { author: { name: 'Bob' } }), 'DECODE', 'Book.author', 'Reference');
    expect(patch(book, { author: { id: 2 } }).author.id).to.equal(2);
  });

  it('merges for the same id or none', () => {
    for (const id of [{ id: 1 }, { id: '1' }, { id: '' }, {}]) {
      const [one, other] = books({});
      patch(one, { author: { ...id, name: 'Bob' } }, { coerce: true });
      expect(other.author).to.equal(one.author).and.include({ id: 1, name: 'Bob' });
    }
  });
});

describe('a patch of a nested object that is not simply held', () => {
  class Label {
    @Field(String) text = '';
  }
  class Range {
    @Field(Number) from = 0;
    @Field(Number) to = 0;
    @Field(Label) label = new Label();
    note = '';
  }
  const start = (values = {}) => Object.assign(new Range(), { from: 1, to: 9, note: 'kept', ...values });
  function guarding(initial, type = Range) {
    let range = initial;
    class Filter {
      @Field(type) get range() {
        return range;
      }
      set range(next) {
        if (next.from > next.to) throw new Error('backwards');
        range = next;
      }
    }
    return new Filter();
  }

  it('assigns a merged copy through the setter, which may refuse it', () => {
    const old = start();
    const filter = guarding(old);
    const plain = (from) => ({ range: { from, label: { text: 'new' } } });
    expect(issuesOf(() => patch(filter, plain(99)))).to.eql(['range: backwards']);
    expect(filter.range).to.equal(old);
    expect(patch(filter, plain(5)).range).to.eql(
      start({ from: 5, label: Object.assign(new Label(), { text: 'new' }) }),
    );
    expect(old).to.eql(start());
  });

  it('does not reach the original through an object that backs its setters', () => {
    class Boxed {
      box = { from: 1, to: 9 };
      @Field(Number) get from() {
        return this.box.from;
      }
      set from(from) {
        this.box.from = from;
      }
    }
    const old = new Boxed();
    expect([patch(guarding(old, Boxed), { range: { from: 5 } }).range.box, old.from]).to.eql([
      { from: 5, to: 9 },
      1,
    ]);
  });

  it('passes the object itself through the setter if its class cannot be built bare', () => {
    class Strict extends Range {
      constructor({ to }) {
        super();
        this.to = to;
      }
    }
    const filter = guarding(new Strict({ to: 9 }));
    expectError(() => patch(filter, { range: { from: 99 } }), 'DECODE', 'backwards');
    expect(filter.range.from).to.equal(0);
    expect(patch(filter, { range: { from: 5 } }).range).to.include({ from: 5, to: 9 });
  });

  it('replaces a frozen object or a spread copy by a merged instance', () => {
    class Holder {
      @Field(Range) range?: Range;
    }
    const merged = (range) => patch(Object.assign(new Holder(), { range }), { range: { from: 5 } }).range;
    expect(merged(Object.freeze(start()))).to.eql(start({ from: 5 })).and.be.frozen;
    expect(merged({ ...start() }))
      .to.be.instanceOf(Range)
      .and.include({ from: 5, to: 9 });
  });
});
