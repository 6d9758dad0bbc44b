import { expect } from 'chai';
import {
  annotate,
  defineMethodAnnotation,
  Field,
  getDeclaredMethods,
  getFields,
  getMethods,
} from 'declared-fields';
import { expectError, names } from '../support/errors.js';
import { setup } from '../support/setups.js';

const Hook = defineMethodAnnotation('Hook');
const Route = defineMethodAnnotation('Route', { repeatable: true });
const listed = (ref) => ref.getAnnotations().map(({ annotation, value }) => [annotation.name, value]);

class Base {
  @Hook static create(...args) {
    return [this, ...args];
  }
  @Route('/a') @Hook({ order: 1 }) @Route('/b') save(...args) {
    return [this, ...args];
  }
  @Field(String) name = '';
  plain() {}
  @Hook load() {
    return 'base';
  }
}
class Child extends Base {
  @Route('/c') list() {}
  load() {
    return 'child';
  }
  @Route('/d') save() {
    return 'saved';
  }
}

describe('getMethods', () => {
  it('lists annotated methods in the order of fields, and never as fields', () => {
    expect(names(getMethods(Base))).to.eql(['save', 'load', 'create']);
    expect(names(getMethods(new Child()))).to.eql(['save', 'load', 'list', 'create']);
    expect(names(getDeclaredMethods(Child))).to.eql(['save', 'list']);
    expect(names(getFields(Child))).to.eql(['name']);
    expect(getMethods(Child)).to.be.frozen.and.equal(getMethods(new Child()));
  });

  it('filters by annotation and side', () => {
    expect(names(getMethods(Child, { annotatedWith: Hook }))).to.eql(['save', 'load', 'create']);
    expect(names(getMethods(Child, { annotatedWith: Hook, static: false }))).to.eql(['save', 'load']);
    expect(names(getMethods(Child, { static: true }))).to.eql(['create']);
    expect(names(getDeclaredMethods(Child, { annotatedWith: Hook }))).to.eql(['save']);
    expect(getMethods(Child, { annotatedWith: defineMethodAnnotation('Hook') })).to.eql([]);
    for (const filter of [Hook, null, { type: String }])
      expectError(() => getMethods(Child, filter), 'BAD_TARGET', 'Child', 'annotatedWith');
    expectError(() => getMethods(undefined), 'BAD_TARGET');
  });

  it("merges an override's annotations, and leaves the parent and siblings alone", () => {
    class Sibling extends Base {}
    expect(listed(getMethods(Child)[0])).to.eql([
      ['Route', ['/d']],
      ['Hook', { order: 1 }],
    ]);
    expect(listed(getMethods(Sibling)[0])).to.eql([
      ['Route', ['/a', '/b']],
      ['Hook', { order: 1 }],
    ]);
    expect(getMethods(Sibling)[0]).to.equal(getMethods(Base)[0]);
  });

  it('shows late declarations, also on a ref that was taken before', () => {
    class Parent {
      @Hook first() {}
      second() {}
    }
    class Below extends Parent {
      @Hook first() {}
    }
    const [first] = getMethods(Below);
    expect(first.hasAnnotation(Route)).to.equal(false);
    annotate(Parent, [], { first: [Route('/late')], second: [Hook()] });
    expect(first.getAnnotation(Route)).to.eql(['/late']);
    expect(names(getMethods(Below, { annotatedWith: Hook }))).to.eql(['first', 'second']);
    expect(getMethods(Below)[0]).to.equal(first);
  });

  it('survives class decorators that look at the class, or replace it', () => {
    const Peek = (target) => void getMethods(target);
    const Subclass = (target) => class extends target {};
    @Peek
    class Peeked {
      @Hook run() {}
    }
    @Subclass
    class Replaced {
      @Hook run() {}
    }
    expect([names(getMethods(Peeked)), names(getMethods(Replaced))]).to.eql([['run'], ['run']]);
  });
});

describe('a MethodRef', () => {
  const [save, load, create] = getMethods(Base);

  it('describes the method, and is frozen with its values', () => {
    expect({ ...create }).to.eql({
      name: 'create',
      key: 'create',
      declaringClass: Base,
      isStatic: true,
      isPrivate: false,
    });
    expect(save).to.be.frozen;
    expect(save.getAnnotation(Hook)).to.be.frozen;
    expect([load.hasAnnotation(Hook), load.getAnnotation(Hook), load.findAnnotation(Route)]).to.eql([
      true,
      undefined,
      undefined,
    ]);
    expectError(() => load.getAnnotation(Route), 'BAD_DECLARATION', 'Base.load', '@Route');
  });

  it('invokes the method or its override, annotated or not', () => {
    const base = new Base();
    expect(save.invoke(base, 1, 2)).to.have.ordered.members([base, 1, 2]);
    expect([save.invoke(new Child()), load.invoke(new Child())]).to.eql(['saved', 'child']);
    for (const target of [Base, {}, null]) expectError(() => save.invoke(target), 'BAD_TARGET', 'Base.save');
  });

  it("invokes a static method on the target's class", () => {
    expect([Base, Child, new Child(), undefined, Date].map((target) => create.invoke(target)[0])).to.eql([
      Base,
      Child,
      Child,
      Base,
      Base,
    ]);
  });
});

describe('a method annotation', () => {
  const refuse = (action, ...texts) => expectError(action, 'BAD_DECLARATION', ...texts);

  it('is refused on anything but a method', () => {
    refuse(
      () => {
        class _A {
          @Hook run = () => {};
        }
      },
      setup.protocol === 'legacy' ? '_A.run is a field' : 'run is a field',
      '@Hook on a method',
    );
    refuse(() => {
      class _A {
        @Hook() static run = () => {};
      }
    }, 'run is a field');
    refuse(() => {
      class _A {
        @Hook() get x() {
          return () => {};
        }
      }
    }, 'x is a getter');
    refuse(() => {
      @Hook()
      class _A {}
    }, '_A is a class');
    refuse(() => {
      @Hook
      class A {}
      new A();
    }, 'A is a class');
    refuse(() => Hook()(Base.prototype, 'save', 0), 'An argument of Base.save is a parameter');
  });

  it('is refused twice, without a name and with unknown options', () => {
    refuse(() => {
      class _A {
        @Hook @Hook() run() {}
      }
    }, '"Hook" twice');
    refuse(() => defineMethodAnnotation(''), 'takes a name');
    refuse(() => defineMethodAnnotation('A', { inherited: false }), '@A', '"inherited"');
  });
});
