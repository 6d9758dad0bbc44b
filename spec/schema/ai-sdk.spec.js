import { asSchema } from 'ai';
import Ajv from 'ajv';
import { expect } from 'chai';
import { defineFields } from 'declared-fields';
import { defineDataClass, nullable, oneOf, recordOf, schemaOf } from 'declared-fields/serialize';

describe('the schema that the ai SDK sends, having closed every object in it', () => {
  const Shape = defineDataClass(class Shape {}, { tagKey: 'kind' });
  const Circle = defineFields(class Circle extends Shape {}, { radius: { type: Number } });
  defineDataClass(Circle, { tag: 'circle' });
  const Card = defineFields(class Card {}, { number: { type: String } });
  const Drawing = defineFields(class Drawing {}, {
    frame: { type: nullable(Shape) },
    layers: { type: recordOf([Shape]) },
  });
  const circle = { kind: 'circle', radius: 1 };

  const cases = [
    ['a tagged base class', Shape, circle, { ...circle, kind: 'square' }],
    ['a oneOf', oneOf('by', { card: Card }), { by: 'card', number: '1' }, { by: 'card', radius: 1 }],
    ['variants in fields', Drawing, { frame: circle, layers: { top: [circle] } }, { frame: { radius: 1 } }],
  ];
  for (const [name, type, good, bad] of cases) {
    it(`still tells good input from bad for ${name}`, async () => {
      const sent = await asSchema(schemaOf(type)).jsonSchema;
      expect(sent.type).to.equal('object');
      expect([good, bad].map((input) => new Ajv().validate(sent, input))).to.eql([true, false]);
    });
  }
});
