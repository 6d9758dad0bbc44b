import { expect } from 'chai';
import { clone, Field } from 'declared-fields';
import { defineDataClass, fromPlain, patch, toPlain } from 'declared-fields/serialize';
import { expectError } from '../support/errors.js';

describe('#private fields in plain data', () => {
  class Account {
    @Field(BigInt) #balance = 0n;
    @Field(Boolean) get #isEmpty() {
      return this.#balance === 0n;
    }
  }

  it('go in and out under their name without the #', () => {
    const account = fromPlain(Account, { balance: '5', isEmpty: true });
    expect(toPlain(account)).to.eql({ balance: '5', isEmpty: false });
    expect(toPlain(patch(account, { balance: '0' }))).to.eql({ balance: '0', isEmpty: true });
  });

  it('need a wire name of their own when parent and child share a name', () => {
    class Clashing extends Account {
      @Field(Number) #balance = 1;
    }
    class Renamed extends Account {
      @Field(Number, { wireName: 'bonus' }) #balance = 1;
    }
    expectError(() => toPlain(new Clashing()), 'DUPLICATE', 'Account.#balance and Clashing.#balance');
    expect(toPlain(fromPlain(Renamed, { balance: '2', bonus: 3 }))).to.eql({
      balance: '2',
      isEmpty: false,
      bonus: 3,
    });
  });
});

describe('a #private field of a class with construct', () => {
  class Money {
    @Field(Number) #cents: number;
    constructor(cents: number) {
      this.#cents = cents;
    }
  }

  for (const name of ['cents', '#cents']) {
    it(`reaches it as ${name}`, () => {
      defineDataClass(Money, { construct: (values) => new Money((values as Record<string, number>)[name]) });
      expect(toPlain(clone(fromPlain(Money, { cents: 5 })))).to.eql({ cents: 5 });
    });
  }
});
