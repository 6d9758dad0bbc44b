import { expect } from 'chai';
import { defineMethodAnnotation, getMethods } from 'declared-fields';
import { expectError, names } from '../support/errors.js';

describe('#private methods', () => {
  const Hook = defineMethodAnnotation('Hook');
  class Base {
    #name = 'base';
    @Hook #start(end) {
      return this.#name + end;
    }
    @Hook open() {}
    @Hook static #count() {
      return 1;
    }
  }
  class Child extends Base {
    @Hook #start(end) {
      return `child${end}`;
    }
  }

  it('of one name stay two, and each is invoked', () => {
    expect(names(getMethods(Child))).to.eql(['#start', 'open', '#start', '#count']);
    const hidden = getMethods(Child).filter(({ isPrivate }) => isPrivate);
    expect(hidden.map((method) => method.invoke(new Child(), '!'))).to.eql(['base!', 'child!', 1]);
    expectError(() => hidden[1].invoke(new Base()), 'BAD_TARGET', 'Child.#start');
  });
});
