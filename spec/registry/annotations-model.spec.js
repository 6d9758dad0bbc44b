import { expect } from 'chai';
import {
  annotate,
  annotationsOf,
  defineAnnotation,
  defineClassAnnotation,
  defineFields,
  defineMethodAnnotation,
  getDeclaredMethods,
  getFields,
  getMethods,
} from 'declared-fields';
import fc from 'fast-check';
import { holds } from '../support/property.js';

const CLASSES = 5;
/** `special` is not inherited on a class, exposes nothing on a field, and is ordinary on a method. */
const kindsOf = (define, special) => ({
  single: define('single'),
  repeated: define('repeated', { repeatable: true }),
  special: define('special', special),
});
const KINDS = {
  class: kindsOf(defineClassAnnotation, { inherited: false }),
  method: kindsOf(defineMethodAnnotation),
  field: kindsOf(defineAnnotation, { exposes: false }),
};

const step = fc.record({
  target: fc.nat(CLASSES - 1),
  on: fc.constantFrom('class', 'method', 'field'),
  member: fc.constantFrom('a', 'b'),
  isStatic: fc.boolean(),
  uses: fc.uniqueArray(fc.tuple(fc.constantFrom('single', 'repeated', 'special', 'special'), fc.nat(9)), {
    minLength: 1,
    maxLength: 4,
    selector: ([kind, value]) => (kind === 'repeated' ? value : kind),
  }),
  options: fc.constantFrom({}, {}, {}, { encode: false }, { required: true }),
  isStacked: fc.boolean(),
  listed: fc.nat(CLASSES - 1),
});

function declare(owner, { on, member, isStatic, uses, options, isStacked }, isFirst) {
  const decorators = uses.map(([kind, value]) => KINDS[on][kind](value));
  const holder = isStatic ? owner : owner.prototype;
  if (on === 'method') holder[member] ??= () => {};
  if (isStacked && isFirst) {
    // As a compiler does it.
    const applied = {
      class: [owner],
      method: [holder, member, { value: holder[member] }],
      field: [holder, `${member}Field`, undefined],
    }[on];
    for (const decorator of decorators.reverse()) decorator(...applied);
    if (on === 'field' && Object.keys(options).length > 0)
      defineFields(owner, { [`${member}Field`]: options }, { static: isStatic });
  } else if (on === 'class') annotate(owner, decorators);
  else if (on === 'method') annotate(owner, [], { [member]: decorators }, { static: isStatic });
  else
    defineFields(
      owner,
      { [`${member}Field`]: { ...options, annotations: decorators } },
      { static: isStatic },
    );
}

/** Each step overrides the values of those before it, which keep their places. */
function valuesAfter(steps) {
  const values = new Map();
  for (const { uses } of steps) {
    for (const [kind, value] of uses)
      values.set(
        kind,
        kind === 'repeated' ? uses.filter(([each]) => each === kind).map(([, each]) => each) : value,
      );
  }
  return [...values];
}

/** The steps of each member, in the order of the members. */
function membersOf(steps, on) {
  return [false, true].flatMap((isStatic) => {
    const side = steps.filter((each) => each.on === on && each.isStatic === isStatic);
    return [...new Set(side.map(({ member }) => member))].map((name) =>
      side.filter(({ member }) => member === name),
    );
  });
}

function expectedOf(index, parents, done) {
  const steps = [];
  for (let at = index; at >= 0; at = parents[at])
    steps.unshift(...done.filter(({ target }) => target === at));
  const inheritable = (each) => ({
    uses: each.uses.filter(([kind]) => kind !== 'special' || each.target === index),
  });
  return {
    own: valuesAfter(steps.filter(({ on }) => on === 'class').map(inheritable)),
    methods: membersOf(steps, 'method').map((all) => ({
      name: all[0].member,
      isStatic: all[0].isStatic,
      owner: all.at(-1).target,
      values: valuesAfter(all),
    })),
    fields: membersOf(steps, 'field').map((all) => {
      const options = Object.assign({}, ...all.map((each) => each.options));
      const isExposed =
        Object.keys(options).length > 0 || valuesAfter(all).some(([kind]) => kind !== 'special');
      return { values: valuesAfter(all), options: isExposed ? options : { encode: false, decode: false } };
    }),
  };
}

describe('annotations and a simple model', () => {
  it('agree on random hierarchies, with lookups between the declarations', () => {
    const parentLists = fc.tuple(
      ...Array.from({ length: CLASSES }, (_, at) => fc.integer({ min: -1, max: at - 1 })),
    );
    const valuesOf = (ref) => ref.getAnnotations().map(({ annotation, value }) => [annotation.name, value]);
    const isSamePlace = (a, b) =>
      a.target === b.target &&
      a.on === b.on &&
      (a.on === 'class' || (a.member === b.member && a.isStatic === b.isStatic));
    const property = fc.property(
      parentLists,
      fc.array(step, { maxLength: 30, size: 'max' }),
      (parents, steps) => {
        const classes = [];
        for (const parent of parents) classes.push(parent < 0 ? class {} : class extends classes[parent] {});
        const view = (list) =>
          list.map((ref) => ({
            name: ref.name,
            isStatic: ref.isStatic,
            owner: classes.indexOf(ref.declaringClass),
            values: valuesOf(ref),
          }));
        steps.forEach((each, done) => {
          declare(classes[each.target], each, steps.findIndex((other) => isSamePlace(each, other)) === done);
          const owner = classes[each.listed];
          const { own, methods, fields } = expectedOf(each.listed, parents, steps.slice(0, done + 1));
          expect(valuesOf(annotationsOf(owner))).to.eql(own);
          expect(view(getMethods(owner))).to.eql(methods);
          expect(view(getDeclaredMethods(owner))).to.eql(
            methods.filter((method) => method.owner === each.listed),
          );
          expect(
            view(getMethods(new owner(), { annotatedWith: KINDS.method.single, static: each.isStatic })),
          ).to.eql(
            methods.filter(
              ({ isStatic, values }) => isStatic === each.isStatic && new Map(values).has('single'),
            ),
          );
          expect(
            getFields(owner).map((field) => ({ values: valuesOf(field), options: field.options })),
          ).to.eql(fields);
        });
      },
    );
    holds(property, 300);
  });
});
