import { expect } from 'chai';
import {
  defineAnnotation,
  defineFields,
  Field,
  fields,
  getDeclaredFields,
  getField,
  getFields,
  getHierarchy,
  ItemId,
  getItemId,
} from 'declared-fields';
import { names } from '../support/errors.js';

describe('inheritance', () => {
  it('keeps siblings and their parent apart, whichever is listed first', () => {
    class Vehicle {
      @Field() wheels = 4;
    }
    class Car extends Vehicle {
      @Field() seats = 5;
    }
    expect(names(getFields(Car))).to.eql(['wheels', 'seats']);
    class Truck extends Vehicle {
      @Field() load = 0;
    }
    expect(names(getFields(Truck))).to.eql(['wheels', 'load']);
    expect(names(getFields(Car))).to.eql(['wheels', 'seats']);
    expect(names(getFields(Vehicle))).to.eql(['wheels']);
  });

  it('passes through an undecorated class', () => {
    class A {
      @Field() a = 1;
    }
    class B extends A {}
    class C extends B {
      @Field() c = 1;
    }
    expect(getDeclaredFields(B)).to.eql([]);
    expect(names(getFields(B))).to.eql(['a']);
    expect(names(getFields(C))).to.eql(['a', 'c']);
  });

  it('merges a redeclared field into the position of the first, and leaves the parent alone', () => {
    const Column = defineAnnotation('Column');
    const Note = defineAnnotation('Note');
    class Parent {
      @Field(String, { wireName: 'c' }) @Column(1) @Note('parent') code = '';
      @Field() other = '';
    }
    class Child extends Parent {
      @Field() extra = '';
      @Field({ required: true }) @Column(2) code = '';
    }
    const { code } = fields(Child);
    expect(names(getFields(Child))).to.eql(['code', 'other', 'extra']);
    expect(code.options).to.eql({ type: String, wireName: 'c', required: true });
    expect([code.declaringClass, code.getAnnotation(Column), code.getAnnotation(Note)]).to.eql([
      Child,
      2,
      'parent',
    ]);
    expect(fields(Parent).code.options).to.eql({ type: String, wireName: 'c' });
    expect(fields(Parent).code.getAnnotation(Column)).to.equal(1);
  });

  it('tells apart classes that share a name', () => {
    class Parent {
      @Field() a = 1;
    }
    class Child extends Parent {
      @Field() b = 1;
    }
    class Stranger {
      @Field() c = 1;
    }
    for (const each of [Parent, Child, Stranger]) Object.defineProperty(each, 'name', { value: 't' });
    expect([Parent, Child, Stranger].map((each) => names(getFields(each)))).to.eql([
      ['a'],
      ['a', 'b'],
      ['c'],
    ]);
  });

  it('shows a child what its parent declares later, also through a ref taken before', () => {
    class Parent {
      @Field() a = 1;
    }
    class Child extends Parent {
      @Field() a = 2;
    }
    const ref = fields(Child).a;
    defineFields(Parent, { late: {}, a: { wireName: 'x' } });
    expect(ref.options.wireName).to.equal('x');
    expect(names(getFields(Child))).to.eql(['a', 'late']);
    expect(getField(Child, 'a')).to.equal(ref);
  });

  it('computes a list once, whatever happens to other classes', () => {
    class Stable {
      @Field() a = 1;
    }
    class Other {
      @Field() a = 1;
    }
    const list = getFields(Stable);
    getFields(Other);
    defineFields(Other, { b: {} });
    expect(getFields(new Stable())).to.equal(list);
  });

  it('does not keep an answer that a static initializer got', () => {
    class Early {
      static seen = getFields(this).length;
      @Field() a = 1;
    }
    expect(names(getFields(Early))).to.eql(['a']);
  });

  it('does not keep an answer that a class decorator got', () => {
    const Peek = (target) => void getFields(target);
    @Peek
    class Peeked {
      @Field() a = 1;
    }
    expect(names(getFields(Peeked))).to.eql(['a']);
  });

  it('survives class decorators that return a subclass or a Proxy', () => {
    const Subclass = (target) => class extends target {};
    const Proxied = (target) => new Proxy(target, {});
    @Subclass
    class Wrapped {
      @Field() a = 1;
    }
    @Proxied
    class Child extends Wrapped {
      @Field() b = 1;
    }
    class Grandchild extends Child {
      @Field() c = 1;
    }
    expect(names(getFields(new Wrapped()))).to.eql(['a']);
    expect(names(getFields(Child))).to.eql(['a', 'b']);
    expect(names(getFields(Grandchild))).to.eql(['a', 'b', 'c']);
    expect(getHierarchy(Grandchild).slice(0, 3)).to.eql([Grandchild, Child, Wrapped]);
  });

  it('takes the id from the nearest class that marks one', () => {
    class Entity {
      @ItemId() id = 1;
    }
    class Same extends Entity {
      @Field({ required: true }) id = 2;
    }
    class Coded extends Entity {
      @ItemId() code = 'x';
    }
    expect([new Entity(), new Same(), new Coded()].map(getItemId)).to.eql([1, 2, 'x']);
    expect(fields(Same).id.isId).to.equal(true);
  });

  it('cannot be corrupted through what it returns or was given', () => {
    const groups = ['admin'];
    const column = { length: 20 };
    const Column = defineAnnotation('Column');
    class User {
      @Field([String], { groups }) @Column(column) tags = [];
    }
    groups.push('all');
    column.length = 1;
    const { tags } = fields(User);
    const attempts = [
      () => getFields(User).pop(),
      () => getDeclaredFields(User).pop(),
      () => getFields(User, { static: false }).pop(),
      () => (tags.name = 'x'),
      () => (tags.options.encode = false),
      () => tags.options.groups.push('x'),
      () => tags.type.pop(),
      () => (tags.getAnnotation(Column).length = 2),
      () => (fields(User).tags = null),
    ];
    for (const attempt of attempts) expect(attempt).to.throw(TypeError);
    expect([tags.options.groups, tags.getAnnotation(Column)]).to.eql([['admin'], { length: 20 }]);
  });
});
