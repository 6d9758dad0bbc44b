// Equality where sets and maps hold their objects in different orders. Trying out pairings takes exponential time on
// cycles, so this starts with all objects in one block, and splits blocks until the members of each look alike.
import { findContents, type Contents } from './contents.js';

interface Vertex {
  readonly contents: Contents;
  readonly holders: Vertex[];
  block: Block;
}

type Block = Set<Vertex>;

export function equalsInAnyOrder(a: unknown, b: unknown): boolean {
  const vertices = collect([a, b]);
  const numbers = new Map<unknown, number>();
  /** One number for all that may still be equal. */
  const numberOf = (value: unknown): number => {
    const token = vertices.get(value)?.block ?? value;
    const number = numbers.get(token) ?? numbers.size;
    numbers.set(token, number);
    return number;
  };
  const lookOf = ({ contents: { shape, parts, entries } }: Vertex): string => {
    const unordered = [...(entries ?? [])].map((entry) => entry.map(numberOf).join(':')).sort();
    return `${[shape, ...parts].map(numberOf).join()}|${unordered.join()}`;
  };

  let pending = new Set(vertices.values());
  while (pending.size > 0 && numberOf(a) === numberOf(b)) {
    const splits = groupBy(pending, (vertex) => vertex.block).map((members) => groupBy(members, lookOf));
    pending = new Set(splits.flatMap(split).flatMap((moved) => moved.holders));
  }
  return numberOf(a) === numberOf(b);
}

/** Every object with contents that can be reached from the roots, all in one block. */
function collect(roots: readonly unknown[]): Map<unknown, Vertex> {
  const vertices = new Map<unknown, Vertex>();
  const block: Block = new Set();
  const reach = (value: unknown): Vertex | undefined => {
    const contents = vertices.has(value) ? undefined : findContents(value);
    if (contents) vertices.set(value, { contents, holders: [], block });
    return vertices.get(value);
  };
  roots.forEach(reach);
  // Iteration also visits the vertices that it adds.
  for (const vertex of vertices.values()) {
    block.add(vertex);
    const { parts, entries } = vertex.contents;
    for (const part of [...parts, ...[...(entries ?? [])].flat()]) reach(part)?.holders.push(vertex);
  }
  return vertices;
}

/**
 * Splits a block into these groups of its members and the rest, and returns the members that moved.
 * The largest part stays, so that no vertex moves more than log n times.
 */
function split(groups: Vertex[][]): Vertex[] {
  const [largest = [], ...moving] = groups.sort((x, y) => y.length - x.length);
  const block = largest[0]?.block ?? new Set();
  const grouped = new Set(groups.flat());
  moving.push(
    block.size - grouped.size >= largest.length ? largest : [...block].filter((each) => !grouped.has(each)),
  );
  for (const members of moving) {
    const next = new Set(members);
    for (const vertex of members) {
      block.delete(vertex);
      vertex.block = next;
    }
  }
  return moving.flat();
}

function groupBy(vertices: Iterable<Vertex>, keyOf: (vertex: Vertex) => unknown): Vertex[][] {
  const groups = new Map<unknown, Vertex[]>();
  for (const vertex of vertices) {
    const key = keyOf(vertex);
    const group = groups.get(key) ?? [];
    group.push(vertex);
    groups.set(key, group);
  }
  return [...groups.values()];
}
