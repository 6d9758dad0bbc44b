import { expect } from 'chai';
import { defineFields, defineItems, Enum, equals } from 'declared-fields';
import {
  DecodeError,
  enumOf,
  fromPlain,
  mapOf,
  oneOf,
  patch,
  recordOf,
  setCodegen,
  setOf,
  toPlain,
} from 'declared-fields/serialize';
import fc from 'fast-check';
import { holds } from '../support/property.js';

class Colour extends Enum {}
defineItems(
  Colour,
  ['red', 'green'].map((name) => [name, new Colour()]),
);

const KEYS = ['a', 'bC', 'size', 'toString', 'constructor', '__proto__', 'x"y'];
const key = fc.constantFrom(...KEYS);
const json = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 0, 1.5, '', '1', 'red', 'one', '2026-01-01'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc
      .array(fc.tuple(fc.constantFrom(...KEYS, 'tag'), tie('value')), { maxLength: 4 })
      .map(Object.fromEntries),
  ),
})).value;

// A shape is a field type together with a generator of its values.
const scalars = [
  { type: String, values: fc.string() },
  { type: Number, values: fc.double({ noNaN: true, noDefaultInfinity: true }) },
  { type: Boolean, values: fc.boolean() },
  { type: BigInt, values: fc.bigInt() },
  { type: Date, values: fc.date({ noInvalidDate: true }) },
  { type: Colour, values: fc.constantFrom(...Colour.values()) },
  { type: enumOf([1, 'one', true]), values: fc.constantFrom(1, 'one', true) },
];
const few = (values) => fc.array(values, { maxLength: 3 });
const orNull = ({ values }) => fc.option(values, { freq: 8 });

function classShape(members) {
  const Model = class {};
  for (const [name, { type }, isRenamed] of members)
    defineFields(Model, { [name]: { type, wireName: isRenamed ? `${name}!` : undefined } });
  const values = fc
    .tuple(...members.map(([, each]) => fc.option(orNull(each), { nil: undefined })))
    .map((all) => {
      const describe = (value, index) => [members[index][0], { value, enumerable: true, writable: true }];
      return Object.defineProperties(new Model(), Object.fromEntries(all.map(describe)));
    });
  return { type: Model, values };
}

const { model } = fc.letrec((tie) => ({
  model: fc
    .uniqueArray(fc.tuple(key, tie('shape'), fc.boolean()), {
      minLength: 1,
      maxLength: 4,
      selector: ([name]) => name,
    })
    .map(classShape),
  shape: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...scalars, { type: Object, values: json }),
    tie('model'),
    tie('shape').map((each) => ({ type: [each.type], values: few(orNull(each)) })),
    tie('shape').map((each) => ({
      type: setOf(each.type),
      values: few(orNull(each)).map((all) => new Set(all)),
    })),
    tie('shape').map((each) => ({
      type: recordOf(each.type),
      values: few(fc.tuple(key, orNull(each))).map(Object.fromEntries),
    })),
    fc.tuple(tie('shape'), fc.constantFrom(...scalars)).map(([each, keys]) => ({
      type: mapOf(each.type, keys.type),
      values: fc
        .uniqueArray(fc.tuple(keys.values, orNull(each)), {
          maxLength: 3,
          selector: ([first]) => String(first.valueOf()),
        })
        .map((all) => new Map(all)),
    })),
    fc.tuple(tie('model'), tie('model')).map(([one, red]) => ({
      type: oneOf('tag', { one: one.type, red: red.type }),
      values: fc.oneof(one.values, red.values),
    })),
  ),
}));

function onBothRoutes(action) {
  return [true, false].map((isCompiled) => {
    setCodegen(isCompiled);
    return action();
  });
}

describe('properties of the serializer', () => {
  const builtIns = () =>
    [Object, Array, Map, Set, Function].map(({ prototype }) => Object.getOwnPropertyDescriptors(prototype));
  const before = builtIns();
  afterEach(() => {
    setCodegen(true);
    expect(builtIns().map(Reflect.ownKeys)).to.eql(before.map(Reflect.ownKeys));
  });

  it('random models and values round-trip through JSON, alike on both routes', () => {
    const sample = model.chain(({ type, values }) => fc.tuple(fc.constant(type), values));
    const property = fc.property(
      sample,
      fc.constantFrom(undefined, 'snake_case', 'PascalCase'),
      ([type, value], naming) => {
        const [compiled, closures] = onBothRoutes(() => {
          const text = JSON.stringify(toPlain(value, { naming }));
          expect(
            equals(fromPlain(type, JSON.parse(text), { naming, unknown: 'reject' }), value),
            text,
          ).to.equal(true);
          return text;
        });
        expect(compiled).to.equal(closures);
      },
    );
    holds(property, 1000);
  });

  it('arbitrary JSON gives an instance or a DecodeError, alike on both routes, and is left as it was', () => {
    const options = fc.record({
      coerce: fc.boolean(),
      unknown: fc.constantFrom('ignore', 'reject'),
      maxDepth: fc.constantFrom(2, 256),
    });
    const input = fc.oneof(fc.jsonValue(), fc.array(fc.tuple(key, json)).map(Object.fromEntries));
    const outcomes = new Set();
    const property = fc.property(model, input, options, fc.boolean(), ({ type }, plain, chosen, isPatch) => {
      const text = JSON.stringify(plain);
      const [compiled, closures] = onBothRoutes(() => {
        try {
          const instance = isPatch ? patch(new type(), plain, chosen) : fromPlain(type, plain, chosen);
          outcomes.add(Object.getPrototypeOf(instance) === type.prototype ? 'instance' : 'other');
          return JSON.stringify(toPlain(instance));
        } catch (error) {
          if (!(error instanceof DecodeError)) throw error;
          outcomes.add('error');
          return error.issues;
        }
      });
      expect(compiled).to.eql(closures);
      expect(JSON.stringify(plain)).to.equal(text);
    });
    holds(property, 4000);
    expect([...outcomes]).to.have.members(['instance', 'error']);
  });
});
