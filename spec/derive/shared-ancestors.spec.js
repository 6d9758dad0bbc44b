import { expect } from 'chai';
import { getFields, IntersectionClass, OmitClass, PartialClass } from 'declared-fields';
import { model } from '../support/classes.js';
import { expectError } from '../support/errors.js';

describe('a field that the sources of an intersection have from one ancestor', () => {
  const Base = model(class Base {}, { limit: { type: Number, min: 1 } });
  const withDefault = (limit) =>
    class extends Base {
      limit = limit;
    };
  const Filter = model(class Filter extends Base {}, { text: String, pin: String });

  it('has the default of the first source that gives one', () => {
    expect(new (IntersectionClass(Filter, withDefault(20), withDefault(30)))().limit).to.equal(20);
  });

  it('counts once also through derived classes', () => {
    const Both = IntersectionClass(withDefault(20), OmitClass(IntersectionClass(Base, Filter), ['pin']));
    expect(getFields(Both).map(({ name }) => name)).to.eql(['limit', 'text']);
  });

  it('is DUPLICATE where one of them has changed it', () => {
    const changed = [PartialClass(Filter), model(OmitClass(Filter, []), { limit: { min: 5 } })];
    for (const source of changed) expectError(() => IntersectionClass(Base, source), 'DUPLICATE');
  });
});
