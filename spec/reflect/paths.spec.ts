import { expect } from 'chai';
import { Field, getPath } from 'declared-fields';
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
