// class-transformer's own functions, obeying the registry.
import { instanceToPlain, plainToInstance } from 'class-transformer';
import { Field } from 'declared-fields';
import { Transformable } from 'declared-fields/class-transformer';
import assert from 'node:assert/strict';

@Transformable
class User {
  @Field(String, { wireName: 'user_name' }) name = '';
  @Field(String, { encode: false }) password = '';
}

const user = plainToInstance(User, { user_name: 'ada', password: 'hush', isAdmin: true });
assert.deepEqual({ ...user }, { name: 'ada', password: 'hush' });
assert.deepEqual(instanceToPlain(user), { user_name: 'ada' });
