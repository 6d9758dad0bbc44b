// Given a value, which field holds it?
import { Field, findFieldsByValue, getFieldName } from 'declared-fields';
import assert from 'node:assert/strict';

class Trip {
  @Field() start = new Date('2026-04-03');
  @Field() end = new Date('2026-04-10');
}

const trip = new Trip();
assert.equal(getFieldName(trip, trip.end), 'end');

// When several may hold it, ask for all of them.
trip.end = trip.start;
assert.equal(findFieldsByValue(trip, trip.end).length, 2);
