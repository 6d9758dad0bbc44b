import { getOrAdd } from '../language/maps.js';
import { isObject } from '../language/objects.js';
import { PairMap } from '../language/pair-map.js';
import { ENUM_BRAND } from '../types/value-kind.js';
import type { CompareRule } from './comparison-rules.js';
import { mayBeEqual, Piece, type Contents } from './contents.js';
import { findContents, goesByFields } from './find-contents.js';

/** A value under a rule. Nothing of the value is read until it is needed, and then only once. */
export class Node {
  readonly #graph: Graph;
  #contents: Contents | undefined | null = null;
  #parts: readonly unknown[] | undefined;

  constructor(
    graph: Graph,
    readonly value: unknown,
    readonly rule: CompareRule | undefined,
  ) {
    this.#graph = graph;
  }

  get contents(): Contents | undefined {
    if (this.#contents === null) this.#contents = findContents(this.value, this.rule);
    return this.#contents;
  }

  /** The parts of its contents, as `Graph.add` gives them. */
  get parts(): readonly unknown[] {
    if (this.#parts) return this.#parts;
    const { parts = [], ruleAt } = this.contents ?? {};
    return (this.#parts = [...parts].map((part, index) => this.#graph.add(part, ruleAt?.(index))));
  }
}

/** The values that one comparison has met. */
export class Graph {
  readonly #nodes = new PairMap<Node>();
  readonly #numbers = new Map<unknown, number>();

  /** The one node for this value and rule, or the value itself where that is plainly all there is to it. */
  add(value: unknown, given: CompareRule | undefined): unknown {
    // An instance must be the same node wherever it is met, or a way back to it would go unnoticed.
    const rule = given && goesByFields(value, given) ? undefined : given;
    if (!rule && (!isObject(value) || ENUM_BRAND in value)) return value;
    if (value instanceof Piece) return new Node(this, value, undefined);
    return this.#nodes.get(rule, value) ?? this.#nodes.set(rule, value, new Node(this, value, rule));
  }

  /** Text that equal values share, made without looking into the parts that are nodes. */
  lookOf(node: unknown): string {
    if (!(node instanceof Node)) return `=${this.numberOf(node)}`;
    const { contents } = node;
    if (!contents) return `=${this.numberOf(node.value)}`;
    const parts = node.parts.map((part) => (part instanceof Node ? -1 : this.numberOf(part)));
    return `${this.numberOf(contents.shape)}:${(contents.isUnordered ? parts.sort() : parts).join()}`;
  }

  /** A short name for anything, by identity. */
  numberOf(token: unknown): number {
    return getOrAdd(this.#numbers, token, () => this.#numbers.size);
  }
}

/** Whether two nodes are equal as far as can be told without comparing their parts. */
export function lookEqual(a: Node, b: Node): boolean {
  return a.contents && b.contents ? mayBeEqual(a.contents, b.contents) : a.value === b.value;
}
