import { expect } from 'chai';
import { defineFields, getDeclaredFields, getFields } from 'declared-fields';
import fc from 'fast-check';
import { holds } from '../support/property.js';

const CLASSES = 6;
const step = fc.record({
  target: fc.nat(CLASSES - 1),
  name: fc.constantFrom('a', 'b', 'c', 'd', 'valueOf'),
  isStatic: fc.boolean(),
  options: fc.record(
    { order: fc.integer({ min: -1, max: 1 }), wireName: fc.constantFrom('x', 'y'), required: fc.boolean() },
    { requiredKeys: [], noNullPrototype: true },
  ),
  listed: fc.nat(CLASSES - 1),
});

/** Replays the declarations of the chain, base first. */
function expectedFields(index, parents, steps) {
  const chain = [];
  for (let at = index; at >= 0; at = parents[at]) chain.unshift(at);
  return [false, true].flatMap((isStatic) => {
    const byName = new Map();
    for (const owner of chain) {
      for (const { name, options } of steps.filter(
        (each) => each.target === owner && each.isStatic === isStatic,
      )) {
        byName.set(name, { name, isStatic, owner, options: { ...byName.get(name)?.options, ...options } });
      }
    }
    return [...byName.values()].sort((a, b) => (a.options.order ?? 0) - (b.options.order ?? 0));
  });
}

describe('the registry and a simple model', () => {
  it('agree on random hierarchies, with lists taken between the declarations', () => {
    const parentLists = fc.tuple(
      ...Array.from({ length: CLASSES }, (_, at) => fc.integer({ min: -1, max: at - 1 })),
    );
    const property = fc.property(
      parentLists,
      fc.array(step, { maxLength: 30, size: 'max' }),
      (parents, steps) => {
        const classes = [];
        for (const parent of parents) classes.push(parent < 0 ? class {} : class extends classes[parent] {});
        const view = (list) =>
          list.map(({ name, isStatic, declaringClass, options }) => {
            return { name, isStatic, owner: classes.indexOf(declaringClass), options };
          });
        steps.forEach(({ target, name, isStatic, options, listed }, done) => {
          defineFields(classes[target], { [name]: options }, { static: isStatic });
          const expected = expectedFields(listed, parents, steps.slice(0, done + 1));
          expect(view(getFields(classes[listed]))).to.eql(expected);
          expect(view(getDeclaredFields(classes[listed]))).to.eql(
            expected.filter(({ owner }) => owner === listed),
          );
        });
      },
    );
    holds(property, 500);
  });
});
