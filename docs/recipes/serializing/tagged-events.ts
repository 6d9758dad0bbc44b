// A log of events of several classes, each in a module of its own, read back as what they were.
import { fromPlain, toPlain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';
import { AccountEvent } from './events/account-event.js';
// A tag is known once its module has run. Import it like this: a compiler drops a named import that is not used.
import './events/deposited.js';
import './events/withdrawn.js';

const log = [
  { type: 'deposited', at: '2026-03-01T09:00:00.000Z', cents: 5000 },
  { type: 'withdrawn', at: '2026-03-02T17:30:00.000Z', cents: 2000, fee: 50 },
];

const events = fromPlain([AccountEvent], log);
const balance = events.reduce((sum, event) => event.applyTo(sum), 0);
assert.equal(balance, 2950);

assert.deepEqual(toPlain(events), log);
assert.equal(JSON.stringify(events), JSON.stringify(log));

assert.throws(
  () => fromPlain(AccountEvent, { ...log[0], type: 'closed' }),
  /"deposited".*"withdrawn".*"closed"/,
);
assert.throws(
  () => fromPlain([AccountEvent], [{ type: 'withdrawn', at: '2026-03-03' }]),
  /\[0\]\.cents.*is required/,
);
