import { stateFieldsOf } from '../reflect/lists.js';
import { FieldError } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { className } from '../registry/messages.js';
import { Comparison } from './comparison.js';
import { goesByFields } from './find-contents.js';
import { glance } from './glance.js';
import { Node } from './graph.js';
import { PairMap } from './pair-map.js';
import { finish, type Recursion } from './trampoline.js';

/** One place where two objects differ. */
export interface Difference {
  /** Field names joined by dots; `''` if the two objects are not of one declared class. */
  readonly path: string;
  /** The value in the first object. */
  readonly before: unknown;
  /** The value in the second object. */
  readonly after: unknown;
}

/** Objects that share objects, level upon level, have more paths than any list can hold. */
const MOST_REVISITS = 100_000;

/**
 * Where two objects differ, in field order. It descends into nested objects of one declared class; any other
 * value, such as an array, differs as a whole. Empty exactly when `equals` holds.
 *
 * @example
 * diff(stored, edited); // [{ path: 'address.city', before: 'Oslo', after: 'Bergen' }]
 */
export function diff<T>(before: T, after: T): Difference[] {
  if (glance(before, after)) return [];
  const walk = new Walk(before, after);
  finish(walk.visit(...walk.comparison.roots, undefined));
  return walk.differences;
}

class Walk {
  readonly comparison: Comparison;
  readonly differences: Difference[] = [];
  /** A settled pair is not walked again: it is equal, or lies on a cycle and was reported once. */
  readonly #states = new PairMap<'open' | 'settled' | 'reported'>();
  #revisits = 0;

  constructor(before: unknown, after: unknown) {
    this.comparison = new Comparison(before, after);
  }

  /** Returns whether it met a cycle. */
  *visit(a: unknown, b: unknown, path: string | undefined): Recursion<boolean> {
    const { comparison, differences } = this;
    if (a === b) return false;
    if (!isDeclaredNode(a) || !isDeclaredNode(b) || layoutOf(a.value) !== layoutOf(b.value)) {
      if (!comparison.areEqual(a, b))
        differences.push({ path: path ?? '', before: valueOf(a), after: valueOf(b) });
      return false;
    }
    const state = this.#states.get(a, b);
    if (state === 'open' || state === 'settled') return state === 'open';
    if (state === 'reported' && ++this.#revisits > MOST_REVISITS) throw tooManyPaths(a.value as object);

    this.#states.set(a, b, 'open');
    // A back-reference inside a collection must not repeat this pair's differences.
    const stopAssuming = comparison.assume(a, b);
    const count = differences.length;
    let metCycle = false;
    for (const [index, { name }] of stateFieldsOf(layoutOf(a.value)).entries()) {
      if (yield this.visit(a.parts[index], b.parts[index], path === undefined ? name : `${path}.${name}`))
        metCycle = true;
    }
    stopAssuming();
    this.#states.set(a, b, metCycle || differences.length === count ? 'settled' : 'reported');
    return metCycle;
  }
}

function isDeclaredNode(node: unknown): node is Node {
  return node instanceof Node && goesByFields(node.value, node.rule);
}

function valueOf(node: unknown): unknown {
  return node instanceof Node ? node.value : node;
}

function tooManyPaths(shared: object): FieldError {
  return new FieldError(
    'BAD_TARGET',
    `A changed ${className(layoutOf(shared).owner)} is reached by over ${MOST_REVISITS} paths. Mark the fields that share it as transient, or use equals.`,
  );
}
