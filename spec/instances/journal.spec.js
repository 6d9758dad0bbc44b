import { expect } from 'chai';
import { copyFields, defineFields, ItemMap } from 'declared-fields';
import { expectError } from '../support/errors.js';

class Account {
  id = 1;
  #email = '';
  get email() {
    return this.#email;
  }
  set email(email) {
    if (!email.includes('@')) throw new RangeError('no address');
    this.#email = email;
  }
  get age() {
    return 0;
  }
  set age(_age) {
    throw new RangeError('too young');
  }
}
defineFields(Account, { id: { id: true }, email: {}, age: {} });
const Form = defineFields(class Form {}, { id: {}, email: {}, age: {} });
const changes = { id: 2, email: 'a@example.com', age: 1 };

describe('a refused write', () => {
  it('puts back a collection that its setter refills', () => {
    class Tagged extends Account {
      #tags = ['old'];
      get tags() {
        return this.#tags;
      }
      set tags(tags) {
        this.#tags.splice(0, Infinity, ...tags);
      }
    }
    const tagged = new (defineFields(Tagged, { tags: {} }))();
    expect(() => new ItemMap(Tagged, [tagged]).update(1, { tags: ['new'], age: 1 })).to.throw('too young');
    expect(tagged.tags).to.eql(['old']);
  });

  const calls = {
    copyFields: (account) => copyFields(Object.assign(new Form(), changes), account),
    'ItemMap.update': (account) => new ItemMap(Account, [account]).update(1, changes),
  };
  for (const [name, call] of Object.entries(calls)) {
    it(`by ${name} names the fields that could not be put back`, () => {
      const account = new Account();
      const error = expectError(() => call(account), 'NOT_WRITABLE', 'too young', 'Account.email changed');
      expect([account.id, error.cause.message]).to.eql([1, 'too young']);
    });

    it(`by ${name} throws the setter's own error once all is put back`, () => {
      const account = Object.assign(new Account(), { email: 'old@example.com' });
      expect(() => call(account)).to.throw(RangeError, 'too young');
      expect([account.id, account.email]).to.eql([1, 'old@example.com']);
    });
  }
});
