// Records that were stored by earlier versions of a program, opened as today's class.
import { Field } from 'declared-fields';
import { DataClass, fromPlain, toPlain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';

type Stored = Record<string, unknown>;

// Each step makes a new record of the next version. Only what the last one gives is checked.
const STEPS = new Map<unknown, (record: Stored) => Stored>([
  [undefined, ({ name, ...rest }) => ({ ...rest, version: 2, fullName: name })],
  [2, ({ phone, ...rest }) => ({ ...rest, version: 3, phones: phone ? [phone] : [] })],
]);

function migrate(record: Stored): Stored {
  if (record.version === 3) return record;
  const step = STEPS.get(record.version);
  if (!step) throw new Error(`version ${record.version} is unknown to this program`);
  return migrate(step(record));
}

// With 'reject', a key that a step forgot is an issue, and is not lost at the next save.
@DataClass({ beforeDecode: migrate, unknown: 'reject' })
class Contact {
  @Field(Number) version = 3;
  @Field(String) fullName!: string;
  @Field([String]) phones!: string[];
}

const stored = [
  { name: 'Ada Lovelace', phone: '555-0100' },
  { version: 2, fullName: 'Alan Turing', phone: null },
  { version: 3, fullName: 'Grace Hopper', phones: ['555-0101', '555-0102'] },
];

assert.deepEqual(toPlain(fromPlain([Contact], stored)), [
  { version: 3, fullName: 'Ada Lovelace', phones: ['555-0100'] },
  { version: 3, fullName: 'Alan Turing', phones: [] },
  { version: 3, fullName: 'Grace Hopper', phones: ['555-0101', '555-0102'] },
]);
assert.deepEqual(stored[0], { name: 'Ada Lovelace', phone: '555-0100' });

assert.throws(() => fromPlain(Contact, { version: 4 }), /version 4 is unknown/);
assert.throws(() => fromPlain(Contact, { name: 'Ada', phone: 5550100 }), /phones\[0\].*expected a string/);
assert.throws(() => fromPlain(Contact, { name: 'Ada', fax: '555-0199' }), /fax/);
