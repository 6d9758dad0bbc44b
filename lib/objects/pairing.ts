import { isSameValue } from '../reflect/value-kind.js';
import { lookEqual, Node, type Graph } from './graph.js';
import { groupBy } from './group-by.js';

/** What decides whether two nodes are equal. */
export interface Pairing {
  /** The parts that must be equal in turn; `undefined` if the two differ already. */
  readonly parts?: readonly (readonly [Node, Node])[];
  /** Whether the parts might also pair up otherwise. */
  readonly isGuess?: boolean;
  /** Where the two differ because several members found no partner: those of the first that no other looks like. */
  readonly strays?: readonly unknown[];
}

export function pairParts(graph: Graph, a: Node, b: Node): Pairing {
  if (!lookEqual(a, b)) return {};
  const hasChoice = a.contents?.isUnordered === true && a.parts.length > 1;
  return hasChoice ? pairByLook(graph, a.parts, b.parts) : pairInOrder(a.parts, b.parts);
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

function pairByLook(graph: Graph, a: readonly unknown[], b: readonly unknown[]): Pairing {
  const lookOf = (member: unknown): string => graph.lookOf(member);
  const spare = groupBy(without(b, a).reverse(), lookOf);
  const mine: unknown[] = [];
  const theirs: unknown[] = [];
  const strays: unknown[] = [];
  let isGuess = false;
  for (const member of without(a, b)) {
    const alike = spare.get(lookOf(member));
    if (alike && alike.length !== 1) isGuess = true;
    if (alike?.length) {
      mine.push(member);
      theirs.push(alike.pop());
    } else {
      strays.push(member);
    }
  }
  if (strays.length > 1) return { strays: strays.filter((stray) => !spare.has(lookOf(stray))) };
  // The last two differ, but may be a pair that is taken as equal.
  return { ...pairInOrder([...mine, ...strays], [...theirs, ...[...spare.values()].flat()]), isGuess };
}

function without(members: readonly unknown[], others: readonly unknown[]): unknown[] {
  const excluded = new Set(others);
  return members.filter((member) => !excluded.has(member));
}
