import { expect } from 'chai';
import { defineAnnotation, defineFields } from 'declared-fields';
import { patch, toPlain } from 'declared-fields/serialize';
import { make, model } from '../../support/classes.js';

describe('a field that nothing exposes', () => {
  const Column = defineAnnotation('Column', { exposes: false });
  const Secret = defineAnnotation('Secret', { exposes: false, encode: false });
  const Staff = defineAnnotation('Staff', { exposes: false, groups: ['staff'] });
  const Entity = defineFields(class Entity {}, {
    id: { type: Number },
    name: { annotations: [Column()] },
    pin: { annotations: [Secret()] },
    memo: { annotations: [Staff()] },
  });
  const Dto = model(class Dto {}, { id: Number, name: String, pin: String, memo: String });
  const values = { id: 1, name: 'a', pin: 'hush', memo: 'm' };

  it('is written as a class that declares it, unless it is also hidden', () => {
    const entity = make(Entity, values);
    expect(toPlain(entity)).to.eql({ id: 1 });
    expect(toPlain(entity, { as: Dto })).to.eql({ id: 1, name: 'a' });
    expect(toPlain(entity, { as: Dto, groups: ['staff'] })).to.eql({ id: 1, name: 'a', memo: 'm' });
  });

  it('is treated alike in a nested row and in a nested instance', () => {
    const [Holder, Typed, Loose] = [Entity, Dto, Object].map((value) => model(class Holder {}, { value }));
    for (const value of [make(Entity, values), values]) {
      const holder = make(Holder, { value });
      expect(toPlain(holder)).to.eql({ value: { id: 1 } });
      expect(toPlain(holder, { as: Typed })).to.eql({ value: { id: 1, name: 'a' } });
      expect(toPlain(holder, { as: Loose })).to.eql({ value: { id: 1 } });
    }
  });

  it('is not opened by an empty list of annotations', () => {
    for (const annotations of [[], undefined]) {
      const Child = defineFields(class Child extends Entity {}, {
        name: { annotations },
        added: { annotations },
      });
      expect(toPlain(make(Child, { ...values, added: 2 }))).to.eql({ id: 1, added: 2 });
    }
  });

  it('is not changed by a patch', () => {
    expect({ ...patch(make(Entity, values), { id: 2, name: 'b' }) }).to.eql({ ...values, id: 2 });
  });
});
