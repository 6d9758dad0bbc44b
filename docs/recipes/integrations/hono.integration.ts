// A Hono route that gets instances for its query and its body, and a client that is typed by them.
import { sValidator } from '@hono/standard-validator';
import { Field } from 'declared-fields';
import { DataClass, schemaOf, type Plain } from 'declared-fields/serialize';
import { Hono } from 'hono';
import { testClient } from 'hono/testing';
import assert from 'node:assert/strict';

@DataClass
class Trial {
  @Field(Number) days!: number;
}
@DataClass
class User {
  @Field(Date) born!: Date;
  @Field(String, { encode: false }) password!: string;
}

const app = new Hono().post(
  '/users',
  sValidator('query', schemaOf(Trial, { coerce: true }).typed<Plain<Trial>>()),
  // Without this hook, the answer to a bad body repeats that body, password and all.
  sValidator('json', schemaOf(User).typed<Plain<User>>(), (result, c) =>
    result.success ? undefined : c.json({ issues: result.error }, 400),
  ),
  (c) => {
    const user = c.req.valid('json') satisfies User;
    assert.ok(user instanceof User);
    // A data class's toJSON keeps the password back.
    return c.json({ user, hours: c.req.valid('query').days * 24 }, 201);
  },
);

const { users } = testClient(app);

const good = await users.$post({ query: { days: '2' }, json: { born: '1815-12-10', password: 'hush' } });
assert.deepEqual(await good.json(), { user: { born: '1815-12-10T00:00:00.000Z' }, hours: 48 });

// @ts-expect-error a date travels as a string
const bad = await users.$post({ query: { days: '2' }, json: { born: true, password: 'hush' } });
assert.ok(bad.status === 400);
const refusal = await bad.text();
assert.match(refusal, /"path":\["born"\]/);
assert.doesNotMatch(refusal, /hush/);
