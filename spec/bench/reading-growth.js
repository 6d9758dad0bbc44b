// Reading whose cost could grow faster than its input.
import { defineFields } from 'declared-fields';
import { byId, fromPlain, oneOf, schemaOf } from 'declared-fields/serialize';
import assert from 'node:assert/strict';
import { race, report, row, weigh } from './measure.js';

const Card = defineFields(class Card {}, { number: { type: String } });
const Cash = defineFields(class Cash {}, { change: { type: Number } });

async function writtenInTheCall(length) {
  const plain = Array.from({ length }, (_, n) =>
    n % 2 ? { kind: 'cash', change: n } : { kind: 'card', number: '4' },
  );
  const type = [oneOf('kind', { card: Card, cash: Cash })];
  const works = {
    kept: () => fromPlain(type, plain),
    written: () => fromPlain([oneOf('kind', { card: Card, cash: Cash })], plain),
  };
  assert.deepEqual(works.written(), works.kept());
  const times = await race(works);
  return row(`[oneOf(…)] written in the call / kept, ${length} elements`, times.written, times.kept, 5);
}

async function longBigints() {
  const { validate } = schemaOf(BigInt, { maxDigits: 100_000 })['~standard'];
  const [small, large] = [1e7, 1e8].map((length) => {
    const text = '1'.repeat(length);
    assert.match(validate(text).issues[0].message, /more than 100000 digits/);
    return () => validate(text);
  });
  const times = await race({ small, large });
  return row('refusing a bigint of 100 MB / 10 MB', times.large, times.small, 2);
}

function linking() {
  const Link = defineFields(class Link {}, {
    id: { type: Number, id: true },
    next: { type: byId(() => Link) },
  });
  const jobs = [100_000, 1_000_000].map((length) => {
    const plain = Array.from({ length }, (_, id) => ({ id, next: (id + 1) % length }));
    return () => {
      const links = fromPlain([Link], plain);
      assert.equal(links.at(-1).next, links[0]);
      return links;
    };
  });
  const [few, many] = weigh(jobs, 5);
  return row('linking 1,000,000 references / 100,000', many.time, few.time, 13);
}

report([await writtenInTheCall(2), await writtenInTheCall(20), await longBigints(), linking()]);
