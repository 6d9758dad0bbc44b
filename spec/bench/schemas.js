// JSON Schemas of classes that all refer to one user, and the user to all of them.
import { defineFields } from 'declared-fields';
import { jsonSchemaOf } from 'declared-fields/serialize';
import assert from 'node:assert/strict';
import { report, row, weigh } from './measure.js';

const ROUNDS = 15;
let models = 0;

/** The user comes first. Every model has names of its own, so that no call profits from an earlier one. */
function connected(count) {
  const prefix = `Model${models++}`;
  const declare = (name, fields) => defineFields({ [name]: class {} }[name], fields);
  const others = Array.from({ length: count - 1 }, (_, index) =>
    declare(`${prefix}Thing${index}`, {
      title: { type: String },
      madeAt: { type: Date },
      owner: { type: () => User },
    }),
  );
  const User = declare(
    `${prefix}User`,
    Object.fromEntries(others.map((other, index) => [`things${index}`, { type: [other] }])),
  );
  return [User, ...others];
}

/** A job that describes a fresh model each time: the classes that `choose` picks, in a call each. */
function describing(count, choose) {
  const fresh = Array.from({ length: ROUNDS + 1 }, () => connected(count));
  let round = 0;
  return () =>
    choose(fresh[round++]).map((owner) => {
      const schema = jsonSchemaOf(owner);
      assert.equal(Object.keys(schema.$defs).length, count);
      return schema;
    });
}

function heapRow(work, large, small, target) {
  const kilobytes = ({ bytes }) => `${(bytes / 1024).toFixed(0)} KB`;
  return {
    work,
    ratio: large.bytes / small.bytes,
    target,
    detail: `${kilobytes(large)} / ${kilobytes(small)}`,
  };
}

const userAlone = (classes) => classes.slice(0, 1);
const [few, many] = weigh([describing(50, userAlone), describing(500, userAlone)], ROUNDS);

// Each call gives every definition, so ten times the classes give a hundred times the output.
const all = (classes) => classes;
const [fewCalls, manyCalls] = weigh([describing(10, all), describing(100, all)], 5);

report([
  row('jsonSchemaOf, 500 connected classes / 50', many.time, few.time, 15),
  heapRow('heap that it keeps, 500 connected classes / 50', many, few, 15),
  row(
    'a call for each of 100 classes / of 10, which is 100 times the output',
    manyCalls.time,
    fewCalls.time,
    150,
  ),
]);
