import { expect } from 'chai';
import * as api from 'declared-fields';

describe('a prototype as the target', () => {
  const Table = api.defineClassAnnotation('Table');
  const Hook = api.defineMethodAnnotation('Hook');
  const Base = api.defineFields(class Base {}, { id: {} });
  class User extends Base {
    save() {}
  }
  api.defineFields(User, { email: {} });
  api.annotate(Base, [Table('base')]);
  api.annotate(User, [Table('users')], { save: [Hook()] });

  const questions = {
    getFields: (target) => api.getFields(target, { static: false }),
    getDeclaredFields: api.getDeclaredFields,
    getField: (target) => api.getField(target, 'email'),
    findField: (target) => api.findField(target, 'email'),
    getDeclaredField: (target) => api.getDeclaredField(target, 'email'),
    getMethods: api.getMethods,
    getDeclaredMethods: api.getDeclaredMethods,
    annotationsOf: (target) => api.annotationsOf(target).getAnnotation(Table),
    getHierarchy: api.getHierarchy,
    getSuperclass: api.getSuperclass,
    formatFields: api.formatFields,
  };
  for (const [name, ask] of Object.entries(questions))
    it(`stands for its class in ${name}`, () => expect(ask(User.prototype)).to.eql(ask(User)));

  it('is told from an instance that has a constructor of its own', () => {
    const base = Object.assign(new Base(), { constructor: User });
    expect(api.getFields(base)).to.equal(api.getFields(Base));
  });
});
