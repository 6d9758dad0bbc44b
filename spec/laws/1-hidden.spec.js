// Nothing hidden goes out, in data or in a message, and nothing with `decode: false` comes in.
import { expect } from 'chai';
import { defineFields, FieldError } from 'declared-fields';
import { DecodeError, fromPlain, patch, toPlain } from 'declared-fields/serialize';
import { make } from '../support/classes.js';
import { holdsOnBothRoutes } from '../support/random/both-routes.js';
import { disguise } from '../support/random/disguises.js';
import { SECRET } from '../support/random/leaves.js';
import { mutate } from '../support/random/mutate.js';
import { stateOf } from '../support/random/state.js';

/** The plain data with these further keys beside each `guarded`, and spelt as that is. */
function withKeys(plain, added) {
  const spelt = (key, name) =>
    key.replace(/guarded$/, name).replace(/Guarded$/, name[0].toUpperCase() + name.slice(1));
  return JSON.parse(JSON.stringify(plain), (_, value) => {
    for (const key of Object.keys(value ?? {}).filter((each) => /guarded$/i.test(each)))
      for (const [name, each] of Object.entries(added)) value[spelt(key, name)] = each;
    return value;
  });
}

describe('the hidden values of random models', () => {
  it('are never written, whatever holds them and whatever they are written as', () => {
    const kinds = holdsOnBothRoutes(700, ({ type, draw }, options, dice) => {
      const Root = defineFields(class Root {}, { value: { type } });
      const Loose = defineFields(class Loose {}, { value: { type: Object } });
      const root = make(Root, { value: draw({ hasSecrets: true, disguise }) });
      const as = dice.pick(undefined, undefined, Root, Loose);
      try {
        const text = JSON.stringify(toPlain(root, as ? { ...options, as } : options));
        expect(text).not.to.include(SECRET);
        return text;
      } catch (error) {
        if (!(error instanceof FieldError)) throw error;
        expect([error.code, error.message.includes(SECRET)], error.message).to.eql(['ENCODE', false]);
        return [error.message];
      }
    });
    expect(kinds).to.have.members(['string', 'object']);
  });

  it('are not quoted where input is refused', () => {
    const kinds = holdsOnBothRoutes(300, ({ type, draw }, options, dice) => {
      const secrets = {
        pin: dice.pick(SECRET, [SECRET]),
        keys: dice.pick([SECRET], SECRET, [{ [SECRET]: 1 }]),
      };
      const plain = withKeys(toPlain(draw(), options), secrets);
      try {
        fromPlain(type, dice.pick(plain, mutate(plain, dice), JSON.stringify(plain)), options);
        return 'read';
      } catch (error) {
        if (!(error instanceof DecodeError)) throw error;
        expect(JSON.stringify([error.message, error.issues])).not.to.include(SECRET);
        return error.issues;
      }
    });
    expect(kinds).to.have.members(['string', 'object']);
  });

  it('never come in if they have decode: false, are unexposed, or have a group that is not named', () => {
    holdsOnBothRoutes(300, ({ type, draw }, options) => {
      const plain = withKeys(toPlain(draw(), options), {
        role: 'intruder',
        column: 'intruder',
        memo: 'intruder',
        banned: true,
      });
      const others = { ...options, unknown: 'ignore' };
      const states = [() => fromPlain(type, plain, others), () => patch(draw(), plain, others)].map(
        (read) => {
          try {
            return stateOf(read());
          } catch (error) {
            // A class may reject the keys that it does not have, and a copy may be refused.
            if (!/is not a field|would be lost in a copy/.test(error.message)) throw error;
            return {};
          }
        },
      );
      const intruders = states
        .flatMap(Object.entries)
        .filter(
          ([path, value]) =>
            value === 'string intruder' || (path.endsWith('/banned') && value === 'boolean true'),
        );
      expect(intruders).to.eql([]);
    });
  });
});
