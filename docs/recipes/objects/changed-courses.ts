// Which courses were added, dropped or changed between two versions of a timetable.
import { diff, Field, getPath, ItemId } from 'declared-fields';
import { fromPlain } from 'declared-fields/serialize';
import assert from 'node:assert/strict';

class Course {
  @ItemId(String) code = '';
  @Field(String) room = '';
}
class Timetable {
  @Field([Course]) courses: Course[] = [];
}

const autumn = fromPlain(Timetable, {
  courses: [
    { code: 'MATH-1', room: 'A1' },
    { code: 'LAT-2', room: 'B4' },
    { code: 'ART-1', room: 'C2' },
  ],
});
const spring = fromPlain(Timetable, {
  courses: [
    { code: 'BIO-1', room: 'Lab' },
    { code: 'MATH-1', room: 'A3' },
    { code: 'ART-1', room: 'C2' },
  ],
});

const changes = diff(autumn, spring, { elements: true });

const report = changes.map(({ path, before, after }) => {
  if (after instanceof Course && before === undefined) return `added ${after.code}`;
  if (before instanceof Course && after === undefined) return `dropped ${before.code}`;
  return path === 'courses' ? 'reordered' : `changed ${path} from ${before} to ${after}`;
});
assert.deepEqual(report, ['changed courses[#"MATH-1"].room from A1 to A3', 'dropped LAT-2', 'added BIO-1']);

// Each path leads to its values, wherever the course now stands in the list.
for (const { path, after } of changes) assert.equal(getPath(Timetable, path).get(spring), after);
