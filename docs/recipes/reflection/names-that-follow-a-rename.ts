// Name a field in a query so that a rename follows and a typo does not compile.
import { Field, fields, getPath } from 'declared-fields';
import assert from 'node:assert/strict';

class Address {
  @Field(String) city = '';
}
class User {
  @Field(String) email = '';
  @Field(Address) address?: Address;
}

const query = {
  [fields(User).email.name]: 'ada@example.com',
  [getPath(User, (user) => user.address.city).name]: 'London',
};
assert.deepEqual(query, { email: 'ada@example.com', 'address.city': 'London' });
