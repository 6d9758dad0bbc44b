import { expect } from 'chai';
import { fields } from 'declared-fields';
import {
  byId,
  codec,
  DecodeError,
  enumOf,
  fromPlain,
  mapOf,
  oneOf,
  patch,
  recordOf,
  schemaOf,
  setOf,
} from 'declared-fields/serialize';
import { z } from 'zod';
import { make, model, rowOf } from '../../support/classes.js';
import { expectError } from '../../support/errors.js';

const issuesOf = (call) => expectError(call, 'DECODE').issues;
const holderOf = (value, settings = {}) => model(class Holder {}, { value }, settings);
const reading = (value, given, options, settings) => () =>
  fromPlain(holderOf(value, settings), { value: given }, options);
const fail = (error) => () => {
  throw error;
};
const coerce = true;

const Part = model(class Part {}, { id: { type: Number, id: true }, name: String });
const Fixed = model(class Fixed {}, { id: { type: Number, id: true, decode: false } });
const Loop = model(
  class Loop {},
  { id: { type: Number, id: true }, next: byId(() => Loop) },
  { construct: (values) => make(Loop, values) },
);
const Shape = model(class Shape {}, {}, { tagKey: 'kind' });
const Circle = model(class Circle extends Shape {}, {}, { tag: 'circle' });
const ring = {};
ring.next = ring;
class Guarded {
  get value() {
    return undefined;
  }
  set value(given) {
    fromPlain(Part, given);
  }
}
class Stuck {
  #value = 0;
  get value() {
    return this.#value;
  }
  set value(given) {
    this.#value += given;
  }
}

/** Each call, with the code, the params and the message of its last issue. */
const CASES = [
  [reading(String), 'required', {}, 'is required'],
  [reading(String, null), 'required', {}, 'must not be null'],
  [
    reading({ type: String, required: true }, null, {}, { strict: false }),
    'required',
    {},
    'is required, got null',
  ],
  [reading([String], [undefined]), 'required', {}, 'is missing'],
  [reading({ type: Part, flatten: true }), 'required', {}, 'needs one of the keys "id", "name"'],
  [() => fromPlain(Part, null), 'required', {}, 'is required, got null'],
  [reading({ type: Date, required: false }, null), 'type', { expected: 'date' }, 'must not be null'],
  [reading([Number], [null]), 'type', { expected: 'number' }, 'must not be null'],
  [reading(String, 7), 'type', { expected: 'string' }, 'expected a string, got 7'],
  [reading(String, new Part()), 'type', { expected: 'string' }, 'expected a string, got something else'],
  [reading(Number, 'x', { coerce }), 'type', { expected: 'number' }, 'expected a number, got "x"'],
  [reading(Boolean, 1), 'type', { expected: 'boolean' }, 'expected true or false, got 1'],
  [
    reading(Boolean, 'x', { coerce }),
    'type',
    { expected: 'boolean' },
    'expected true/false, yes/no, on/off or 1/0, got "x"',
  ],
  [
    reading(BigInt, 1),
    'type',
    { expected: 'bigint' },
    'expected an integer as decimal text, such as "12", got 1',
  ],
  [
    reading(Date, '2026-02-30'),
    'type',
    { expected: 'date' },
    'expected a date and time that exist, got "2026-02-30"',
  ],
  [
    reading(Date, 'x'),
    'type',
    { expected: 'date' },
    'expected an ISO 8601 date such as 2026-04-03 or 2026-04-03T09:30:00Z, got "x"',
  ],
  [reading(Object, NaN), 'type', { expected: 'json' }, 'expected a JSON value, got NaN'],
  [reading(Part, '{"id":1}'), 'type', { expected: 'class' }, 'expected an object, got text'],
  [reading(Shape, 1), 'type', { expected: 'oneOf' }, 'expected an object, got 1'],
  [reading(oneOf('kind', { part: Part }), 1), 'type', { expected: 'oneOf' }, 'expected an object, got 1'],
  [reading([String], 1), 'type', { expected: 'list' }, 'expected an array, got 1'],
  [reading(setOf(String), 1), 'type', { expected: 'set' }, 'expected an array, got 1'],
  [reading(recordOf(String), 1), 'type', { expected: 'record' }, 'expected an object, got 1'],
  [reading(mapOf(String), 1), 'type', { expected: 'map' }, 'expected an object, got 1'],
  [
    reading(byId(model(class {}, { id: { id: true } })), true),
    'type',
    { expected: 'byId' },
    'expected an id, got true',
  ],
  [reading(enumOf(['a', 1]), 'b'), 'choice', { allowed: ['a', 1] }, 'expected one of "a", 1, got "b"'],
  [
    reading(Shape, { kind: 'x' }),
    'choice',
    { allowed: ['circle'] },
    'expected one of the tags "circle", got "x"',
  ],
  [reading(model(class {}, {}, { tagKey: 'kind' }), {}), 'choice', { allowed: [] }, 'has no known tags'],
  [() => patch(new Circle(), { kind: 'x' }), 'choice', { allowed: ['circle'] }, 'cannot be changed'],
  [
    reading(Part, { nam: 1 }, { unknown: 'reject' }),
    'unknown-key',
    {},
    'is not expected. Did you mean "name"?',
  ],
  [reading(byId(Part), 7), 'reference', {}, 'refers to an unknown id: 7'],
  [
    () => fromPlain([model(class extends Part {}, { to: byId(Part) })], [{ id: 1, to: 1 }, { id: 1 }]),
    'reference',
    {},
    'refers to an id that occurs more than once: 1',
  ],
  [() => fromPlain(Loop, { id: 1, next: 1 }), 'reference', {}, 'lies on a cycle of references'],
  [
    () => patch(make(holderOf(Fixed), { value: make(Fixed, { id: 1 }) }), { value: { id: 2 } }),
    'reference',
    {},
    'cannot be changed',
  ],
  [
    () => patch(make(holderOf(Part), { value: rowOf({}) }), { value: {} }),
    'reference',
    {},
    'cannot be changed here without its id',
  ],
  [
    reading(Part, { name: 'a', NAME: 'b' }, { coerce }),
    'ambiguous',
    {},
    'is given twice, under two names; keep one: also as "NAME"',
  ],
  [
    reading(model(class {}, { aB: String, a_b: String }), { AB: '' }, { coerce }),
    'ambiguous',
    {},
    'is ambiguous: spell it as "aB" or "a_b"',
  ],
  [
    reading(mapOf(String, Number), { 1: '', '01': '' }, { coerce }),
    'ambiguous',
    {},
    'is the same key as an earlier one; keep one of them',
  ],
  [
    reading(mapOf(String, Date), { '2024-03-14': '', '2024-03-14T00:00Z': '' }),
    'ambiguous',
    {},
    'is the same key as an earlier one; keep one of them',
  ],
  [reading(Number, '1,5', { coerce }), 'ambiguous', {}, /^expected a number such as 1234.5/],
  [reading(Date, '03/04/2026', { coerce }), 'ambiguous', {}, /the order of day and month is ambiguous/],
  [reading([String], 'a,b', { coerce }), 'ambiguous', {}, /it may be one value or several/],
  [reading(enumOf(['ab', 'AB']), 'aB', { coerce }), 'ambiguous', {}, /this text is ambiguous/],
  [reading(BigInt, '123', { maxDigits: 2 }), 'limit', { limit: 2 }, 'has more than 2 digits'],
  [
    reading(Number, '9007199254740993', { coerce }),
    'limit',
    { limit: 15 },
    'expected a number that keeps all its digits, got "9007199254740993"',
  ],
  [reading(Object, [[]], { maxDepth: 2 }), 'limit', { limit: 2 }, 'is nested deeper than 2 levels'],
  [reading(Object, ring), 'limit', { limit: 256 }, 'is part of a cycle'],
  [reading(z.string().min(2, 'too short'), ''), 'custom', { code: 'too_small' }, 'too short'],
  [reading({ type: z.string().min(2), encode: false }, ''), 'custom', { code: 'too_small' }, 'is not valid'],
  [
    reading(
      z.string().refine(async () => true),
      '',
    ),
    'custom',
    {},
    'is not valid',
  ],
  [reading(codec({ encode: String, decode: fail(new Error('no SKU')) }), ''), 'custom', {}, 'no SKU'],
  [reading(codec({ encode: String, decode: () => undefined }), ''), 'custom', {}, 'is not valid'],
  [
    reading(codec({ encode: String, decode: (plain) => fromPlain(Number, plain) }), ''),
    'type',
    { expected: 'number' },
    'expected a number, got ""',
  ],
  [reading(String, '', {}, { check: () => false }), 'custom', {}, 'is not valid'],
  [
    reading(String, '', {}, { check: fail(new DecodeError('', [{ path: [], message: 'is taken' }])) }),
    'custom',
    {},
    'is taken',
  ],
  [reading(String, '', {}, { construct: fail(new RangeError('is empty')) }), 'custom', {}, 'is empty'],
  [() => fromPlain(model(Guarded, { value: Number }), { value: 1 }), 'custom', {}, 'is not valid'],
  [
    () => patch(new (model(Stuck, { value: Number }, { check: () => false }))(), { value: 1 }),
    'custom',
    {},
    'was refused, but has been changed in part',
  ],
  [
    reading(Part, {
      get name() {
        throw new Error('of Part');
      },
    }),
    'custom',
    {},
    'could not be read',
  ],
];

/** Class names, option names and the words of a programmer's mend. */
const ADVICE =
  /Holder|Part|Fixed|Loop|Shape|Circle|declare|required: |nullable|maxD|option|resolve|byId|construct|setter|codec|schema|import|@|transient/;

describe('each issue that reading can have', () => {
  for (const [index, [call, code, params, message]] of CASES.entries()) {
    it(`has a code, and words for its sender: ${index}, ${message}`, () => {
      const issue = issuesOf(call).at(-1);
      expect([issue.code, issue.params]).to.eql([code, params]);
      expect(issue.message)[message instanceof RegExp ? 'match' : 'equal'](message).and.not.match(ADVICE);
    });
  }
});

describe('an issue', () => {
  const Team = model(class Team {}, { parts: [Part], size: Number }, {});
  const bad = { parts: [{ name: 1 }] };

  it('has its innermost field, and shows only its path and message where it is compared or sent', () => {
    const issues = issuesOf(() => fromPlain(Team, bad));
    expect(issues.map(({ field }) => field)).to.have.ordered.members([fields(Part).name, fields(Team).size]);
    expect(issues[1]).to.eql({ path: ['size'], message: 'is required' });
    expect(JSON.stringify(issues[1])).to.equal('{"path":["size"],"message":"is required"}');
    expect(issuesOf(() => fromPlain(Team, 1))[0].field).to.equal(undefined);
  });

  it("leaves the programmer's advice to the error", () => {
    expectError(() => fromPlain(Team, bad), 'DECODE', 'size (Team.size): is required; to make it optional');
  });

  it('gets its text from the option messages last, in each call that reads', () => {
    const messages = ({ code, field, path }) =>
      code === 'required' ? `${field.name} fehlt (${path})` : undefined;
    const all = [
      issuesOf(() => fromPlain(Team, bad, { messages })),
      schemaOf(Team, { messages })['~standard'].validate(bad).issues,
    ];
    for (const issues of all)
      expect(issues.map(({ code, message }) => `${code}: ${message}`)).to.eql([
        'type: expected a string, got 1',
        'required: size fehlt (size)',
      ]);
    expect(issuesOf(() => patch(new Team(), { size: null }, { messages }))[0].message).to.equal(
      'size fehlt (size)',
    );
  });
});
