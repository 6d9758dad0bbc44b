import { expect } from 'chai';
import { clone, diff, equals, ItemMap } from 'declared-fields';
import { codec } from 'declared-fields/serialize';
import { make, model } from '../support/classes.js';

const holding = (type, value) => make(model(class Holder {}, { value: type }), { value });
const Tool = model(class Tool {}, { id: { type: Number, id: true }, label: String });
const tool = (id) => make(Tool, { id, label: 'saw' });
const json = codec({ encode: JSON.stringify, decode: JSON.parse });
const toolCodec = codec({ encode: ({ id, label }) => ({ id, label }), decode: (plain) => make(Tool, plain) });
const Point = model(
  class Point {},
  { xs: {} },
  { codec: codec({ encode: ({ xs }) => xs, decode: (xs) => make(Point, { xs }) }) },
);

describe('a snapshot made by clone', () => {
  const cases = {
    "a codec's array": [json, [[1]], (value) => value[0].push(2)],
    "a codec's plain object": [json, { at: new Date(0) }, (value) => value.at.setTime(1)],
    "a codec's date": [
      codec({ encode: Number, decode: (time) => new Date(time) }),
      new Date(0),
      (value) => value.setTime(1),
    ],
    "a codec's instance with fields": [[toolCodec], [tool(1)], (value) => (value[0].label = 'axe')],
    'an instance of a class with a codec': [Point, make(Point, { xs: [1] }), (value) => value.xs.push(2)],
    'an ItemMap': [{}, new ItemMap(Tool, [tool(1)]), (value) => value.add(tool(2))],
    'an item in an ItemMap': [{}, new ItemMap(Tool, [tool(1)]), (value) => value.update(1, { label: 'axe' })],
    'a Buffer': [json, Buffer.from('ab'), (value) => value.fill(0)],
    'a typed array': [{}, new Float64Array([1.5]), (value) => value.fill(0)],
    'a DataView': [{}, new DataView(new Uint8Array([1, 2, 3]).buffer, 1, 1), (value) => value.setUint8(0, 9)],
    'an ArrayBuffer': [{}, new ArrayBuffer(2), (value) => new Uint8Array(value).fill(1)],
    'a URL': [{}, new URL('https://example.com'), (value) => (value.hash = 'top')],
  };
  for (const [name, [type, value, change]] of Object.entries(cases)) {
    it(`is equal, and shows a later change: ${name}`, () => {
      const original = holding(type, value);
      const snapshot = clone(original);
      expect([equals(snapshot, original), snapshot.value.constructor]).to.eql([true, value.constructor]);
      change(value);
      expect(diff(snapshot, original)).to.have.lengthOf(1);
    });
  }

  it('shares what a codec only refers to', () => {
    for (const target of [tool(1), { code: 'EUR' }]) {
      const reference = codec({ encode: () => 1, decode: () => target });
      expect(clone(holding(reference, target)).value).to.equal(target);
    }
    const tools = [tool(1)];
    expect(
      clone(holding(codec({ encode: () => [1], decode: () => [...tools] }), tools)).value,
    ).to.have.ordered.members(tools);
  });

  it('has an ItemMap that works, with the same items as the rest of the copy', () => {
    const saw = tool(1);
    const [map, item] = clone([new ItemMap(Tool, [saw], { key: ({ label }) => label }), saw]);
    expect(map.update('saw', { label: 'axe' })).to.equal(item);
    expect([[...map.keys()], saw.label]).to.eql([['axe'], 'saw']);
  });
});
