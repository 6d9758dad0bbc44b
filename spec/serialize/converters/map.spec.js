import { expect } from 'chai';
import { defineFields } from 'declared-fields';
import { codec, fromPlain, mapOf, toPlain } from 'declared-fields/serialize';
import { expectError } from '../../support/errors.js';

describe('a map whose key is a codec that writes a number', () => {
  function shelfBy(decode) {
    const type = mapOf(String, codec({ encode: (key) => key.number, decode }));
    const Shelf = defineFields(class Shelf {}, { items: { type } });
    return Object.assign(new Shelf(), { items: new Map([[{ number: 5 }, 'five']]) });
  }

  it('comes back whole if decode converts the text, or insists on a number', () => {
    const insist = (number) => {
      if (typeof number !== 'number') throw new Error('no number');
      return { number };
    };
    for (const shelf of [shelfBy(insist), shelfBy((text) => ({ number: Number(text) }))]) {
      expect(toPlain(shelf)).to.eql({ items: { 5: 'five' } });
      expect([...fromPlain(shelf.constructor, toPlain(shelf)).items]).to.eql([[{ number: 5 }, 'five']]);
    }
    expectError(() => fromPlain(shelfBy(insist).constructor, { items: { x: '' } }), 'DECODE', 'no number');
  });

  it('is refused if the key would come back as text', () => {
    expectError(() => toPlain(shelfBy((number) => ({ number }))), 'ENCODE', 'Shelf.items', 'a key is text');
  });
});
