import { expect } from 'chai';
import { Enum, Field, ItemId } from 'declared-fields';
import {
  codec,
  DecodeError,
  enumOf,
  fromPlain,
  mapOf,
  oneOf,
  patch,
  recordOf,
  toPlain,
} from 'declared-fields/serialize';
import { inspect } from 'node:util';
import { expectError, issuesOf } from '../support/errors.js';

class Sign extends Enum {
  @ItemId(-1) static MINUS = new Sign();
  @ItemId(0) static ZERO = new Sign();
  @ItemId(1) static PLUS = new Sign();
}
class Card {
  @Field(String) number = '';
  @Field(Number) cvc = 0;
}
class Cash {
  @Field(String) kind = 'cash';
}
class Line {
  @Field(String, { required: true, wireName: 'SKU', aliases: ['code'] }) sku = '';
  @Field(Number) quantity = 1;
}
class Job {
  @Field(Number) retries = 3;
  @Field(Boolean) isActive = true;
  @Field(String, { decode: false }) role = 'user';
  @Field(String, { groups: ['admin'] }) note = '';
  @Field(Line) main?: Line;
  @Field([Line]) lines: Line[] = [];
  @Field(oneOf('kind', { card: Card, cash: () => Cash })) payment?: unknown;
  @Field() get summary() {
    return 'computed';
  }
}

describe('fromPlain', () => {
  it('keeps a default for a missing key, and takes 0 and null as they are', () => {
    expect([{}, { retries: 0 }, { retries: null }].map((plain) => fromPlain(Job, plain).retries)).to.eql([
      3,
      0,
      null,
    ]);
  });

  it('reads only what it may', () => {
    const plain = JSON.parse(
      '{"role":"admin","note":"n","summary":"x","extra":1,"__proto__":{"x":1},"constructor":1}',
    );
    expect(fromPlain(Job, plain)).to.eql(new Job());
    expect(Object.getPrototypeOf(fromPlain(Job, plain))).to.equal(Job.prototype);
    expect(fromPlain(Job, plain, { groups: ['admin'] }).note).to.equal('n');
  });

  it('lists every issue with its path in wire names', () => {
    const plain = {
      retries: '1',
      is_active: 'false',
      lines: [{ SKU: 'a' }, { quantity: [] }, 5],
      main: { SKU: null },
    };
    const error = expectError(
      () => fromPlain(Job, plain, { naming: 'snake_case' }),
      'DECODE',
      'lines[1].quantity (Line.quantity)',
    );
    expect(error).to.be.instanceOf(DecodeError);
    expect(error.issues).to.eql([
      { path: ['retries'], message: 'expected a number, got "1"' },
      { path: ['is_active'], message: 'expected true or false, got "false"' },
      { path: ['main', 'SKU'], message: 'is required, got null' },
      { path: ['lines', 1, 'SKU'], message: 'is required' },
      { path: ['lines', 1, 'quantity'], message: 'expected a number, got an array' },
      { path: ['lines', 2], message: 'expected an object, got 5' },
    ]);
  });

  it('stops at 100 issues, and shortens long values', () => {
    const { issues, message } = expectError(
      () => fromPlain([Number], Array(5000).fill('x'.repeat(5000))),
      'DECODE',
    );
    expect([issues.length, issues[99].path]).to.eql([100, [99]]);
    expect(message.length).to.be.below(1500);
  });

  it('refuses anything but an object for a class', () => {
    for (const plain of [null, undefined, [], 'text', 1, new Date(), new Map()])
      expectError(() => fromPlain(Job, plain), 'DECODE');
  });

  it('rejects unknown keys on request, but not its own output', () => {
    const strict = { unknown: 'reject' };
    expect(issuesOf(() => fromPlain(Job, { retires: 1, main: { SKU: 'a', x: 1 } }, strict))).to.eql([
      'retires: is not expected. Did you mean "retries"?',
      'main.x: is not expected. Remove it.',
    ]);
    const job = Object.assign(new Job(), { payment: new Card() });
    expect(fromPlain(Job, toPlain(job), strict)).to.eql(job);
  });

  it('takes an alias, unless it contradicts the wire name', () => {
    expect([{ code: 'a' }, { code: 'a', SKU: 'a' }].map((plain) => fromPlain(Line, plain).sku)).to.eql([
      'a',
      'a',
    ]);
    expect(issuesOf(() => fromPlain(Line, { code: 'a', SKU: 'b' }))[0]).to.include('given twice');
  });

  it('reads a union by its tag', () => {
    expect(fromPlain(Job, { payment: { kind: 'cash' } }).payment).to.be.instanceOf(Cash);
    expect(fromPlain(Job, { payment: null }).payment).to.equal(null);
    for (const kind of ['cheque', 'constructor', undefined]) {
      expect(issuesOf(() => fromPlain(Job, { payment: { kind } }))[0]).to.include(
        'payment.kind: expected one of the tags "card", "cash"',
      );
    }
    const payment = Object.assign(new Cash(), { kind: 'card' });
    expectError(() => toPlain(Object.assign(new Job(), { payment })), 'ENCODE', 'Job.payment', 'contradicts');
  });

  it('finds enum constants by id alone', () => {
    enum Tone {
      Low,
      High,
    }
    expect(fromPlain([Sign], [-1, 0, 1])).to.have.ordered.members([Sign.MINUS, Sign.ZERO, Sign.PLUS]);
    expect(issuesOf(() => fromPlain([Sign], ['ZERO', '0']))).to.eql([
      '0: expected one of -1, 0, 1, got "ZERO"',
      '1: expected one of -1, 0, 1, got "0"',
    ]);
    expect(issuesOf(() => fromPlain([enumOf(Tone)], [0, 'Low', 2]))).to.have.length(2);
    expect(fromPlain([enumOf(['a', false, 0])], [false, 0])).to.eql([false, 0]);
  });

  it('brings back maps and records with awkward keys whole', () => {
    const entries = ['size', 'get', 'constructor', '__proto__', ''].map((key, index) => [key, [index]]);
    const plain = JSON.parse(JSON.stringify(toPlain(new Map(entries))));
    expect([...fromPlain(mapOf([Number]), plain)]).to.eql(entries);
    for (const type of [recordOf([Number]), Object]) {
      expect(Object.entries(fromPlain(type, plain))).to.eql(entries);
      expect(Object.getPrototypeOf(fromPlain(type, plain))).to.equal(Object.prototype);
    }
  });

  it('loses no entry of a map to its key type', () => {
    expect(issuesOf(() => fromPlain(mapOf(String, Number), { 1: 'a', '01': 'b' }))).to.eql([
      '01: expected a number, got "01"',
    ]);
    expect(issuesOf(() => fromPlain(mapOf(String, BigInt), { 1: 'a', '01': 'b' }))[0]).to.include('same key');
    expectError(() => fromPlain(mapOf(String, Line), {}), 'BAD_DECLARATION', 'keys');
  });

  it('shares nothing with its input', () => {
    const plain = Object.freeze({ list: Object.freeze([Object.freeze({ a: 1 })]) });
    fromPlain(Object, plain).list[0].a = 2;
    expect(plain.list[0].a).to.equal(1);
  });

  it('never guesses a type, however deep the field and whatever the input', () => {
    class Vague {
      @Field() tags?: string[];
    }
    class Outer {
      @Field([Vague]) vague?: Vague[];
    }
    class Linked {
      @Field(URL) link?: URL;
    }
    for (let use = 0; use < 2; use++)
      expectError(() => fromPlain(Outer, {}), 'BAD_DECLARATION', 'Vague.tags', '@Field(String) tags');
    expectError(() => fromPlain(Linked, {}), 'BAD_DECLARATION', 'Linked.link', 'codec');
    expectError(() => fromPlain(class Empty {}, {}), 'BAD_DECLARATION', 'Empty');
    expectError(() => fromPlain(undefined, {}), 'BAD_DECLARATION', 'import cycle');
  });

  it("turns exceptions of the user's code into issues with their paths", () => {
    class Guarded {
      @Field([codec({ encode: String, decode: (text) => new URL(text) })]) links = [];
      @Field(codec({ encode: toPlain, decode: (plain) => fromPlain([Line], plain) })) nested = [];
      @Field(Number) get age() {
        return 0;
      }
      set age(_value) {
        throw new RangeError('too young');
      }
    }
    expect(issuesOf(() => fromPlain(Guarded, { links: ['x'], nested: [{}] }))).to.eql([
      'links.0: Invalid URL',
      'nested.0.SKU: is required',
    ]);
    expect(issuesOf(() => fromPlain([Guarded], [{ age: 1 }]))).to.eql(['0.age: too young']);
  });

  it('quotes nothing of an encode: false field', () => {
    const echo = codec({
      encode: String,
      decode(text) {
        throw new Error(text);
      },
    });
    class Login {
      @Field(Number, { encode: false }) pin = 0;
      @Field(echo, { encode: false }) token = '';
      @Field(mapOf(Number), { encode: false }) keys = new Map();
    }
    const error = expectError(
      () => fromPlain(Login, { pin: 'hush', token: 'hush', keys: { hush: 'hush' } }),
      'DECODE',
    );
    expect(error.issues).to.have.length(3);
    for (const [type, text] of [
      [Login, 'pin=hush'],
      [[Login], '[{"pin":"hush"}]'],
    ])
      expect(expectError(() => fromPlain(type, text), 'DECODE', 'parse it first').message).not.to.include(
        'hush',
      );
    expect(inspect(error, { depth: 9 })).not.to.include('hush');
  });

  it('builds through a Proxy that stands in for the class', () => {
    const Stamped = new Proxy(Line, { construct: (target) => Object.assign(new target(), { quantity: 7 }) });
    expect(toPlain(fromPlain([Stamped], [{ SKU: 'a' }]))).to.eql([{ SKU: 'a', quantity: 7 }]);
  });

  it('builds through create, once the data is known to be good', () => {
    class Money {
      @Field(Number) cents: number;
      constructor({ cents }) {
        this.cents = cents;
      }
    }
    const created = [];
    const create = (owner, plain) => (created.push(plain), new owner({ cents: 0 }));
    expect(fromPlain([Money], [{ cents: 5 }], { create })).to.eql([new Money({ cents: 5 })]);
    expectError(() => fromPlain(Money, { cents: 'x' }, { create }), 'DECODE');
    expect(created).to.eql([{ cents: 5 }]);
    expectError(() => fromPlain(Money, {}), 'BAD_DECLARATION', 'new Money()', 'create');
    expectError(() => fromPlain(Money, {}, { create: async () => new Money({}) }), 'BAD_TARGET', 'Promise');
    expectError(
      () => fromPlain(Money, { cents: 1 }, { create: () => Object.freeze(new Money({})) }),
      'NOT_WRITABLE',
      'Money.cents',
    );
  });
});

describe('patch', () => {
  const start = () =>
    fromPlain(Job, {
      retries: 9,
      main: { SKU: 'a', quantity: 2 },
      lines: [{ SKU: 'b' }],
      payment: { kind: 'card', number: '1' },
    });

  it('changes only the keys given, merges instances and replaces collections', () => {
    const job = start();
    const { main } = job;
    expect(patch(job, {})).to.equal(job).and.eql(start());
    patch(job, { main: { quantity: 5 }, lines: [], role: 'admin' });
    expect(job.main).to.equal(main).and.include({ sku: 'a', quantity: 5 });
    expect(job).to.deep.include({ retries: 9, lines: [], role: 'user' });
    expect(patch(job, { main: null }).main).to.equal(null);
    expect(issuesOf(() => patch(job, { main: { quantity: 1 } }))).to.eql(['main.SKU: is required']);
  });

  it('merges into a union of the same tag, and replaces one of another', () => {
    expect(patch(start(), { payment: { cvc: 7 } }).payment).to.include({ number: '1', cvc: 7 });
    expect(patch(start(), { payment: { kind: 'card', cvc: 7 } }, { unknown: 'reject' }).payment).to.include({
      number: '1',
      cvc: 7,
    });
    expect(patch(start(), { payment: { kind: 'cash' } }).payment).to.be.instanceOf(Cash);
  });

  it('changes nothing if any value is bad, or a setter refuses', () => {
    const job = start();
    expect(
      issuesOf(() => patch(job, { retries: 1, main: { quantity: 7, SKU: null }, lines: [1] })),
    ).to.have.length(2);
    expect(job).to.eql(start());

    class Picky extends Line {
      @Field(Number) get size() {
        return 0;
      }
      set size(_value) {
        throw new Error('never');
      }
    }
    job.main = new Picky();
    expect(issuesOf(() => patch(job, { retries: 1, main: { quantity: 7, size: 1 } }))).to.eql([
      'main.size: never',
    ]);
    expect([job.retries, job.main.quantity]).to.eql([9, 1]);
    expectError(() => patch(job, null), 'DECODE');
    expectError(() => patch({}, {}), 'BAD_TARGET');
  });
});
