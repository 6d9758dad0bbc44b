import { expect } from 'chai';
import { PartialClass } from 'declared-fields';
import { fromPlain, oneOf, patch, toPlain } from 'declared-fields/serialize';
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
