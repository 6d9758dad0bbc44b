// Two values differ if a chain of pairs of their parts leads to a pair that differs by itself. Each pair remembers its
// next link in such a chain, so that the many questions of one `diff` share their work.
import { PairMap } from '../language/pair-map.js';
import { isSameValue } from '../language/sameness.js';
import type { CompareRule } from './comparison-rules.js';
import { Graph, Node } from './graph.js';
import { pairParts, type Pairing } from './pairing.js';
import { refine, type Partition } from './refinement.js';

class Pair {
  /** The pairs that it is a part of, and those that are its parts. */
  readonly holders: Pair[] = [];
  parts: readonly Pair[] = [];
  /** `undefined` until its parts are paired. */
  pairing: Pairing | undefined;
  isAssumed = false;
  /** While it is known to differ: the part that does, or itself. */
  cause: Pair | undefined;
  /** The end of its chain of causes. */
  origin: Pair = this;

  constructor(
    readonly a: Node,
    readonly b: Node,
  ) {}
}

/** Answers questions about two values and their parts, at any depth and through cycles. */
export class Comparison {
  readonly graph = new Graph();
  /** The two values, as `Graph.add` gives them. */
  readonly roots: readonly [unknown, unknown];
  readonly #pairs = new PairMap<Pair>();
  readonly #queue: Pair[] = [];
  #next = 0;
  /** The nodes of the assumed pairs, each with one node that stands for its pair. */
  readonly #anchors = new Map<Node, Node>();
  #plain: Partition | undefined;
  #underRoots: Partition | undefined;

  constructor(a: unknown, b: unknown, rule?: CompareRule) {
    this.roots = [this.graph.add(a, rule), this.graph.add(b, rule)];
  }

  /** Takes what `Graph.add` gives. */
  areEqual(a: unknown, b: unknown): boolean {
    if (isSameValue(a, b)) return true;
    if (!(a instanceof Node && b instanceof Node)) return false;
    const pair = this.#pairOf(a, b);
    while (!pair.cause && this.#next < this.#queue.length) this.#expand(this.#queue[this.#next++] as Pair);
    if (!pair.cause) return true;
    const straysMayPair = pair.origin.pairing?.strays?.every((stray) => this.#anchors.has(stray as Node));
    return straysMayPair === true && this.#areEqualInAnyOrder(a, b);
  }

  /** Takes two nodes as equal until the returned function is called. The roots come first, and the last ends first. */
  assume(a: Node, b: Node): () => void {
    const pair = this.#pairOf(a, b);
    const anchor = this.#anchors.get(a) ?? this.#anchors.get(b) ?? a;
    const anchored = [a, b].filter((node) => !this.#anchors.has(node));
    for (const node of anchored) this.#anchors.set(node, anchor);
    pair.isAssumed = true;
    forgetCauses(pair).forEach(reconsider);
    return () => {
      for (const node of anchored) this.#anchors.delete(node);
      pair.isAssumed = false;
      reconsider(pair);
    };
  }

  #pairOf(a: Node, b: Node): Pair {
    let pair = this.#pairs.get(a, b);
    if (!pair) this.#queue.push((pair = this.#pairs.set(a, b, new Pair(a, b))));
    return pair;
  }

  #expand(pair: Pair): void {
    pair.pairing = pairParts(this.graph, pair.a, pair.b, () => this.#partition());
    pair.parts = pair.pairing.parts?.map(([a, b]) => this.#pairOf(a, b)) ?? [];
    for (const part of pair.parts) part.holders.push(pair);
    reconsider(pair);
  }

  #partition(): Partition {
    return (this.#plain ??= refine(this.graph, this.roots));
  }

  /** Two partitions of everything serve all questions. Only what neither explains costs one of its own. */
  #areEqualInAnyOrder(a: Node, b: Node): boolean {
    const { graph } = this;
    const joins = (partition: Partition): boolean => partition(a) === partition(b);
    if (joins(this.#partition())) return true;
    if (this.#anchors.size === 0) return false;
    const roots = this.roots as readonly [Node, Node];
    this.#underRoots ??= refine(
      graph,
      roots.flatMap(({ parts }) => parts),
      new Map(roots.map((root) => [root, roots[0]])),
    );
    return joins(this.#underRoots) || joins(refine(graph, [a, b], this.#anchors));
  }
}

/** Finds out whether a pair is now known to differ, and if so tells all that hold it. */
function reconsider(pair: Pair): void {
  if (!pair.pairing || pair.cause || pair.isAssumed) return;
  const cause = pair.pairing.parts ? pair.parts.find((part) => part.cause) : pair;
  if (!cause) return;
  const differing = [setCause(pair, cause)];
  // Iteration also visits the pairs that it adds.
  for (const part of differing) {
    for (const holder of part.holders)
      if (!holder.cause && !holder.isAssumed) differing.push(setCause(holder, part));
  }
}

function setCause(pair: Pair, cause: Pair): Pair {
  pair.cause = cause;
  pair.origin = cause === pair ? pair : cause.origin;
  return pair;
}

/** Forgets every chain of causes that passes this pair, and returns the pairs on them. */
function forgetCauses(pair: Pair): Pair[] {
  const cleared = pair.cause ? [pair] : [];
  for (const part of cleared) {
    part.cause = undefined;
    for (const holder of part.holders) {
      if (holder.cause !== part) continue;
      holder.cause = undefined;
      cleared.push(holder);
    }
  }
  return cleared;
}
