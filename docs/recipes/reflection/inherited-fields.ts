// All fields of a class and its superclasses, in an order that can be relied on.
import { Field, getDeclaredFields, getFields, getHierarchy } from 'declared-fields';
import assert from 'node:assert/strict';

class Vehicle {
  @Field() wheels = 4;
}
class Car extends Vehicle {
  @Field() seats = 5;
  @Field() doors = 4;
}

assert.deepEqual(
  getFields(Car).map((field) => field.name),
  ['wheels', 'seats', 'doors'],
);
assert.deepEqual(getHierarchy(Car), [Car, Vehicle]);
assert.deepEqual(
  getHierarchy(Car).map((each) => getDeclaredFields(each).length),
  [2, 1],
);
