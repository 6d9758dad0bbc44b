import { defineItems, Enum } from 'declared-fields';
import assert from 'node:assert/strict';
import { race, report, row } from './measure.js';

const LOOKUPS = 200;

function enumOfSize(length) {
  class Made extends Enum {}
  defineItems(
    Made,
    Array.from({ length }, (_, n) => [`C${n}`, new Made()]),
  );
  return Made;
}

/** Lookups all over an enum of this size, with an unrelated enum defined before each. */
function lookUpAmidDefinitions(size) {
  const owner = enumOfSize(size);
  const ids = Array.from({ length: LOOKUPS }, (_, turn) => `C${Math.floor((turn * size) / LOOKUPS)}`);
  const work = () => ids.map((id) => enumOfSize(1) && owner.getById(id).name);
  assert.deepEqual(work(), ids);
  return work;
}

const times = await race({
  definitions: () => Array.from({ length: LOOKUPS }, () => enumOfSize(1)),
  usual: lookUpAmidDefinitions(5000),
  tenfold: lookUpAmidDefinitions(50_000),
});
const work = `${LOOKUPS} lookups between definitions`;
report([
  row(`${work}, 5,000 constants / the definitions alone`, times.usual, times.definitions, 2),
  row(`${work}, 50,000 constants / the definitions alone`, times.tenfold, times.definitions, 2),
  row(`${work}, 50,000 constants / 5,000`, times.tenfold, times.usual, 2),
]);
