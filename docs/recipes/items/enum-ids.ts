// An enum to and from a database integer or a text, in constant time and never by ordinal.
import { Enum, ItemId } from 'declared-fields';
import assert from 'node:assert/strict';

class Status extends Enum {
  @ItemId(10) static readonly OPEN = new Status();
  @ItemId(-1) static readonly CANCELLED = new Status();
}

class Rating extends Enum {
  @ItemId() static readonly G = new Rating(0);
  @ItemId('PG-13') static readonly PG13 = new Rating(13);
  private constructor(readonly minimumAge: number) {
    super();
  }
}

assert.equal(Status.CANCELLED.id, -1);
assert.equal(Status.getById(10), Status.OPEN);
assert.equal(Rating.getById('PG-13').minimumAge, 13);
