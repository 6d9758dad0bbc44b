// A library's enum that its clients extend, with next, previous and comparison.
import { Enum, ItemId } from 'declared-fields';
import assert from 'node:assert/strict';

class Level extends Enum {
  @ItemId() static readonly INFO = new Level();
  @ItemId() static readonly ERROR = new Level();
}

class AppLevel extends Level {
  @ItemId() static readonly FATAL = new AppLevel();
}

assert.deepEqual(Level.values().map(String), ['INFO', 'ERROR']);
assert.deepEqual(AppLevel.values().map(String), ['INFO', 'ERROR', 'FATAL']);
assert.equal(Level.INFO.next(), Level.ERROR);
assert.equal(AppLevel.FATAL.previous(), Level.ERROR);
assert.ok(AppLevel.FATAL.compareTo(Level.INFO) > 0);
