// Equality, ordering, differences and copying, without listing the fields again.
import { compareBy, copyFields, descending, diff, equals, Field, fields } from 'declared-fields';
import assert from 'node:assert/strict';

class Book {
  @Field() title = 'Emma';
  @Field() year = 1815;
}

const original = new Book();
const reprint = copyFields(original, new Book());
assert.ok(equals(original, reprint));

reprint.year = 1833;
assert.deepEqual(diff(original, reprint), [{ path: 'year', before: 1815, after: 1833 }]);

const { title, year } = fields(Book);
assert.deepEqual([original, reprint].sort(compareBy(title, descending(year))), [reprint, original]);
