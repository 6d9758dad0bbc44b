// What is written reads back equal, in the fields that go both ways.
import { expect } from 'chai';
import { defineFields } from 'declared-fields';
import { DecodeError, fromPlain, toPlain } from 'declared-fields/serialize';
import { make } from '../support/classes.js';
import { holdsOnBothRoutes } from '../support/random/both-routes.js';
import { Target, TARGETS } from '../support/random/leaves.js';
import { mutate } from '../support/random/mutate.js';
import { goesBothWays, stateOf } from '../support/random/state.js';

describe('random models, written and read', () => {
  it('come back equal from JSON, with their references linked', () => {
    holdsOnBothRoutes(500, ({ type, draw }, chosen) => {
      const options = { ...chosen, resolve: undefined };
      const Root = defineFields(class Root {}, { value: { type }, targets: { type: [Target] } });
      const root = make(Root, { value: draw({ hasSecrets: true }), targets: TARGETS });
      const text = JSON.stringify(toPlain(root, options));
      expect(stateOf(fromPlain(Root, JSON.parse(text), options), goesBothWays), text).to.eql(
        stateOf(root, goesBothWays),
      );
      expect(JSON.stringify(toPlain(root, { ...options, as: Root }))).to.equal(text);
      return text;
    });
  });

  it('give an instance that can be written, or a DecodeError, for input with slips in it', () => {
    const kinds = holdsOnBothRoutes(500, ({ type, draw }, chosen, dice) => {
      const options = { ...chosen, coerce: dice.oneIn(3) };
      const plain = mutate(mutate(toPlain(draw(), options), dice), dice);
      const text = JSON.stringify(plain);
      try {
        return JSON.stringify(toPlain(fromPlain(type, plain, options), options));
      } catch (error) {
        if (!(error instanceof DecodeError)) throw error;
        return error.issues;
      } finally {
        expect(JSON.stringify(plain)).to.equal(text);
      }
    });
    expect(kinds).to.have.members(['string', 'object']);
  });
});
