// The types of a random model that hold no other type. A shape is a type with a way to draw its values.
import { defineFields, defineItems, Enum } from 'declared-fields';
import { byId, codec, defineDataClass, enumOf } from 'declared-fields/serialize';
import { z } from 'zod';

export const SECRET = 'hush';

export const define = (object, key, value) =>
  Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });

class Colour extends Enum {}
defineItems(
  Colour,
  ['red', 'green'].map((name) => [name, new Colour()]),
);

/** A value that only its codec can look into. */
function sealedClass() {
  class Sealed {
    #text;
    constructor(text) {
      this.#text = text;
    }
    toString() {
      return this.#text;
    }
    static codec = codec({
      encode: (sealed) => sealed.#text,
      decode(text) {
        if (typeof text !== 'string') throw new Error('no text');
        return new Sealed(text);
      },
      jsonSchema: { type: 'string' },
    });
  }
  return Sealed;
}
const [ByField, ByClass] = [sealedClass(), sealedClass()];
defineDataClass(ByClass, { codec: ByClass.codec });

export const Target = defineFields(class Target {}, {
  id: { type: Number, id: true },
  pin: { type: String, encode: false },
  role: { type: String, decode: false },
  memo: { type: String, groups: ['staff'] },
});
export const TARGETS = [1, 2].map((id) => Object.assign(new Target(), { id }));

const among = (type, ...values) => ({ type, draw: (dice) => dice.pick(...values) });
const made = (type, make, ...values) => ({ type, draw: (dice) => make(dice.pick(...values)) });

/** Those that can be the key of a map. */
export const KEYS = [
  among(String, '', 'a', 'size', '__proto__'),
  among(Number, 0, -1.5, 1e21, 2 ** -30),
  among(Boolean, true, false),
  among(BigInt, 0n, -(2n ** 70n)),
  made(Date, (time) => new Date(time), 0, 1775208600123, -1e12),
  among(Colour, ...Colour.values()),
  among(enumOf([1, 'one', true]), 1, 'one', true),
  made(ByField.codec, (text) => new ByField(text), 'x', '5'),
  made(ByClass, (text) => new ByClass(text), 'x', '5'),
  { ...among(z.string().min(2), 'ab', 'abc'), isSchema: true },
];

function listOfLength(length) {
  if (length !== 0 && length !== 2) throw new Error('no length');
  return Array.from({ length }, () => new Date(0));
}

const ruled = (rules, type, ...values) => ({ ...among(type, ...values), rules });

export const LEAVES = [
  ...KEYS,
  ruled({ min: 0, max: 12, integer: true }, Number, 0, 7, 12),
  ruled({ min: -0.5, message: 'Too low' }, Number, -0.5, 1e21),
  ruled({ min: 1, max: 3 }, String, 'a', '😀😀😀'),
  ruled({ pattern: /^\p{L}{0,3}$/u }, String, '', 'été'),
  ruled({ format: 'email' }, String, 'a@example.com'),
  ruled({ format: 'date' }, String, '2024-02-29'),
  made(Object, JSON.parse, '1', '"a"', '[null]', '{"a":{"b":[true]}}'),
  {
    type: byId(Target),
    draw: (dice, { disguise }) =>
      disguise && dice.oneIn(2) ? { id: 1, pin: SECRET, memo: SECRET } : dice.pick(...TARGETS),
  },
  made(
    codec({ encode: (list) => list.length, decode: listOfLength, jsonSchema: { enum: [0, 2] } }),
    listOfLength,
    0,
    2,
  ),
  { ...among(z.int().min(0).nullable(), 0, 7, null), isSchema: true },
  {
    type: z.object({ n: z.number() }).optional(),
    draw: (_, { disguise }) => ({ n: 1, ...(disguise && { code: SECRET }) }),
    isSchema: true,
  },
];
