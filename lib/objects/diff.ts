import { stateFieldsOf } from '../reflect/lists.js';
import { readField } from '../reflect/read-field.js';
import { kindOf } from '../reflect/value-kind.js';
import { FieldError } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { className } from '../registry/messages.js';
import { equalsAssuming } from './equals.js';
import { PairSet } from './pair-set.js';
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
  const differences: Difference[] = [];
  const assumed = new PairSet();
  const open = new PairSet();
  const visited = new PairSet();
  /** Pairs that are not walked again: they are equal, or lie on a cycle and were reported once. */
  const settled = new PairSet();
  let revisits = 0;

  /** Returns whether the walk met a cycle. */
  function* walk(a: unknown, b: unknown, path: string | undefined): Recursion<boolean> {
    if (a === b) return false;
    if (!isDeclared(a) || !isDeclared(b) || layoutOf(a) !== layoutOf(b)) {
      if (!equalsAssuming(a, b, assumed)) differences.push({ path: path ?? '', before: a, after: b });
      return false;
    }
    if (open.has(a, b)) return true;
    if (settled.has(a, b)) return false;
    if (visited.has(a, b) && ++revisits > MOST_REVISITS) throw tooManyPaths(a);
    visited.add(a, b);

    const start = { open: open.size, assumed: assumed.size, differences: differences.length };
    open.add(a, b);
    // A back-reference inside a collection must not repeat this pair's differences.
    assumed.add(a, b);
    let metCycle = false;
    for (const field of stateFieldsOf(layoutOf(a))) {
      const inner = path === undefined ? field.name : `${path}.${field.name}`;
      if (yield walk(readField(field, a), readField(field, b), inner)) metCycle = true;
    }
    open.truncate(start.open);
    const differs = differences.length > start.differences;
    if (differs) assumed.truncate(start.assumed);
    if (metCycle || !differs) settled.add(a, b);
    return metCycle;
  }

  finish(walk(before, after, undefined));
  return differences;
}

function isDeclared(value: unknown): value is object {
  return kindOf(value) === 'instance' && layoutOf(value).instanceFields.length > 0;
}

function tooManyPaths(shared: object): FieldError {
  return new FieldError(
    'BAD_TARGET',
    `A changed ${className(layoutOf(shared).owner)} is reached by over ${MOST_REVISITS} paths. Mark the fields that share it as transient, or use equals.`,
  );
}
