// A generic Page<T>. A type argument leaves no trace at run time, so a function takes the class of the items.
import { Field, type Class } from 'declared-fields';
import { DataClass, fromPlain, nullable, toPlain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';

@DataClass
abstract class Page<T> {
  abstract items: T[];
  @Field(nullable(String)) next!: string | null;
}

function pageOf<T extends object>(Item: Class<T>) {
  class ItemPage extends Page<T> {
    @Field([Item]) items: T[] = [];
  }
  return ItemPage;
}

@DataClass
class Member {
  @Field(Date) joinedOn!: Date;
  @Field(String, { encode: false }) token!: string;
}

// Each call makes a class, so call it once for each kind of item. The subclass gives it a name.
class MemberPage extends pageOf(Member) {}

const page: Page<Member> = fromPlain(MemberPage, {
  next: null,
  items: [{ joinedOn: '2026-03-01', token: 'hush' }],
});
assert.ok(page.items[0] instanceof Member);
assert.deepEqual(toPlain(page), { next: null, items: [{ joinedOn: '2026-03-01T00:00:00.000Z' }] });

assert.throws(
  () => fromPlain(MemberPage, { next: null, items: [{ joinedOn: 'today', token: 'hush' }] }),
  /items\[0\]\.joinedOn/,
);
