// Replace a long switch on a field's name, in any letter case.
import { Field, findField } from 'declared-fields';
import assert from 'node:assert/strict';

class Contact {
  @Field() firstName = 'Ada';
  @Field() city = 'London';
}

function column(contact: Contact, heading: string): unknown {
  return findField(contact, heading, { ignoreCase: true })?.get(contact);
}

assert.equal(column(new Contact(), 'FIRSTNAME'), 'Ada');
assert.equal(column(new Contact(), 'planet'), undefined);
