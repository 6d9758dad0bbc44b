// The name, getter and setter of every field, as a list or by name.
import { Field, getField, getFields } from 'declared-fields';
import assert from 'node:assert/strict';

class Person {
  @Field(String) first = ' Ada ';
  @Field(String) last = 'Lovelace ';
  @Field(Number) born = 1815;
}

const person = new Person();
for (const field of getFields(Person, { type: String })) field.set(person, String(field.get(person)).trim());

assert.equal(person.last, 'Lovelace');
assert.equal(getField(Person, 'first').get(person), 'Ada');
