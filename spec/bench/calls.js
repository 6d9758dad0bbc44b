// The serializer's other calls and options, on the order.
import { defineFields, getFields } from 'declared-fields';
import { defineDataClass, fromPlain, patch, toPlain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';
import { race, report, row } from './measure.js';
import { otherClasses, WORKLOADS } from './models.js';

for (const { type, plain } of otherClasses()) {
  for (let turn = 0; turn < 300; turn++) {
    toPlain(patch(fromPlain(type, plain), plain));
    fromPlain(type, plain, { unknown: 'reject' });
    fromPlain(type, plain, { coerce: true });
  }
}

/** A new class with the same fields and defaults, and likewise for those inside it. */
function twinOf(type, mark) {
  if (Array.isArray(type)) return [twinOf(type[0], mark)];
  if (getFields(type).length === 0) return type;
  const fields = getFields(type).map((field) => [field.name, { type: twinOf(field.type, mark) }]);
  return mark(defineFields(class extends type {}, Object.fromEntries(fields)));
}

const { type, plain, read } = WORKLOADS.order;
const [Ordinary, Strict] = [twinOf(type, (owner) => owner), twinOf(type, defineDataClass)];
const [patched, ordinary, strict] = [type, Ordinary, Strict].map((each) => fromPlain(each, plain));
const reading = {
  byHand: () => read(plain),
  reject: () => fromPlain(type, plain, { unknown: 'reject' }),
  coerce: () => fromPlain(type, plain, { coerce: true }),
  patch: () => patch(patched, plain),
  ordinaryIn: () => fromPlain(Ordinary, plain),
  strictIn: () => fromPlain(Strict, plain),
};
for (const [name, work] of Object.entries(reading)) assert.deepEqual(toPlain(work()), plain, name);

const times = await race({
  ...reading,
  ordinaryOut: () => toPlain(ordinary),
  strictOut: () => toPlain(strict),
});
report([
  row("fromPlain with unknown: 'reject' / hand-written", times.reject, times.byHand, 2.5),
  row('fromPlain with coerce / hand-written', times.coerce, times.byHand, 3.5),
  row('patch with every key / hand-written', times.patch, times.byHand, 6),
  row('a strict data class in / an ordinary class', times.strictIn, times.ordinaryIn, 1.1),
  row('a strict data class out / an ordinary class', times.strictOut, times.ordinaryOut, 1.1),
]);
