// The form does not change the meaning: flattened or nested, `oneOf` or `tagKey`, row or instance, and any order of
// rows, calls and loading.
import { expect } from 'chai';
import { clone, defineFields } from 'declared-fields';
import { byId, fromPlain, jsonSchemaOf, patch, toPlain } from 'declared-fields/serialize';
import fc from 'fast-check';
import { rowOf } from '../support/classes.js';
import { holds } from '../support/property.js';
import { holdsOnBothRoutes } from '../support/random/both-routes.js';
import { Dice, seeds } from '../support/random/dice.js';
import { valuesOf } from '../support/random/disguises.js';
import { randomModel, randomOptions } from '../support/random/models.js';
import { smallPatch } from '../support/random/small-patch.js';
import { goesBothWays, stateOf } from '../support/random/state.js';

/** A counter tells how many instances were made, which is no part of the meaning. */
const isCounted = ({ name }) => name !== 'serial';

function outcomeOf(call) {
  try {
    return stateOf(call(), isCounted);
  } catch (error) {
    return error.code ?? error.stack;
  }
}

/** Calls that mean the same for a model in any form, each with dice of its own. */
function callsFor(seed, form) {
  const dice = new Dice(seed);
  const { type, draw } = randomModel(dice, form);
  const options = randomOptions(dice);
  const [read, patched, merged, copied, other] = Array.from({ length: 5 }, () => draw({ hasSecrets: true }));
  return {
    read: () => fromPlain(type, toPlain(read, options), options),
    patched: () => patch(patched, smallPatch(patched, options, new Dice(seed)).data, options),
    merged: () => patch(merged, toPlain(other, options), options),
    copied: () => clone(copied),
    described: () => jsonSchemaOf(type, options).type,
  };
}

const outcomesOf = (calls) => Object.fromEntries(calls.map(([name, call]) => [name, outcomeOf(call)]));

describe('random models, in another form', () => {
  it('mean the same flattened or nested, and with a tagKey or a oneOf', () => {
    const property = fc.property(seeds, (seed) => {
      const [one, other] = [false, true].map((isOtherForm) =>
        outcomesOf(Object.entries(callsFor(seed, { isOtherForm }))),
      );
      expect(other).to.eql(one);
      expect(one.read).to.be.an('object');
    });
    holds(property, 300);
  });

  it('mean the same whichever call comes first', () => {
    const property = fc.property(seeds, (seed) => {
      expect(outcomesOf(Object.entries(callsFor(seed)).reverse())).to.eql(
        outcomesOf(Object.entries(callsFor(seed))),
      );
    });
    holds(property, 100);
  });

  it('are written the same from a row as from an instance', () => {
    holdsOnBothRoutes(300, ({ type, draw }, options, dice) => {
      const instance = draw({ hasSecrets: true });
      const plain = toPlain(instance, options);
      const rows = [valuesOf(instance), rowOf(valuesOf(instance))];
      expect(toPlain(dice.pick(...rows), { ...options, as: type })).to.eql(plain);
    });
  });

  it('are linked the same in any order of rows', () => {
    holdsOnBothRoutes(150, ({ type, draw }, chosen, dice) => {
      const options = {
        ...chosen,
        resolve: (owner, id) => (owner === Row ? undefined : chosen.resolve(owner, id)),
      };
      class Row {
        get next() {
          return this._next;
        }
        set next(row) {
          this._next = row;
          this.seen = [row.id, stateOf(row.value, goesBothWays)];
        }
      }
      defineFields(Row, {
        next: { type: byId(Row), wireName: 'next' },
        id: { type: Number, id: true },
        value: { type },
      });
      const rows = [0, 1, 2].map((id) => ({ id, next: dice.below(3), value: toPlain(draw(), options) }));
      const read = (list) => fromPlain([Row], list, options).sort((a, b) => a.id - b.id);
      for (const list of [read(rows), read(rows.toReversed())])
        expect(list.map(({ seen }) => seen)).to.eql(
          rows.map(({ next }) => [next, stateOf(list[next].value, goesBothWays)]),
        );
    });
  });
});
