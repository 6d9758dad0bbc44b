import { clone, copyFields, defineFields, diff, equals } from 'declared-fields';
import { fromPlain } from 'declared-fields/serialize';
import { deepEqual } from 'fast-equals';
import assert from 'node:assert/strict';
import rfdc from 'rfdc';
import { race, report, row } from './measure.js';
import { otherClasses, WORKLOADS } from './models.js';

const deepCopy = rfdc();

function warmUp() {
  for (const { type, plain } of otherClasses()) {
    const [a, b] = [0, 1].map(() => fromPlain(type, plain));
    for (let turn = 0; turn < 300; turn++) {
      assert.ok(equals(a, b) && deepEqual(a, b) && diff(a, b).length === 0);
      assert.ok(clone(a) && deepCopy(a) && copyFields(a, new type()) && Object.assign(new type(), a));
    }
  }
}

async function orders() {
  const { type, read, plain } = WORKLOADS.order;
  const [a, b] = [0, 1].map(() => read(JSON.parse(JSON.stringify(plain))));
  assert.deepEqual([deepEqual(a, b), equals(a, b), diff(a, b)], [true, true, []]);
  assert.deepEqual(
    [clone(a), copyFields(a, new type()), JSON.stringify(deepCopy(a))],
    [a, a, JSON.stringify(a)],
  );
  const times = await race({
    peer: () => deepEqual(a, b),
    equals: () => equals(a, b),
    diff: () => diff(a, b),
    rfdc: () => deepCopy(a),
    clone: () => clone(a),
    assign: () => Object.assign(new type(), a),
    copyFields: () => copyFields(a, new type()),
  });
  return [
    row('equal orders: equals / fast-equals', times.equals, times.peer, 1),
    row('equal orders: diff / fast-equals', times.diff, times.peer, 2),
    row('the order: clone / rfdc', times.clone, times.rfdc, 0.7),
    row('the order: copyFields / Object.assign', times.copyFields, times.assign, 4),
  ];
}

const Link = defineFields(class Link {}, { name: {}, next: {}, near: {} });
const inOrder = (list) => list;
const reversed = (list) => list.toReversed();

function chain(length, nameOf) {
  const links = Array.from({ length }, (_, index) => Object.assign(new Link(), { name: nameOf(index) }));
  links.forEach((link, index) => (link.next = links[index + 1]));
  return links;
}

/** Each link also holds its neighbours in a set. */
function neighbours(length, order, renamed) {
  const links = chain(length, (index) => (index === renamed ? 'renamed' : `link ${index}`));
  links.forEach(
    (link, index) => (link.near = new Set(order([links.at(index - 1), links[(index + 1) % length]]))),
  );
  return links[0];
}

/** Only its distance from the end tells one link from another. */
const alike = (length, order) => new Set(order(chain(length, () => 'link')));

function lookingAhead(length, order) {
  const links = chain(length, () => 'link');
  links.forEach((link, index) => (link.near = new Set(order(links.slice(index + 1, index + 3)))));
  return links[0];
}

/** A job gives the work for a size, and the result that it must have. */
async function growth(title, sizes, job) {
  const [small, large] = sizes.map((size) => {
    const [work, result] = job(size);
    assert.equal(work(), result, title);
    return work;
  });
  // Both turns take about as long, so that other load on the machine interrupts both alike.
  const repeats = sizes[1] / sizes[0];
  const times = await race({ small: () => Array.from({ length: repeats }, small), large });
  return row(
    `${title}, ${sizes[1].toLocaleString('en')} / ${sizes[0]}`,
    times.large,
    times.small / repeats,
    13,
  );
}

function diffing(size, renamed) {
  const [a, b] = [neighbours(size, inOrder), neighbours(size, reversed, renamed)];
  return () => diff(a, b).length;
}

warmUp();
report([
  ...(await orders()),
  await growth('diff of links with reordered sets, all equal', [30, 300], (size) => [diffing(size), 0]),
  await growth('the same, the first renamed', [30, 300], (size) => [diffing(size, 0), 1]),
  await growth('the same, the last renamed', [30, 300], (size) => [diffing(size, size - 1), size]),
  await growth('diff of alike links that hold the next two in reordered sets', [30, 300], (size) => {
    const [a, b] = [lookingAhead(size, inOrder), lookingAhead(size, reversed)];
    return [() => diff(a, b).length, 0];
  }),
  await growth('equals of reordered sets of alike links', [200, 2000], (size) => {
    const [a, b] = [alike(size, inOrder), alike(size, reversed)];
    return [() => equals(a, b), true];
  }),
]);
