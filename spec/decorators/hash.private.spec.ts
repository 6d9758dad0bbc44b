import { expect } from 'chai';
import {
  copyFields,
  equals,
  Field,
  getField,
  getFields,
  getFieldValue,
  ItemId,
  itemsOf,
} from 'declared-fields';
import { Inject, decorateFields, injectFields } from 'declared-fields/inject';
import { expectError } from '../support/errors.js';

describe('#private fields', () => {
  class Account {
    @Field(Number) #balance = 1;
  }
  class Savings extends Account {
    @Field(Number) #balance = 2;
  }

  it('stay two fields in parent and child, and the nearest answers to the name', () => {
    const savings = new Savings();
    getFields(Savings)[0].set(savings, 10);
    expect(getFields(Savings).map((field) => [field.name, field.isPrivate, field.get(savings)])).to.eql([
      ['#balance', true, 10],
      ['#balance', true, 2],
    ]);
    expect(getFieldValue(savings, '#balance')).to.equal(2);
  });

  it('refuse an object of another class', () => {
    expectError(() => getField(Savings, '#balance').get(new Account()), 'BAD_TARGET', 'Savings.#balance');
  });

  it('are compared and copied', () => {
    const [a, b] = [new Savings(), new Savings()];
    getFields(Savings)[0].set(a, 5);
    expect(equals(a, b)).to.equal(false);
    expect(equals(a, copyFields(a, b))).to.equal(true);
  });

  it('can hold items, and are read afresh', () => {
    class Vault {
      @ItemId(1) static #key = 'old';
      static change() {
        Vault.#key = 'new';
      }
    }
    expect(itemsOf(Vault).getById(1)).to.equal('old');
    Vault.change();
    expect(itemsOf(Vault).getById(1)).to.equal('new');
  });

  it('are injected, but cannot go to a legacy decorator', () => {
    class Service {
      @Inject('url') #url;
      url() {
        return this.#url;
      }
    }
    expect(injectFields(new Service(), (token) => `the ${token}`).url()).to.equal('the url');
    expectError(() => decorateFields(Service, () => () => {}), 'BAD_DECLARATION', 'Service.#url');
  });
});
