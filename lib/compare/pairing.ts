import { groupBy } from '../language/maps.js';
import { isSameValue } from '../language/sameness.js';
import { lookEqual, Node, type Graph } from './graph.js';
import type { Partition } from './refinement.js';

/** What decides whether two nodes are equal. */
export interface Pairing {
  /** The parts that must be equal in turn; `undefined` if the two differ already. */
  readonly parts?: readonly (readonly [Node, Node])[];
  /**
   * Where several members of the first found no certain partner: those of them that look like no member of the second.
   * Unless one of these differs, another pairing may yet succeed.
   */
  readonly strays?: readonly unknown[];
}

/** `partition` is asked only about members that look alike. Guessing among them would make a pair of every two objects. */
export function pairParts(graph: Graph, a: Node, b: Node, partition: () => Partition): Pairing {
  if (!lookEqual(a, b)) return {};
  if (!a.contents?.isUnordered || a.parts.length < 2) return pairInOrder(a.parts, b.parts);

  const lookOf = (member: unknown): string => graph.lookOf(member);
  let { rest } = match([a.parts, b.parts], (member) => member);
  let byLook = match(rest, lookOf);
  if (byLook.isAmbiguous) {
    ({ rest } = match(rest, partition()));
    byLook = match(rest, lookOf);
  }
  const {
    paired,
    rest: [mine, theirs],
  } = byLook;
  // One member on each side without a partner differs, but may be a pair that is taken as equal.
  if (!byLook.isAmbiguous && mine.length < 2)
    return pairInOrder([...paired[0], ...mine], [...paired[1], ...theirs]);
  const looks = new Set(rest[1].map(lookOf));
  return { strays: mine.filter((member) => !looks.has(lookOf(member))) };
}

function pairInOrder(mine: readonly unknown[], theirs: readonly unknown[]): Pairing {
  const parts: [Node, Node][] = [];
  for (let index = 0; index < mine.length; index++) {
    const a = mine[index];
    const b = theirs[index];
    if (isSameValue(a, b)) continue;
    if (!(a instanceof Node && b instanceof Node)) return {};
    parts.push([a, b]);
  }
  return { parts };
}

type Sides = readonly [mine: readonly unknown[], theirs: readonly unknown[]];

/** Pairs members that have the same key. */
function match(
  [mine, theirs]: Sides,
  keyOf: (member: unknown) => unknown,
): { paired: Sides; rest: Sides; isAmbiguous: boolean } {
  const spare = groupBy(theirs, keyOf);
  const paired: [unknown[], unknown[]] = [[], []];
  const left: unknown[] = [];
  let isAmbiguous = false;
  for (const member of mine) {
    const partners = spare.get(keyOf(member));
    if (partners && partners.length !== 1) isAmbiguous = true;
    if (partners?.length) {
      paired[0].push(member);
      paired[1].push(partners.pop());
    } else {
      left.push(member);
    }
  }
  return { paired, rest: [left, [...spare.values()].flat()], isAmbiguous };
}
