// The types of a random model that hold no other type. A shape is a type with a way to draw its values.
import { defineFields, defineItems, Enum } from 'declared-fields';
import { byId, codec, defineDataClass, enumOf } from 'declared-fields/serialize';
import { z } from 'zod';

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

export const Target = defineFields(class Target {}, { id: { type: Number, id: true } });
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

export const LEAVES = [
  ...KEYS,
  made(Object, JSON.parse, '1', '"a"', '[null]', '{"a":{"b":[true]}}'),
  among(byId(Target), ...TARGETS),
  { ...among(z.int().min(0).nullable(), 0, 7, null), isSchema: true },
  { ...made(z.object({ n: z.number() }).optional(), (n) => ({ n }), 1), isSchema: true },
];
