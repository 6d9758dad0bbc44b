import { expect } from 'chai';
import { defineItems, Enum, Field, getPath } from 'declared-fields';
import { oneOf } from 'declared-fields/serialize';
import { expectError } from '../support/errors.js';

class Point {
  @Field(Number) x = 0;
}
class Address {
  @Field(String) city = '';
  @Field(Point) point?: Point;
  @Field(String) get label() {
    return this.city;
  }
}
class User {
  @Field(Address) address?: Address;
  @Field(Object) extra?: unknown;
  @Field([Address]) former: Address[] = [];
}

describe('getPath', () => {
  it('reads a selector and dotted text alike', () => {
    const user = Object.assign(new User(), { address: Object.assign(new Address(), { city: 'Oslo' }) });
    for (const path of [getPath(User, (o) => o.address.city), getPath(User, 'address.city')]) {
      expect([path.name, path.get(user), path.get(new User())]).to.eql(['address.city', 'Oslo', undefined]);
    }
  });

  it('creates missing links, and keeps those that exist', () => {
    const user = new User();
    getPath(User, 'address.point.x').set(user, 3);
    getPath(User, 'address.city').set(user, 'Oslo');
    expect(user.address).to.be.instanceOf(Address).and.include({ city: 'Oslo' });
    expect(user.address.point).to.be.instanceOf(Point).and.include({ x: 3 });
  });

  it('leaves no link behind when the write is refused', () => {
    const user = new User();
    expectError(() => getPath(User, 'address.label').set(user, 'x'), 'NOT_WRITABLE', 'Address.label');
    expect(user.address).to.equal(undefined);
  });

  it('names declared fields only', () => {
    expectError(
      () => getPath(User, 'address.ctiy'),
      'NO_SUCH_FIELD',
      'Address has no field "ctiy". Did you mean "city"?',
    );
    for (const text of ['', '__proto__.x', 'constructor.prototype', 'address.city.length', 'former.0']) {
      expectError(() => getPath(User, text), 'NO_SUCH_FIELD');
    }
    for (const select of [(o) => o, () => 1, (o) => o.address.city.trim(), undefined]) {
      expectError(() => getPath(User, select), 'BAD_TARGET', 'User');
    }
  });

  it("asks the value's own class past a link of unknown type", () => {
    const user = new User();
    const path = getPath(User, 'extra.x');
    expectError(() => path.set(user, 1), 'BAD_DECLARATION', 'User.extra');
    user.extra = new Point();
    path.set(user, 1);
    expect(path.get(user)).to.equal(1);
    user.extra = { x: 1 };
    expectError(() => path.get(user), 'NO_SUCH_FIELD');
    expectError(() => getPath(User, 'extra.__proto__.polluted').set(user, 1), 'NO_SUCH_FIELD');
  });
});

describe('a path through an enum constant', () => {
  class Tier extends Enum {
    @Field(Number) discount = 10;
    @Field(Point) point = new Point();
    @Field([String]) perks = ['lounge'];
  }
  defineItems(Tier, [['GOLD', new Tier()]]);
  const gold = Tier.getByName('GOLD');
  class Customer {
    @Field(Tier) tier = gold;
    @Field([Tier]) former = [gold];
    @Field(Object) extra = gold;
  }

  it('reads it, and never writes into it', () => {
    const values = {
      'tier.discount': 10,
      'tier.point.x': 0,
      'tier.perks[0]': 'lounge',
      'former[#"GOLD"].discount': 10,
      'extra.discount': 10,
    };
    for (const [text, value] of Object.entries(values)) {
      const path = getPath(Customer, text);
      expectError(() => path.set(new Customer(), 99), 'NOT_WRITABLE', 'Customer.', 'constant');
      expect(path.get(new Customer())).to.equal(value);
    }
  });

  it('does not make one up, but can put one in its field', () => {
    const customer = Object.assign(new Customer(), { tier: undefined });
    expectError(() => getPath(Customer, 'tier.discount').set(customer, 99), 'NOT_WRITABLE', 'Customer.tier');
    expect(customer.tier).to.equal(undefined);
    getPath(Customer, 'tier').set(customer, gold);
    expect(customer.tier).to.equal(gold);
  });
});

describe('a path through a oneOf', () => {
  class Card {
    @Field(String) number = '4242';
    @Field(Address) billing = new Address();
  }
  class Cash {}
  const payment = oneOf('kind', { card: Card, cash: Cash });
  class Order {
    @Field(payment) pay;
    @Field([payment]) refunds;
    @Field(Object) extra;
  }
  const paidBy = (pay) =>
    Object.assign(new Order(), { pay, refunds: [pay], extra: Object.assign(new Order(), { pay }) });

  it('gives undefined for a field of another variant', () => {
    for (const text of ['pay.number', 'refunds[0].number', 'extra.pay.number', (o) => o.pay.number]) {
      const path = getPath(Order, text);
      expect([path.get(paidBy(new Card())), path.get(paidBy(new Cash()))]).to.eql(['4242', undefined]);
    }
    expect(getPath(Order, 'pay.billing.city').get(paidBy(new Cash()))).to.equal(undefined);
  });

  it('refuses to write it, and refuses a name that no variant has', () => {
    const order = paidBy(new Cash());
    expectError(() => getPath(Order, 'pay.number').set(order, '1'), 'NO_SUCH_FIELD', 'Order.pay', 'Cash');
    expect(order.pay).to.eql(new Cash());
    expectError(() => getPath(Order, 'pay.nubmer').get(order), 'NO_SUCH_FIELD', 'nubmer');
  });

  it('can be made before its variants have loaded', () => {
    const loaded = {};
    class Early {
      @Field(oneOf('kind', { card: () => loaded.Card, cash: Cash })) pay = new Cash();
    }
    const path = getPath(Early, 'pay.number');
    loaded.Card = Card;
    expect(path.get(new Early())).to.equal(undefined);
  });
});
