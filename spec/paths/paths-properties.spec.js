import { expect } from 'chai';
import { defineFields, FieldError, getPath, ItemId } from 'declared-fields';
import { mapOf, recordOf, setOf } from 'declared-fields/serialize';
import fc from 'fast-check';
import { holds } from '../support/property.js';

class Box {}
defineFields(Box, {
  id: {},
  box: { type: Box },
  list: { type: [Box] },
  set: { type: setOf(Box) },
  record: { type: recordOf(Box) },
  map: { type: mapOf(Box) },
  any: {},
  'odd[0]': { type: Box },
  'dotted.name': { type: Box },
});
ItemId()(Box.prototype, 'id');

function box(depth) {
  const result = Object.assign(new Box(), { id: 0, undeclared: {} });
  if (depth === 0) return result;
  const inner = () => box(depth - 1);
  return Object.assign(result, {
    box: inner(),
    list: [inner()],
    set: new Set([inner()]),
    record: { a: inner() },
    map: new Map([['a', inner()]]),
    any: [{ a: inner() }, { a: [inner()] }, inner()][depth],
  });
}

const NAMES = ['box', 'list', 'set', 'record', 'map', 'any', 'id', 'odd[0]', 'dotted.name'];
const TRAPS = ['__proto__', 'constructor', 'prototype', 'length', 'size', 'toString', 'undeclared'];
const key = fc.oneof(fc.constantFrom('a', '0', ...TRAPS), fc.string({ unit: 'binary', maxLength: 3 }));
const literal = fc.oneof(
  key.map((text) => JSON.stringify(text)),
  fc.constantFrom('0', '0', '1', '-1', '0n', '1.5', '1e+21', '00', 'true'),
);
const piece = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...NAMES).map((name) => `.${name}`) },
  {
    weight: 6,
    arbitrary: fc.tuple(fc.constantFrom('', '', '#'), literal).map(([mark, text]) => `[${mark}${text}]`),
  },
  fc.constantFrom(...TRAPS).map((name) => `.${name}`),
  fc.constantFrom('.', '[', ']', '"', '\\', '#', ' ', '\n'),
);
const text = fc.oneof(
  {
    weight: 9,
    arbitrary: fc
      .tuple(fc.constantFrom(...NAMES), fc.array(piece, { maxLength: 4 }))
      .map(([first, rest]) => first + rest.join('')),
  },
  fc.string({ unit: 'binary' }),
);

const REFUSED = Symbol('refused');
function outcomeOf(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof FieldError) return REFUSED;
    throw error;
  }
}

/** What the objects in a box were given, and so all that a path may lead to. */
function contentsOf(root) {
  const found = new Set([root]);
  for (const each of found) {
    const isIterable = each instanceof Map || each instanceof Set;
    for (const part of isIterable ? each.values() : Object.values(each))
      if (part !== each.undeclared) found.add(part);
  }
  return found;
}

const SHARED = [Object, Array, Map, Set, Function, Box].flatMap((owner) => [owner, owner.prototype]);
const sharedMembers = () =>
  SHARED.flatMap((each) =>
    Reflect.ownKeys(each).flatMap((name) => [name, Object.getOwnPropertyDescriptor(each, name).value]),
  );

describe('properties of paths', () => {
  it('any text gives a path or a FieldError, and reaches only declared fields and elements', () => {
    const members = sharedMembers();
    const outcomes = new Set();
    const property = fc.property(text, (given) => {
      const path = outcomeOf(() => getPath(Box, given));
      if (path === REFUSED) return void outcomes.add('no path');
      expect(path.name).to.equal(given);

      const target = box(2);
      const contents = contentsOf(target);
      const value = outcomeOf(() => path.get(target));
      expect(value === REFUSED || value === undefined || contents.has(value)).to.equal(true);

      const prototypes = [...contents].map(Object.getPrototypeOf);
      const written = box(0);
      const isRefused = outcomeOf(() => path.set(target, written)) === REFUSED;
      if (isRefused) expect(target).to.eql(box(2));
      // Writing an id takes away the way to it.
      else if (!/#.*\.id$/s.test(given)) expect(path.get(target)).to.equal(written);
      expect([...contents].map(Object.getPrototypeOf)).to.have.ordered.members(prototypes);
      outcomes.add(isRefused ? 'refused' : 'written');
    });
    holds(property, 5000);
    expect(sharedMembers().filter((member, index) => !Object.is(member, members[index]))).to.eql([]);
    expect(outcomes.size).to.equal(3);
  });

  it("a selector's name parses back to the same path", () => {
    const hop = fc.oneof(
      fc.constantFrom(['box'], ['odd[0]'], ['dotted.name'], ['list', 0], ['list', 1]),
      fc.tuple(fc.constantFrom('record', 'map'), key),
    );
    const property = fc.property(fc.array(hop, { minLength: 1, maxLength: 4 }), (hops) => {
      const selected = getPath(Box, (root) => hops.flat().reduce((object, each) => object[each], root));
      const parsed = getPath(Box, selected.name);
      const target = box(2);
      expect(parsed.name).to.equal(selected.name);
      expect(parsed.get(target)).to.equal(selected.get(target));
      if (outcomeOf(() => selected.set(target, 'mark')) !== REFUSED)
        expect(parsed.get(target)).to.equal('mark');
    });
    holds(property, 2000);
  });

  it('a path of 100,000 steps is read and written', () => {
    const path = getPath(Box, `${'list[0].box.'.repeat(33_333)}id`);
    const target = new Box();
    path.set(target, 7);
    expect(path.get(target)).to.equal(7);
  });
});
