import { expect } from 'chai';
import { Field, fields } from 'declared-fields';
import { wireFieldsOf } from 'declared-fields/serialize';
import { expectError } from '../support/errors.js';

class User {
  @Field(String, { required: true }) fullName = '';
  @Field(String, { wireName: 'pw', encode: false }) password = '';
  @Field(String, { decode: false, required: true }) role = '';
  @Field(String, { groups: ['admin'], required: true }) note = '';
  @Field(String, { transient: true }) cache = '';
  @Field(String) static table = '';
  @Field(String) get initial() {
    return '';
  }
}

const summary = (...args) =>
  wireFieldsOf(...args).map(({ wireName, ...flags }) =>
    [wireName, ...Object.keys(flags).filter((flag) => flags[flag] === true)].join(' '),
  );

describe('wireFieldsOf', () => {
  it('says how each field is read and written', () => {
    expect(summary(User)).to.eql([
      'fullName isRead isWritten isRequired',
      'pw isRead isNullable',
      'role isWritten',
      'note',
      'initial isWritten isNullable',
    ]);
    expect(wireFieldsOf(User)[0].field).to.equal(fields(User).fullName);
  });

  it('follows naming and groups', () => {
    expect(summary(User, { naming: 'kebab-case', groups: ['admin'] })).to.include.members([
      'full-name isRead isWritten isRequired',
      'note isRead isWritten isRequired',
    ]);
  });

  it('builds no instance, and refuses what is no class', () => {
    class Unbuildable {
      @Field(Number) x = 0;
      constructor() {
        throw new Error('built');
      }
    }
    expect(wireFieldsOf(Unbuildable)).to.have.length(1);
    expectError(() => wireFieldsOf(new User()), 'BAD_TARGET', 'wireFieldsOf');
    expectError(() => wireFieldsOf(User, { nameing: 'snake_case' }), 'BAD_TARGET', 'naming');
  });
});
