import { expect } from 'chai';
import {
  annotate,
  annotationsOf,
  defineAnnotation,
  defineClassAnnotation,
  defineFields,
  defineMethodAnnotation,
  getMethods,
} from 'declared-fields';
import { expectError, names } from '../support/errors.js';

const Table = defineClassAnnotation('Table');
const Hook = defineMethodAnnotation('Hook');
const Column = defineAnnotation('Column');

describe('annotate', () => {
  it('returns the class, and finds inherited, static and symbol-keyed methods', () => {
    const tag = Symbol('tag');
    class Base {
      both() {
        return 'instance';
      }
      static both() {
        return 'static';
      }
    }
    class User extends Base {
      static create() {
        return 'create';
      }
      [tag]() {
        return 'tag';
      }
    }
    expect(annotate(User, [Table('users')], { create: [Hook()], both: [Hook()], [tag]: [Hook()] })).to.equal(
      User,
    );
    annotate(User, [], { both: [Hook()] }, { static: true });
    expect(getMethods(User).map((method) => method.invoke(new User()))).to.eql([
      'instance',
      'tag',
      'create',
      'static',
    ]);
    expect([annotationsOf(User).getAnnotation(Table), getMethods(Base)]).to.eql(['users', []]);
  });

  it('declares nothing if any part is wrong', () => {
    class User {
      save() {}
      get name() {
        return '';
      }
    }
    const refuse = (annotations, methods, ...texts) =>
      expectError(() => annotate(User, annotations, methods), 'BAD_DECLARATION', ...texts);
    for (const key of ['sve', 'name', 'constructor'])
      refuse([Table()], { save: [Hook()], [key]: [Hook()] }, `User.${key} is no method`);
    for (const wrong of [[Table], [Hook()], [Column()], Table(), undefined])
      refuse(wrong, { save: [Hook()] }, 'User is given', 'of a class');
    for (const wrong of [[Hook], [Table()], [Column()], Hook()])
      refuse([Table()], { save: wrong }, 'User.save is given', 'of a method');
    refuse([Table(), Table()], undefined, '"Table" twice');
    refuse([Table()], [Hook()], 'as its methods');
    expectError(() => annotate(new User(), []), 'BAD_TARGET', 'annotate takes a class');
    for (const wrong of [Table(), Hook()])
      expectError(
        () => defineFields(User, { name: { annotations: [wrong] } }),
        'BAD_DECLARATION',
        'User.name',
      );
    expect([annotationsOf(User).getAnnotations(), names(getMethods(User))]).to.eql([[], []]);
  });
});

describe('a name that only looks like the annotated method', () => {
  const Hook = defineMethodAnnotation('Hook');

  it('is not taken from the built-in prototypes', () => {
    expectError(() => annotate(class Empty {}, [], { call: [Hook()] }), 'BAD_DECLARATION');
    const Owner = annotate(
      class {
        static valueOf() {
          return 'own';
        }
      },
      [],
      { valueOf: [Hook()] },
    );
    expect(getMethods(Owner).map((method) => method.invoke(Owner))).to.eql(['own']);
  });

  it("is not invoked on another class's instance", () => {
    const [Users, Orders] = [
      class Users {
        remove() {}
      },
      class Orders {
        remove() {}
      },
    ];
    const [remove] = getMethods(annotate(Users, [], { remove: [Hook()] }));
    expectError(() => remove.invoke(new Orders()), 'BAD_TARGET');
  });
});
