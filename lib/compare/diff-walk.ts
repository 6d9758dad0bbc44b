import { PairMap } from '../language/pair-map.js';
import { runOnHeap, type Recursion } from '../language/trampoline.js';
import {
  findPlaceOfElements,
  findPlaceOfField,
  isCollection,
  UNKNOWN_PLACE,
  type Place,
} from '../paths/path-places.js';
import { stateFieldsOf } from '../reflect/lists.js';
import { badTarget, className, type FieldError } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { kindOf } from '../types/value-kind.js';
import type { Comparison } from './comparison.js';
import { findClassRule, goesByFields } from './find-contents.js';
import { Node } from './graph.js';
import { matchElements } from './match-elements.js';

/** One place where two objects differ. */
export interface Difference {
  /** The path as `getPath` takes it; `''` for the two objects themselves, as when they are of different classes. */
  readonly path: string;
  /** The value in the first object. */
  readonly before: unknown;
  /** The value in the second object. */
  readonly after: unknown;
}

/** Objects that share objects, level upon level, have more paths than any list can hold. */
const MOST_REVISITS = 100_000;

/** Two values to compare, as `Graph.add` gives them. */
interface Stop {
  readonly a: unknown;
  readonly b: unknown;
  readonly path: string | undefined;
  /** What `getPath` knows of them. */
  readonly place: Place;
}

/** The ways on from a stop, and whether it differs in anything that lies on none of them. */
interface Fork {
  readonly stops: readonly Stop[];
  readonly differsItself: () => boolean;
}

/** One `diff`: goes through two objects side by side. */
export class DiffWalk {
  readonly #comparison: Comparison;
  readonly #entersCollections: boolean;
  readonly #differences: Difference[] = [];
  /** A settled pair is not walked again: it is equal, or lies on a cycle and was reported once. */
  readonly #states = new PairMap<'open' | 'settled' | 'reported'>();
  #revisits = 0;

  constructor(comparison: Comparison, entersCollections: boolean) {
    this.#comparison = comparison;
    this.#entersCollections = entersCollections;
  }

  run(): Difference[] {
    const [a, b] = this.#comparison.roots;
    const isTyped = this.#entersCollections && isDeclaredNode(a);
    const place = isTyped ? { owner: layoutOf(a.value).owner } : UNKNOWN_PLACE;
    runOnHeap(this.#visit({ a, b, path: undefined, place }));
    return this.#differences;
  }

  /** Returns whether it met a cycle. */
  *#visit(stop: Stop): Recursion<boolean> {
    const { a, b } = stop;
    if (a === b) return false;
    if (!(a instanceof Node && b instanceof Node)) return this.#compareWhole(stop);
    const state = this.#states.get(a, b);
    if (state === 'open' || state === 'settled') return state === 'open';
    const fork = this.#findFields(a, b, stop) ?? this.#findElements(a, b, stop);
    if (!fork) return this.#compareWhole(stop);
    if (state === 'reported' && ++this.#revisits > MOST_REVISITS) throw tooManyPaths(a.value);

    this.#states.set(a, b, 'open');
    // A back-reference inside a collection must not repeat this pair's differences.
    const stopAssuming = this.#comparison.assume(a, b);
    const count = this.#differences.length;
    let metCycle = false;
    for (const next of fork.stops) if (yield this.#visit(next)) metCycle = true;
    if (fork.differsItself()) this.#report(stop);
    stopAssuming();
    this.#states.set(a, b, metCycle || this.#differences.length === count ? 'settled' : 'reported');
    return metCycle;
  }

  #findFields(a: Node, b: Node, { path, place }: Stop): Fork | undefined {
    if (!isDeclaredNode(a) || !isDeclaredNode(b) || layoutOf(a.value) !== layoutOf(b.value)) return undefined;
    const stops: Stop[] = [];
    const unnamed: number[] = [];
    stateFieldsOf(layoutOf(a.value)).forEach(({ name, key }, index) => {
      const inner = findPlaceOfField(place, key);
      if (!inner) unnamed.push(index);
      else
        stops.push({
          a: a.parts[index],
          b: b.parts[index],
          path: path === undefined ? name : `${path}.${name}`,
          place: inner,
        });
    });
    return {
      stops,
      differsItself: () =>
        unnamed.some((index) => !this.#comparison.areEqual(a.parts[index], b.parts[index])),
    };
  }

  #findElements(a: Node, b: Node, { path = '', place }: Stop): Fork | undefined {
    const { rule } = a;
    if (!this.#entersCollections || (rule && rule.kind !== 'collection')) return undefined;
    if (findClassRule(a.value) ?? findClassRule(b.value)) return undefined;
    const kind = kindOf(a.value);
    if (!isCollection(kind) || a.contents?.shape !== kind || b.contents?.shape !== kind) return undefined;
    const inner = findPlaceOfElements(place, kind);
    const matching = inner && matchElements(kind, a.value as object, b.value as object);
    if (!matching) return undefined;

    const comparison = this.#comparison;
    const { graph } = comparison;
    const stops = matching.named.map(([brackets, x, y]) => {
      return {
        a: graph.add(x, rule?.element),
        b: graph.add(y, rule?.element),
        path: path + brackets,
        place: inner,
      };
    });
    // Equal collections may still match badly, as where ids are transient. They are walked only to find cycles.
    if (comparison.areEqual(a, b)) {
      return {
        stops: stops.filter((each) => comparison.areEqual(each.a, each.b)),
        differsItself: () => false,
      };
    }
    const [x, y] = matching.unnamed?.map((members) => graph.add(members, rule)) ?? [];
    return { stops, differsItself: () => matching.differsAsWhole || !comparison.areEqual(x, y) };
  }

  #compareWhole(stop: Stop): false {
    if (!this.#comparison.areEqual(stop.a, stop.b)) this.#report(stop);
    return false;
  }

  #report({ a, b, path = '' }: Stop): void {
    this.#differences.push({ path, before: valueOf(a), after: valueOf(b) });
  }
}

function isDeclaredNode(node: unknown): node is Node & { readonly value: object } {
  return node instanceof Node && goesByFields(node.value, node.rule);
}

function valueOf(node: unknown): unknown {
  return node instanceof Node ? node.value : node;
}

function tooManyPaths(shared: unknown): FieldError {
  return badTarget(
    `A changed ${className(layoutOf(shared).owner)} is reached by over ${MOST_REVISITS} paths. Mark the fields that share it as transient, or use equals.`,
  );
}
