// A collection keyed by a field of its members, also when that field changes.
import { Field, fields, ItemMap } from 'declared-fields';
import assert from 'node:assert/strict';

class User {
  @Field() email = 'old@example.com';
}

const user = new User();
const byEmail = new ItemMap(User, [user], { key: fields(User).email });
byEmail.update('old@example.com', { email: 'new@example.com' });

assert.equal(byEmail.get('new@example.com'), user);
assert.equal(byEmail.has('old@example.com'), false);
