// One typed update for a data-access class, however many fields there are.
import { Field, fields, type FieldRef } from 'declared-fields';
import assert from 'node:assert/strict';

class Customer {
  @Field() name = '';
  @Field() credit = 0;
}

const store = new Map([[1, new Customer()]]);

function update<Value>(key: number, field: FieldRef<Customer, Value>, value: NoInfer<Value>): void {
  field.set(store.get(key)!, value);
}

update(1, fields(Customer).credit, 250); // '250' would not compile
assert.equal(store.get(1)?.credit, 250);
