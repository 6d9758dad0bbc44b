// `encode` and `decode` speak for the server. A browser goes the other way, so both sides share a request and a response.
import { Field, ItemId, OmitClass } from 'declared-fields';
import { DataClass, fromPlain, toPlain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';

@DataClass
class User {
  @ItemId(Number, { decode: false }) id = 0;
  @Field(String) email = '';
  @Field(String, { encode: false }) password = '';
}
class SignUp extends OmitClass(User, ['id']) {
  @Field({ encode: true }) override password = '';
}
class Profile extends OmitClass(User, ['password']) {
  @Field({ decode: true }) override id = 0;
}

function server(body: string): string {
  const user = Object.assign(fromPlain(User, JSON.parse(body)), { id: 7 });
  assert.equal(user.password, 'hush');
  return JSON.stringify(toPlain(user, { as: Profile }));
}

const request = Object.assign(new SignUp(), { email: 'ada@example.com', password: 'hush' });
const response = server(JSON.stringify(request));

assert.equal(response, '{"id":7,"email":"ada@example.com"}');
assert.equal(fromPlain(Profile, JSON.parse(response)).id, 7);
