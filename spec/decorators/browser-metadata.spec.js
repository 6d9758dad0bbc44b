import { expect } from 'chai';
import fc from 'fast-check';
import * as theirs from 'reflect-metadata/no-conflict';
import * as ours from '../../dist/esm/decorators/browser-metadata.js';
import { bundleOf } from '../support/bundle.js';
import { holds } from '../support/property.js';

/** Fresh targets of every kind, and values that are none. */
function makeTargets() {
  class Base {}
  class Child extends Base {}
  function OldChild() {}
  OldChild.prototype = Object.create(Child.prototype);
  function OwnParent() {}
  OwnParent.prototype = Object.create(OwnParent.prototype);
  const classes = [Base, Child, OldChild, OwnParent];
  const prototypes = classes.map(({ prototype }) => prototype);
  return [...classes, ...prototypes, new Child(), () => {}, Object.create(null), 'text', null, undefined];
}

const SYMBOL = Symbol('key');
const target = fc.nat(makeTargets().length - 1);
const key = fc.constantFrom(undefined, undefined, 'undefined', '1', 1, null, SYMBOL);
const name = fc.constantFrom('design:type', undefined, SYMBOL);

/** Each function, with the arguments that come before its target and key. */
const call = fc.oneof(
  fc.tuple(fc.constant('defineMetadata'), name, fc.constantFrom(1, 2, undefined)),
  fc.tuple(
    fc.constantFrom('get', 'getOwn', 'has', 'hasOwn', 'delete').map((verb) => `${verb}Metadata`),
    name,
  ),
  fc.tuple(fc.constantFrom('getMetadataKeys', 'getOwnMetadataKeys')),
);

function outcomeOf(work) {
  try {
    return { gives: work() };
  } catch (error) {
    return { throws: error.name };
  }
}

describe('the metadata functions for browsers', () => {
  it('are those of reflect-metadata, but for the one that the polyfill writes itself', () => {
    const names = Object.keys(theirs).filter((each) => typeof theirs[each] === 'function');
    expect([...Object.keys(ours), 'metadata']).to.have.members(names);
  });

  it('answer every sequence of calls as reflect-metadata does', () => {
    const answersOf = (api, steps) => {
      const targets = makeTargets();
      return steps.map(([[method, ...args], at, key]) =>
        outcomeOf(() => api[method](...args, targets[at], key)),
      );
    };
    const steps = fc.array(fc.tuple(call, target, key), { minLength: 100, maxLength: 200 });
    holds(
      fc.property(steps, (each) => void expect(answersOf(ours, each)).to.eql(answersOf(theirs, each))),
      300,
    );
  });

  it('apply decorators as reflect-metadata does', () => {
    const targets = makeTargets();
    const results = fc.array(fc.constantFrom(undefined, null, class Other {}, { value: 1 }, 0), {
      maxLength: 4,
    });
    const descriptor = fc.constantFrom(undefined, null, { value: 2 });
    const traceOf = (api, returned, at, ...rest) => {
      const calls = [];
      const decorators = returned.map(
        (result, index) =>
          (...args) => (calls.push([index, args]), result),
      );
      return [outcomeOf(() => api.decorate(decorators, targets[at], ...rest)), calls];
    };
    holds(
      fc.property(results, target, key, descriptor, (...given) => {
        expect(traceOf(ours, ...given)).to.eql(traceOf(theirs, ...given));
      }),
      3000,
    );
  });

  it('take the place of reflect-metadata in a bundle for browsers', () => {
    const { text } = bundleOf(['Field'], process.cwd());
    expect(text).to.include('getOwnMetadataKeys').and.not.include('reflect-metadata');
  });
});
