import { expect } from 'chai';
import { defineFields, fields } from 'declared-fields';
import { reactive, unref } from 'vue';
import { expectError } from '../support/errors.js';

describe('fields(Class)', () => {
  const User = defineFields(class User {}, { email: {} });

  it('can be handed to Vue, and still refuses a typo', () => {
    expect([unref(fields(User)).email.name, reactive({ refs: fields(User) }).refs.email.name]).to.eql([
      'email',
      'email',
    ]);
    expectError(() => fields(User).emial, 'NO_SUCH_FIELD');
  });
});
