import { expect } from 'chai';
import { Field, fields, getPath, ItemId, ItemMap } from 'declared-fields';
import { DataClass } from 'declared-fields/serialize';
import { expectError } from '../support/errors.js';

class Badge {
  @Field(String) code = '';
}
class User {
  @ItemId(Number) id = 0;
  @Field(String) name = '';
  @Field(String, { encode: false }) token = '';
  @Field(Badge) badge = new Badge();
  years?: number;
  @Field(Number) get age() {
    return this.years;
  }
  set age(value) {
    if (!(value >= 0)) throw new RangeError('not an age');
    this.years = value;
  }
}
const user = (id, values = {}) => Object.assign(new User(), { id, ...values });

describe('ItemMap', () => {
  it('reads and iterates like a Map', () => {
    const [a, b] = [user(0), user(2)];
    const map = new ItemMap(User, [a]).add(b);
    expect([map.size, map.get(0), map.get(1), map.has(2)]).to.eql([2, a, undefined, true]);
    expect(new Map(map)).to.eql(
      new Map([
        [0, a],
        [2, b],
      ]),
    );
    const visited = [];
    map.forEach((item, key) => visited.push([key, item]));
    expect(visited).to.eql([...map.entries()]);
    expect([map.delete(0), map.delete(0), [...map.keys()], [...map.values()]]).to.eql([
      true,
      false,
      [2],
      [b],
    ]);
  });

  it('keys by a ref or a path, and re-keys on update', () => {
    const ada = user(1, { name: 'Ada', badge: Object.assign(new Badge(), { code: 'x' }) });
    const byName = new ItemMap(User, [ada], { key: fields(User).name });
    expect(byName.update('Ada', { name: 'Grace' })).to.equal(ada);
    expect([...byName.keys()]).to.eql(['Grace']);
    expect(new ItemMap(User, [ada], { key: getPath(User, 'badge.code') }).get('x')).to.equal(ada);
  });

  it('keys by a function of the item, and re-keys on update', () => {
    const ada = user(1, { name: 'Ada' });
    const map = new ItemMap(User, [ada], { key: ({ name }) => name.toLowerCase() });
    expect(map.get('ada')).to.equal(ada);
    map.update('ada', { name: 'Grace' });
    expect([...map.keys()]).to.eql(['grace']);
    expect(new ItemMap(User, [ada], { key: ({ badge }) => badge }).get(ada.badge)).to.equal(ada);
  });

  it('refuses a function that gives no key or a new object, and changes nothing if it throws', () => {
    const keyedBy = (key) => new ItemMap(User, [user(1)], { key });
    expectError(() => keyedBy(({ age }) => age), 'BAD_TARGET', 'User', 'gave undefined');
    expectError(() => keyedBy(({ id, name }) => [id, name]), 'BAD_TARGET', 'new on each call');
    const map = keyedBy(({ name }) => name.length);
    expect(() => map.update(0, { id: 2, name: null })).to.throw(TypeError);
    expect([...map]).to.eql([[0, user(1)]]);
  });

  it('never quotes the key that a function gave', () => {
    const map = new ItemMap(User, [user(1, { token: 'hush' }), user(2)], { key: ({ token }) => token });
    const errors = [
      expectError(() => map.add(user(3, { token: 'hush' })), 'DUPLICATE', 'User'),
      expectError(() => map.update('', { token: 'hush' }), 'DUPLICATE'),
      expectError(() => map.update('hush!', {}), 'NO_SUCH_ITEM'),
    ];
    for (const { message } of errors) expect(message).not.to.include('hush');
  });

  it('leaves the map and the object as they were when it refuses', () => {
    const map = new ItemMap(User, [user(1), user(2)]);
    expectError(() => map.add(user(2)), 'DUPLICATE', 'User.id 2');
    expectError(() => map.update(1, { name: 'x', age: 3, id: 2 }), 'DUPLICATE');
    expectError(() => map.update(1, { name: 'x', id: undefined }), 'BAD_TARGET', 'User.id');
    expectError(() => map.update(1, { name: 'x', nmae: 'y' }), 'NO_SUCH_FIELD');
    expectError(() => map.update(3, {}), 'NO_SUCH_ITEM');
    expectError(() => map.add({ id: 5 }), 'BAD_TARGET');
    expect(() => map.update(1, { id: 7, age: -1 })).to.throw(RangeError);
    expect([...map]).to.eql([
      [1, user(1)],
      [2, user(2)],
    ]);
  });

  it('needs an id or a key, and never quotes a secret one', () => {
    expectError(() => new ItemMap(Badge), 'NO_SUCH_FIELD', '@ItemId');
    expectError(() => new ItemMap(User, [], { key: 'name' }), 'BAD_TARGET', 'fields(User)');
    const twins = [user(1, { token: 'hush' }), user(2, { token: 'hush' })];
    const { message } = expectError(() => new ItemMap(User, twins, { key: fields(User).token }), 'DUPLICATE');
    expect(message).not.to.include('hush');
  });

  it('never quotes a key that only a subclass hides', () => {
    @DataClass({ tagKey: 'kind' })
    class Payment {
      @ItemId(String) reference = 'hush';
    }
    @DataClass({ tag: 'card' })
    class Card extends Payment {
      @Field({ encode: false }) reference = 'hush';
      @Field(String, { encode: false }) number = 'hush';
    }
    class Order {
      @Field(Payment) payment = new Card();
    }
    const byNumber = new ItemMap(Order, [new Order()], { key: getPath(Order, 'payment.number') });
    const byReference = new ItemMap(Order, [new Order()], { key: getPath(Order, 'payment.reference') });
    const errors = [
      expectError(() => byNumber.add(new Order()), 'DUPLICATE', 'Order.payment.number'),
      expectError(() => byNumber.update('hush!', {}), 'NO_SUCH_ITEM'),
      expectError(() => byReference.add(new Order()), 'DUPLICATE'),
      expectError(
        () => new ItemMap(Payment, [new Card(), new Card()], { key: fields(Card).number }),
        'DUPLICATE',
      ),
      expectError(() => new ItemMap(Payment, [new Card(), new Payment()]), 'DUPLICATE'),
    ];
    for (const { message } of errors) expect(message).not.to.include('hush');
  });
});
