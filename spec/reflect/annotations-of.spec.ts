import { expect } from 'chai';
import { annotate, annotationsOf, defineClassAnnotation, getFields } from 'declared-fields';
import { expectError } from '../support/errors.js';
import { setup } from '../support/setups.js';

const Table = defineClassAnnotation('Table');
const Entity = defineClassAnnotation('Entity', { inherited: false });
const Index = defineClassAnnotation('Index', { repeatable: true });
const listed = (target) =>
  annotationsOf(target)
    .getAnnotations()
    .map(({ annotation, value }) => [annotation.name, value]);

describe('annotationsOf', () => {
  @Index('a')
  @Entity()
  @Table({ name: 'users' })
  @Index('b')
  class User {}

  it("gives a class's annotations in source order, for it and its instances", () => {
    expect(listed(User)).to.eql([
      ['Index', ['a', 'b']],
      ['Entity', undefined],
      ['Table', { name: 'users' }],
    ]);
    expect(annotationsOf(new User())).to.equal(annotationsOf(User)).and.be.frozen;
    expect(annotationsOf(User).getAnnotation(Table)).to.be.frozen;
    expect([annotationsOf(User).hasAnnotation(Entity), getFields(User)]).to.eql([true, []]);
  });

  it('inherits, the nearest winning, unless the annotation says not to', () => {
    @Entity(2)
    @Index('c')
    class Admin extends User {}
    class Guest extends User {}
    expect(listed(Admin)).to.eql([
      ['Index', ['c']],
      ['Table', { name: 'users' }],
      ['Entity', 2],
    ]);
    expect(listed(Guest)).to.eql([
      ['Index', ['a', 'b']],
      ['Table', { name: 'users' }],
    ]);
    expect(annotationsOf(Guest).findAnnotation(Entity)).to.equal(undefined);
    expectError(() => annotationsOf(Guest).getAnnotation(Entity), 'BAD_DECLARATION', 'Guest has no @Entity');
    expectError(() => annotationsOf(undefined), 'BAD_TARGET');
  });

  it('shows late declarations, also in what it gave before', () => {
    @Table('early')
    class Parent {}
    class Child extends Parent {}
    const before = annotationsOf(Child);
    expect(before.getAnnotation(Table)).to.equal('early');
    annotate(Parent, [Table('late')]);
    expect(before.getAnnotation(Table)).to.equal('late');
  });

  it('is not misled by a decorator that looks too early', async () => {
    await Promise.resolve();
    const Peek = (target) => void listed(target);
    @Peek
    @Table(1)
    @Peek
    class Peeked {}
    expect(listed(Peeked)).to.eql([['Table', 1]]);
  });
});

describe('a class annotation', () => {
  const refuse = (action, ...texts) => expectError(action, 'BAD_DECLARATION', ...texts);
  const Subclass = (target) => class extends target {};
  const Proxied = (target) => new Proxy(target, {});

  it('survives a decorator that replaces the class', () => {
    @Entity(1)
    @Subclass
    @Table(2)
    @Proxied
    @Index(3)
    class Replaced {}
    expect(Object.fromEntries(listed(new Replaced()))).to.eql({ Entity: 1, Table: 2, Index: [3] });
  });

  it('that is not inherited survives it too, where the compiler lets that be seen', () => {
    @Subclass
    @Proxied
    @Subclass
    @Entity(1)
    class Replaced {}
    const isBlind = setup.protocol === 'legacy' && ['esbuild', 'babel'].includes(setup.compiler);
    expect(listed(Replaced)).to.eql(isBlind ? [] : [['Entity', 1]]);
    expect(listed(class extends Replaced {})).to.eql([]);
  });

  it('is refused without parentheses, and on anything but a class', () => {
    refuse(() => {
      @Entity
      class A {}
      new A();
    }, 'A has @Entity without parentheses');
    refuse(
      () => {
        class _A {
          @Entity() static x = 1;
        }
      },
      'x is a field',
      '@Entity on a class',
    );
    refuse(() => {
      class _A {
        @Entity run() {}
      }
    }, 'run is a method');
    refuse(() => Entity()(class A {}, undefined, 0), 'An argument of A is a parameter');
    refuse(() => Entity()({}), 'of no class');
  });

  it('is refused twice, and with unknown options', () => {
    refuse(() => {
      @Table(1)
      @Table(2)
      class _A {}
    }, '_A is given "Table" twice');
    refuse(() => defineClassAnnotation('A', { inherit: false }), 'Did you mean "inherited"?');
    refuse(() => defineClassAnnotation('A', true), '@A', 'as its options');
  });
});
