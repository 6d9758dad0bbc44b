// One base class that fills a map for any enum, in its order, as Java's EnumMap and EnumSet do.
import { Enum, ItemId, itemsOf, type Class } from 'declared-fields';
import assert from 'node:assert/strict';

class Tally<T extends Enum> {
  readonly counts: Map<T, number>;
  constructor(type: Class<T>) {
    this.counts = new Map(
      itemsOf<T>(type)
        .values()
        .map((constant) => [constant, 0]),
    );
  }
}

class Suit extends Enum {
  @ItemId() static readonly CLUBS = new Suit();
  @ItemId() static readonly HEARTS = new Suit();
}

const { counts } = new Tally(Suit);
counts.set(Suit.HEARTS, 3);
assert.deepEqual([...counts].map(String), ['CLUBS,0', 'HEARTS,3']);
assert.ok(new Set(Suit.values()).has(Suit.CLUBS));
