import { expect } from 'chai';
import { Field, fields, PartialClass } from 'declared-fields';

describe('a derived class', () => {
  it('keeps the type that the compiler emitted for its source', () => {
    class Source {
      @Field() count: number = 0;
    }
    expect(fields(PartialClass(Source)).count.type).to.equal(Number);
  });
});
