// A sign-up record with rules, beside hand-written code that makes the same checks.
import addFormats from 'ajv-formats';
import { fullFormats } from 'ajv-formats/dist/formats.js';
import Ajv from 'ajv/dist/2020.js';
import { plainToInstance } from 'class-transformer';
import * as rules from 'class-validator';
import { defineFields } from 'declared-fields';
import { defineDataClass, fromPlain, jsonSchemaOf } from 'declared-fields/serialize';
import assert from 'node:assert/strict';
import * as S from 'sury';
import { z } from 'zod';
import { race, report, row } from './measure.js';
import { otherClasses } from './models.js';

const HANDLE = /^[a-z0-9_]+$/u;

class SignUp {}
defineFields(SignUp, {
  email: { type: String, format: 'email' },
  handle: { type: String, min: 3, max: 20, pattern: HANDLE },
  password: { type: String, min: 8, max: 100 },
  age: { type: Number, integer: true, min: 13, max: 130 },
  tags: { type: [String], max: 5, each: { min: 1 } },
});
defineDataClass(SignUp);

const isText = (value, min, max) => typeof value === 'string' && value.length >= min && value.length <= max;

function byHand({ email, handle, password, age, tags }) {
  if (typeof email !== 'string' || !fullFormats.email.test(email)) throw new Error('email');
  if (!isText(handle, 3, 20) || !HANDLE.test(handle)) throw new Error('handle');
  if (!isText(password, 8, 100)) throw new Error('password');
  if (!Number.isSafeInteger(age) || age < 13 || age > 130) throw new Error('age');
  if (!Array.isArray(tags) || tags.length > 5) throw new Error('tags');
  for (const tag of tags) if (!isText(tag, 1, Infinity)) throw new Error('tags');
  const signUp = new SignUp();
  signUp.email = email;
  signUp.handle = handle;
  signUp.password = password;
  signUp.age = age;
  signUp.tags = tags.slice();
  return signUp;
}

const between = (min, max) => S.maxLength(S.minLength(S.string, min), max);
const sury = S.schema({
  email: S.email,
  handle: S.pattern(between(3, 20), HANDLE),
  password: between(8, 100),
  age: S.lte(S.gte(S.integer, 13), 130),
  tags: S.maxLength(S.array(S.minLength(S.string, 1)), 5),
});

const zod = z.object({
  email: z.email(),
  handle: z.string().min(3).max(20).regex(HANDLE),
  password: z.string().min(8).max(100),
  age: z.int().min(13).max(130),
  tags: z.array(z.string().min(1)).max(5),
});

const ajv = addFormats(new Ajv()).compile(jsonSchemaOf(SignUp));

class Dto {}
for (const [name, decorators] of Object.entries({
  email: [rules.IsEmail()],
  handle: [rules.Length(3, 20), rules.Matches(HANDLE)],
  password: [rules.Length(8, 100)],
  age: [rules.IsInt(), rules.Min(13), rules.Max(130)],
  tags: [rules.ArrayMaxSize(5), rules.MinLength(1, { each: true })],
}))
  for (const decorate of decorators) decorate(Dto.prototype, name);

const READERS = {
  byHand,
  'declared-fields': (plain) => fromPlain(SignUp, plain),
  Sury: S.parseOrThrow(sury),
  Zod: (plain) => zod.parse(plain),
  Ajv: (plain) => (ajv(plain) ? plain : assert.fail()),
  'class-validator': (plain) => {
    const dto = plainToInstance(Dto, plain);
    return rules.validateSync(dto).length === 0 ? dto : assert.fail();
  },
};

const good = JSON.parse(
  '{"email":"ada.lovelace@example.com","handle":"ada_1815","password":"correct horse","age":36,"tags":["maths","looms"]}',
);
const slips = [
  { email: 'ada' },
  { handle: 'Ada' },
  { password: 'short' },
  { age: 12 },
  { age: 13.5 },
  { tags: [''] },
];
for (const [name, read] of Object.entries(READERS)) {
  assert.deepEqual({ ...read(good) }, good, name);
  for (const slip of slips) assert.throws(() => read({ ...good, ...slip }), undefined, name);
}
for (const { type, plain } of otherClasses()) for (let turn = 0; turn < 300; turn++) fromPlain(type, plain);

const times = await race(
  Object.fromEntries(Object.entries(READERS).map(([name, read]) => [name, () => read(good)])),
);
report(
  Object.keys(READERS)
    .slice(1)
    .map((name) =>
      row(
        `a sign-up record: ${name}`,
        times[name],
        times.byHand,
        name === 'declared-fields' ? 1.5 : undefined,
      ),
    ),
);
