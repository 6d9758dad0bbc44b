import { expect } from 'chai';
import { PartialClass, PickClass } from 'declared-fields';
import { z } from 'zod';
import { codec, fromPlain, mapOf, oneOf, patch, setOf, toPlain } from 'declared-fields/serialize';
import { make, model } from '../../support/classes.js';
import { expectError } from '../../support/errors.js';

describe('a refused patch, whose setter has raised a version', () => {
  const versioned = (isWritable) =>
    class Versioned {
      #version = 1;
      #title = 'old';
      get title() {
        return this.#title;
      }
      set title(text) {
        this.#title = text;
        (this.parent ?? this).#version++;
      }
      get version() {
        return this.#version;
      }
      static {
        const { get } = Object.getOwnPropertyDescriptor(this.prototype, 'version');
        if (isWritable)
          Object.defineProperty(this.prototype, 'version', {
            get,
            set(value) {
              this.#version = value;
            },
          });
      }
    };
  const declare = (owner) =>
    model(
      owner,
      { title: String, version: { type: Number, decode: false }, child: owner },
      { check: ({ title }) => title !== 'bad' },
    );

  it('puts that back, also in the object that holds the patched one', () => {
    const Page = declare(versioned(true));
    const page = new Page();
    page.child = make(Page, { parent: page });
    for (const data of [{ title: 'bad' }, { child: { title: 'bad' } }]) {
      expect(expectError(() => patch(page, data), 'DECODE').issues).to.have.lengthOf(1);
      expect([page.version, page.title, page.child.title]).to.eql([1, 'old', 'old']);
    }
  });

  it('names it if it has no setter', () => {
    expectError(
      () => patch(new (declare(versioned(false)))(), { title: 'bad' }),
      'DECODE',
      'Versioned.version changed and could not be put back',
    );
  });
});

describe('a patch of one key of an object that is no instance', () => {
  const fields = () => ({ number: String, holder: String, cvc: { type: String, encode: false } });
  const [Card, Cash] = [model(class Card {}, fields()), model(class Cash {}, { currency: String })];
  const Payment = model(class Payment {}, {}, { tagKey: 'kind', strict: false });
  const TaggedCard = model(class extends Payment {}, fields(), { tag: 'card' });
  model(class extends Payment {}, { currency: String }, { tag: 'cash' });
  const values = { number: '1', holder: 'Al', cvc: '123' };
  const lookalikes = {
    'a spread copy': values,
    'a row': make(class Row {}, values),
    'an entity': make(model(class Entity {}, fields()), values),
  };
  const types = {
    'a class': [Card, Card],
    'a oneOf': [oneOf('kind', { cash: Cash, card: Card }), Card],
    'a tagged base': [Payment, TaggedCard],
  };

  for (const [name, [type, owner]] of Object.entries(types)) {
    const patched = (held, pay) => patch(make(model(class {}, { pay: type }), { pay: held }), { pay }).pay;
    for (const [kind, held] of Object.entries(lookalikes)) {
      it(`keeps the other keys: ${kind} in ${name}`, () => {
        for (const pay of [{ holder: 'Bo' }, { kind: 'card', holder: 'Bo' }])
          expect(patched(held, pay))
            .to.be.instanceOf(owner)
            .and.include({ ...values, holder: 'Bo' });
        expect(held.holder).to.equal('Al');
      });
    }
    if (type === Card) continue;
    it(`starts anew for another tag: ${name}`, () => {
      expect({ ...patched(values, { kind: 'cash' }) }).to.eql({});
      expect({ ...patched({ kind: 'cash', holder: 'Al' }, { kind: 'card' }) }).to.eql({});
    });
  }
});

describe('a patch of an entity that stands in for another class', () => {
  it('takes over nothing that only the entity hides', () => {
    const Card = model(class {}, { name: String, token: String });
    const entity = make(model(class {}, { name: String, token: { encode: false } }), {
      name: 'Al',
      token: 'hush',
    });
    const holder = make(model(class {}, { card: Card }), { card: entity });
    expect(toPlain(patch(holder, { card: { name: 'Bo' } }))).to.eql({ card: { name: 'Bo' } });
  });
});

describe('a patch that is an instance of a derived class', () => {
  const cents = codec({ encode: (value) => value / 100, decode: (units) => units * 100 });
  class Address {
    isVerified = false;
  }
  model(
    Address,
    {
      zipCode: String,
      isVerified: { type: Boolean, decode: false },
      notes: { type: String, groups: ['admin'] },
    },
    { strict: false, naming: 'snake_case', check: ({ zipCode }) => zipCode !== 'none' },
  );
  const [Card, Cash] = [model(class Card {}, { holder: String }), model(class Cash {}, {})];
  const User = model(
    class User {},
    {
      fullName: String,
      karmaPoints: z.string().transform(Number),
      netPrice: cents,
      homeAddress: Address,
      workAddress: { type: Address, flatten: 'work_' },
      oldAddresses: [Address],
      tagSet: setOf(String),
      visitsByDay: mapOf(Number, Date),
      payWith: oneOf('kind', { card: Card, cash: Cash }),
      userRole: { type: String, decode: false },
      adminNote: { type: String, groups: ['admin'] },
    },
    { strict: false, naming: 'snake_case', unknown: 'reject', check: ({ fullName }) => fullName !== '' },
  );
  const Update = PartialClass(User);
  const data = {
    full_name: 'Bo',
    karma_points: '7',
    net_price: 2,
    home_address: { zip_code: '1' },
    work_zip_code: '2',
    old_addresses: [{ zip_code: '3' }],
    tag_set: ['a'],
    visits_by_day: { '2026-04-03': 1 },
    pay_with: { kind: 'cash' },
  };
  const user = () =>
    make(User, {
      fullName: 'Al',
      userRole: 'guest',
      homeAddress: make(Address, { isVerified: true }),
      workAddress: make(Address, { isVerified: true }),
      payWith: new Card(),
    });

  it('does what its plain data would have done', () => {
    for (const type of [
      Update,
      class extends PickClass(Update, Object.keys(fromPlain(Update, data))) {},
      User,
    ])
      expect(patch(user(), fromPlain(type, data))).to.eql(patch(user(), data));
  });

  it('shares nothing with the instance', () => {
    const update = fromPlain(Update, data);
    const { oldAddresses, tagSet, homeAddress } = patch(new User(), update);
    expect([
      oldAddresses[0] === update.oldAddresses[0],
      tagSet === update.tagSet,
      homeAddress === update.homeAddress,
    ]).to.eql([false, false, false]);
  });

  it('keeps to decode: false and groups, at any depth', () => {
    const address = () => make(Address, { isVerified: true, notes: 'x' });
    const update = make(Update, {
      userRole: 'admin',
      adminNote: 'x',
      homeAddress: address(),
      oldAddresses: [address()],
    });
    expect(toPlain(patch(new User(), update), { groups: ['admin'] })).to.eql({
      home_address: { is_verified: false },
      old_addresses: [{ is_verified: false }],
    });
    expect(patch(new User(), update, { groups: ['admin'] }).adminNote).to.equal('x');
  });

  it('is checked, and changes nothing if it is refused', () => {
    const bad = [
      { fullName: '' },
      { fullName: 5 },
      { oldAddresses: [make(Address, { zipCode: 'none' })] },
      { homeAddress: { zip_code: 5 } },
    ];
    for (const values of bad) {
      const target = user();
      expectError(() => patch(target, make(Update, { netPrice: 1, ...values })), 'DECODE');
      expect(target).to.eql(user());
    }
  });

  it('hashes a password once, or not at all', () => {
    class Login {
      get password() {
        return this._hash;
      }
      set password(text) {
        this._hash = `#${text}`;
      }
    }
    const Account = model(class {}, { login: model(Login, { password: String }) });
    expect(patch(new Login(), fromPlain(PartialClass(Login), { password: 'a' })).password).to.equal('#a');
    const update = fromPlain(PartialClass(Account), { login: { password: 'a' } });
    expect(patch(new Account(), update).login.password).to.equal('#a');
    const account = fromPlain(Account, { login: { password: 'old' } });
    expectError(() => patch(account, update), 'BAD_TARGET', 'Login.password');
    expect(account.login.password).to.equal('#old');
  });
});
