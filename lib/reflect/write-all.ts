import type { Properties } from '../registry/classes.js';
import type { FieldRef } from '../registry/field-ref.js';

/** One assignment. For a static field the target is its declaring class. */
export interface Write {
  readonly field: FieldRef;
  readonly target: object;
  readonly value: unknown;
  /** Gives the error to throw if the field refuses the value. By default it is the field's own. */
  readonly explain?: (error: unknown) => Error;
}

/** Makes all the writes or none: if one of them throws, or `verify` does, the targets are put back. */
export function writeAll(writes: readonly Write[], verify?: () => void): void {
  const undo: (() => void)[] = [];
  const seen = new Set<object>();
  try {
    for (const { field, target, value, explain } of writes) {
      if (!seen.has(target)) undo.push(snapshot(target));
      seen.add(target);
      attempt(() => {
        const before = field.get(target);
        undo.push(() => {
          if (!Object.is(field.get(target), before)) field.set(target, before);
        });
      });
      try {
        field.set(target, value);
      } catch (error) {
        throw explain ? explain(error) : error;
      }
    }
    verify?.();
  } catch (error) {
    undo.reverse().forEach(attempt);
    throw error;
  }
}

/** Restores own properties, which covers the backing field of a setter that refuses its old value. */
function snapshot(target: object): () => void {
  const before: Properties = { ...target };
  return () => {
    const after: Properties = { ...target };
    for (const key of Reflect.ownKeys(after)) {
      if (!Object.hasOwn(before, key)) Reflect.deleteProperty(target, key);
      else if (!Object.is(after[key], before[key])) Reflect.set(target, key, before[key]);
    }
  };
}

function attempt(step: () => void): void {
  try {
    step();
  } catch {
    // A getter or setter that refuses to take part must not stop the rest, nor hide the first error.
  }
}
