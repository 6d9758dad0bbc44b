import { expect } from 'chai';
import { defineFields, Field, fields, getFields } from 'declared-fields';
import { expectError } from '../support/errors.js';
import { setup } from '../support/setups.js';

describe('design:type', () => {
  it('serves when it is specific', () => {
    class Address {}
    class User {
      @Field() age: number = 0;
      @Field() born?: Date;
      @Field() address?: Address;
      @Field() static isOpen: boolean = true;
    }
    expect(getFields(User).map((field) => field.type)).to.eql([Number, Date, Address, Boolean]);
  });

  it('leaves the type unknown for Object, Array, Set and Map', () => {
    interface Shape {
      sides: number;
    }
    class Vague {
      @Field() shape?: Shape;
      @Field() either?: string | number;
      @Field() list?: string[];
      @Field() set?: Set<string>;
      @Field() map?: Map<string, string>;
    }
    expect(getFields(Vague).map((field) => field.type)).to.eql(Array(5).fill(undefined));
  });

  it('gives way to a written type, and is not inherited by a redeclaration', () => {
    class Animal {}
    class Dog extends Animal {}
    class Owner {
      @Field(Dog) written?: Animal;
      @Field() emitted?: Animal;
    }
    const Child = defineFields(class extends Owner {}, { written: {}, emitted: {} });
    expect(getFields(Child).map((field) => field.type)).to.eql([Dog, undefined]);
  });

  it('is wrong for bigint under Babel alone', () => {
    class Account {
      @Field() cents?: bigint;
    }
    expect(fields(Account).cents.type).to.equal(setup.compiler === 'babel' ? Number : BigInt);
  });
});

describe('@Field on a parameter', () => {
  it('is refused', () => {
    expectError(
      () => {
        class _A {
          constructor(@Field() _x: number) {}
        }
      },
      'BAD_DECLARATION',
      'is a parameter',
    );
    expectError(
      () => {
        class _A {
          save(@Field _x: number) {}
        }
      },
      'BAD_DECLARATION',
      '_A.save is a parameter',
    );
  });
});
