// Equality where sets and maps hold alike objects in different orders. Trying out pairings takes exponential time on
// cycles, so this starts with blocks of objects that look alike, and splits them until the members of each have their
// parts in the same blocks. It is Hopcroft's algorithm, and takes time m log n.
import { lookEqual, Node, type Graph } from './graph.js';
import { groupBy } from './group-by.js';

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
    const places = groupBy(
      [...splitter].flatMap(({ holders }) => holders),
      ({ holder }) => holder,
    );
    const placesOf = (holder: Vertex): unknown =>
      places
        .get(holder)
        ?.map(({ index }) => index)
        .sort()
        .join();
    for (const [block, holders] of groupBy(places.keys(), (holder) => holder.block)) {
      if (block.size === 1) continue;
      for (const group of leaving(block, [...groupBy(holders, placesOf).values()]))
        pending.push(makeBlock(group));
    }
  }
}

/** Of these groups and the rest of their block, all but the largest, so that no vertex moves more than log n times. */
function leaving(block: Block, groups: Vertex[][]): Vertex[][] {
  const grouped = new Set(groups.flat());
  const [largest = [], ...smaller] = groups.sort((x, y) => y.length - x.length);
  if (block.size - grouped.size >= largest.length) return groups;
  return block.size === grouped.size
    ? smaller
    : [...smaller, [...block].filter((each) => !grouped.has(each))];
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
