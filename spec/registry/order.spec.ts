import { expect } from 'chai';
import { Field, getFields } from 'declared-fields';
import { names } from '../support/errors.js';
import { setup } from '../support/setups.js';

describe('order', () => {
  it('is instance before static, base before child, then source order', () => {
    class Base {
      @Field() static s1 = 1;
      @Field() z = 1;
      @Field() get g() {
        return 1;
      }
      @Field() static get s2() {
        return 1;
      }
      @Field() a = 1;
    }
    class Child extends Base {
      @Field() static s3 = 1;
      @Field() m = 1;
      @Field() '7' = 1;
    }
    expect(names(getFields(Child))).to.eql(['z', 'g', 'a', 'm', '7', 's1', 's2', 's3']);
  });

  it('keeps source order when bare and called decorators alternate', () => {
    class Mixed {
      @Field a = 1;
      @Field() b = 1;
      @Field c = 1;
      @Field() get d() {
        return 1;
      }
      @Field() e = 1;
      @Field get f() {
        return 1;
      }
    }
    expect(names(getFields(Mixed))).to.eql(['a', 'b', 'c', 'd', 'e', 'f']);
  });

  it('keeps source order when one decorator is used again', () => {
    const Text = Field(String);
    class Reused {
      @Text a = '';
      @Field() b = '';
      @Text c = '';
      @Text get d() {
        return '';
      }
    }
    expect(names(getFields(Reused))).to.eql(['a', 'b', 'c', 'd']);
  });

  it('puts a bare getter behind the fields under standard decorators, which hide its place', () => {
    class Bare {
      @Field a = 1;
      @Field get b() {
        return 1;
      }
      @Field c = 1;
    }
    expect(names(getFields(Bare)).join('')).to.equal(setup.protocol === 'legacy' ? 'abc' : 'acb');
  });

  it('sorts stably by the order option, across classes', () => {
    class Base {
      @Field({ order: 1 }) last = 1;
      @Field() a = 1;
    }
    class Child extends Base {
      @Field({ order: -9 }) static s = 1;
      @Field() b = 1;
      @Field({ order: -1 }) first = 1;
    }
    class Reset extends Child {
      @Field({ order: 0 }) last = 1;
    }
    expect(names(getFields(Child))).to.eql(['first', 'a', 'b', 'last', 's']);
    expect(names(getFields(Reset))).to.eql(['first', 'last', 'a', 'b', 's']);
  });
});
