import { expect } from 'chai';
import { Field, fields, getFields } from 'declared-fields';
import { names } from '../support/errors.js';

describe('accessor fields', () => {
  it('are listed in source order, read and written', () => {
    class Counter {
      @Field() before = 0;
      @Field(Number) accessor count = 1;
      @Field() after = 0;
    }
    const counter = new Counter();
    fields(Counter).count.set(counter, 2);
    expect(names(getFields(Counter))).to.eql(['before', 'count', 'after']);
    expect([counter.count, fields(Counter).count.get(counter)]).to.eql([2, 2]);
  });
});
