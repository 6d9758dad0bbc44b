// Equality where sets and maps hold alike objects in different orders. Trying out pairings takes exponential time on
// cycles, so this starts with blocks of objects that look alike, and splits them until the members of each have their
// parts in the same blocks. It is Hopcroft's algorithm, and takes time m log n.
import { groupBy } from '../language/maps.js';
import { lookEqual, Node, type Graph } from './graph.js';

interface Vertex {
  readonly node: Node;
  readonly holders: Edge[];
  block: Block;
}

/** A vertex's place in another. All places of an unordered holder have one index. */
interface Edge {
  readonly holder: Vertex;
  readonly index: number;
}

type Block = Set<Vertex>;

/** Gives the same token for the nodes that were found equal. Anything else is its own. */
export type Partition = (node: unknown) => unknown;

/** Sorts all that can be reached from the roots. A node with an anchor is not looked into, and equals those that share it. */
export function refine(
  graph: Graph,
  roots: readonly unknown[],
  anchors?: ReadonlyMap<Node, Node>,
): Partition {
  const { all, byNode } = collect(roots, anchors);
  const lookOf = ({ node }: Vertex): unknown => anchors?.get(node) ?? graph.lookOf(node);
  splitBy([...groupBy(all, lookOf).values()].map(makeBlock));

  // Wholes can only be compared two at a time, so they wait until few are left that could be equal.
  const wholes = all.filter(({ node }) => !anchors?.has(node) && node.contents?.whole);
  const placeOf = ({ block, holders: [edge] }: Vertex): string =>
    [graph.numberOf(block), graph.numberOf(edge?.holder.block), edge?.index].join();
  splitBy([...groupBy(wholes, placeOf).values()].flatMap(groupWholes).map(makeBlock));

  return (node) => byNode.get(node as Node)?.block ?? node;
}

function collect(
  roots: readonly unknown[],
  anchors: ReadonlyMap<Node, Node> | undefined,
): { all: Vertex[]; byNode: Map<Node, Vertex> } {
  const all: Vertex[] = [];
  const byNode = new Map<Node, Vertex>();
  const unsorted: Block = new Set();
  const reach = (node: unknown): Vertex | undefined => {
    if (!(node instanceof Node)) return undefined;
    let vertex = byNode.get(node);
    // A whole gets a vertex for each of its places.
    if (!vertex || node.contents?.whole) {
      all.push((vertex = { node, holders: [], block: unsorted }));
      byNode.set(node, vertex);
    }
    return vertex;
  };
  roots.forEach(reach);
  // Iteration also visits the vertices that it adds.
  for (const holder of all) {
    if (anchors?.has(holder.node)) continue;
    const { parts, contents } = holder.node;
    parts.forEach((part, index) =>
      reach(part)?.holders.push({ holder, index: contents?.isUnordered ? 0 : index }),
    );
  }
  return { all, byNode };
}

/** Splits blocks by the places in which their members hold members of these blocks, and of those that this makes. */
function splitBy(pending: Block[]): void {
  // Iteration also visits the blocks that it adds.
  for (const splitter of pending) {
    const places = placesOf(splitter);
    for (const [block, holders] of groupBy(places.keys(), (holder) => holder.block)) {
      for (const group of leaving(block, holders, places)) pending.push(makeBlock(group));
    }
  }
}

/** For each vertex that holds members of a block, the indexes at which it does. */
function placesOf(block: Block): Map<Vertex, number[]> {
  const places = new Map<Vertex, number[]>();
  for (const { holders } of block) {
    for (const { holder, index } of holders) {
      const indexes = places.get(holder);
      if (indexes) indexes.push(index);
      else if (holder.block.size > 1) places.set(holder, [index]);
    }
  }
  return places;
}

/**
 * Groups a block's holders by their places. Of these groups and the rest of the block, all but the largest leave,
 * so that no vertex moves more than log n times.
 */
function leaving(block: Block, holders: Vertex[], places: ReadonlyMap<Vertex, number[]>): Vertex[][] {
  const keyOf = (holder: Vertex): unknown => {
    const indexes = places.get(holder) ?? [];
    return indexes.length === 1 ? indexes[0] : indexes.sort().join();
  };
  const groups = [...groupBy(holders, keyOf).values()];
  const largest = groups.reduce((most, group) => (group.length > most.length ? group : most));
  if (block.size - holders.length >= largest.length) return groups;
  const smaller = groups.filter((group) => group !== largest);
  if (block.size > holders.length) smaller.push([...block].filter((each) => !places.has(each)));
  return smaller;
}

function makeBlock(members: Vertex[]): Block {
  const block = new Set(members);
  for (const vertex of members) {
    vertex.block.delete(vertex);
    vertex.block = block;
  }
  return block;
}

function groupWholes(vertices: Vertex[]): Vertex[][] {
  const samples: Node[] = [];
  const sampleFor = ({ node }: Vertex): Node => {
    const sample = samples.find((each) => each === node || lookEqual(each, node));
    if (!sample) samples.push(node);
    return sample ?? node;
  };
  return [...groupBy(vertices, sampleFor).values()];
}
