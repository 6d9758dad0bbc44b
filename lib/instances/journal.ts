import { getOrAdd } from '../language/maps.js';
import {
  hasGetter,
  isObject,
  isPlainObject,
  isReadOnly,
  shallowCopy,
  type Properties,
} from '../language/objects.js';
import { stateFieldsOf } from '../reflect/lists.js';
import type { FieldValues } from '../reflect/read-field.js';
import { notWritable } from '../registry/declared-field.js';
import { FieldError, labelOf, reasonOf } from '../registry/field-error.js';
import type { FieldRef } from '../registry/field-ref.js';
import { layoutOf } from '../registry/layout.js';

interface Change {
  readonly field: FieldRef;
  readonly target: object;
  readonly before: unknown;
  /** The target's own properties, where the write may touch others or add one. */
  readonly properties: Properties | undefined;
  /** What `before` held, if it is a collection that a setter may refill. */
  readonly contents: unknown;
  /** Whether the write added the property, where `properties` is not there to tell. */
  readonly isAdded: boolean;
  readonly earlier: Change | undefined;
}

interface Watch {
  readonly target: object;
  readonly values: FieldValues;
  /** The last change before it. */
  readonly after: Change | undefined;
}

/** Stands for the value of a getter that threw. */
const UNREADABLE = Symbol('unreadable');

/** Stands for the value of a property that was not there. */
export const ABSENT = /* @__PURE__ */ Symbol('absent');

/** Writes fields, and remembers how to put them back. */
export class Journal {
  private last: Change | undefined;
  /** What the fields of some objects held before a setter ran, which may change any of them. */
  private watched: Map<object, Watch> | undefined;

  watch(target: object): void {
    const read = (): FieldValues =>
      stateFieldsOf(layoutOf(target)).map((field) => [field, peek(field, target)]);
    getOrAdd((this.watched ??= new Map<object, Watch>()), target, () => ({
      target,
      values: read(),
      after: this.last,
    }));
  }

  write(field: FieldRef, target: object, value: unknown): void {
    // Injection is left out, since a getter may keep what it computes of a service that is not there yet.
    if (!field.isStatic && field.options.transient !== true && hasGetter(target, field.key))
      this.watch(target);
    const properties = Object.hasOwn(target, field.key) ? undefined : snapshot(target);
    const before = peek(field, target);
    const contents = properties && shallowCopy(before);
    this.last = { field, target, before, properties, contents, isAdded: false, earlier: this.last };
    field.set(target, value);
  }

  /** As `write`, but faster, for a field for which `findProperty` gives this key. */
  writeProperty(field: FieldRef, key: string | symbol, target: object, value: unknown): void {
    const before = (target as Properties)[key];
    this.noteProperty(field, target, before !== undefined || key in target ? before : ABSENT);
    try {
      (target as Properties)[key] = value;
    } catch (error) {
      throw isReadOnly(target, key) ? notWritable(field) : error;
    }
  }

  /** Remembers what such a field held before a write that the caller makes. */
  noteProperty(field: FieldRef, target: object, old: unknown): void {
    const isAdded = old === ABSENT;
    const before = isAdded ? undefined : old;
    const earlier = this.last;
    this.last = { field, target, before, properties: undefined, contents: undefined, isAdded, earlier };
  }

  /** Puts everything back. If a setter stands in the way, it gives a sentence that names the fields. */
  undo(): string | undefined {
    const doubtful: Change[] = [];
    const others: FieldRef[] = [];
    const watches = [...(this.watched?.values() ?? [])];
    for (let change = this.last; ; change = change.earlier) {
      while (watches.length > 0 && watches.at(-1)?.after === change)
        others.push(...putBackOthers(watches.pop() as Watch, doubtful));
      if (!change) break;
      if (!putBack(change)) doubtful.push(change);
    }
    const stuck = doubtful.filter(({ field, target, before }) => !Object.is(peek(field, target), before));
    const labels = [...new Set([...stuck.map(({ field }) => field).reverse(), ...others].map(labelOf))].join(
      ', ',
    );
    return labels
      ? `${labels} changed and could not be put back, since it has no setter that takes the old value`
      : undefined;
  }

  /** Undoes the writes after a failure, and gives the error to throw. */
  undoFor(error: unknown): unknown {
    const stuck = this.undo();
    if (stuck === undefined) return error;
    const code = error instanceof FieldError ? error.code : 'NOT_WRITABLE';
    return new FieldError(code, `${reasonOf(error)}\n${stuck}.`, { cause: error });
  }
}

/** A field's value, or one that is equal to no other if its getter throws. */
export function peek(field: FieldRef, target: object): unknown {
  try {
    return field.get(target);
  } catch {
    return UNREADABLE;
  }
}

/** Whether the field took an object back. A getter may give a new copy each time, so identity cannot tell. */
function putBack({ field, target, before, properties, contents, isAdded }: Change): boolean {
  if (isAdded) return Reflect.deleteProperty(target, field.key);
  let isTaken = before !== UNREADABLE;
  try {
    if (isTaken && !Object.is(peek(field, target), before)) field.set(target, before);
    if (contents !== undefined && contents !== before && !holdTheSame(before as object, contents as object)) {
      field.set(target, contents);
    }
  } catch {
    isTaken = false;
  }
  // This covers the backing property of a setter that refuses its old value.
  if (properties) restore(target, properties);
  return isTaken && isObject(before);
}

/** Undoes what setters have done to other fields. Gives those that stay changed. */
function putBackOthers({ target, values }: Watch, tried: readonly Change[]): FieldRef[] {
  // A getter may give a new object each time, so only a stored one can be told from the one before.
  const changed = (): FieldValues =>
    values.filter(([field, before]) => {
      const now = peek(field, target);
      const isTried = tried.some((change) => change.field === field && change.target === target);
      return (
        !isTried &&
        !Object.is(now, before) &&
        Object.is(now, peek(field, target)) &&
        (field.isWritable || !isObject(now))
      );
    });
  for (const [field, before] of changed()) {
    try {
      if (before !== UNREADABLE) field.set(target, before);
    } catch {
      // It is named below.
    }
  }
  return changed().map(([field]) => field);
}

function holdTheSame(a: object, b: object): boolean {
  const [x = [], y = []] = [a, b].map((each) =>
    (isPlainObject(each) ? Object.entries(each) : [...(each as Set<unknown>).entries()]).flat(),
  );
  return x.length === y.length && x.every((each, index) => Object.is(each, y[index]));
}

function snapshot(target: object): Properties {
  const properties = Object.create(null) as Properties;
  for (const key of Reflect.ownKeys(target))
    properties[key] = Object.getOwnPropertyDescriptor(target, key)?.value;
  return properties;
}

function restore(target: object, before: Properties): void {
  const after = snapshot(target);
  for (const key of Reflect.ownKeys(after)) {
    if (!(key in before)) Reflect.deleteProperty(target, key);
    else if (!Object.is(after[key], before[key])) Reflect.set(target, key, before[key]);
  }
}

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
  const journal = new Journal();
  try {
    for (const { field, target, value, explain } of writes) {
      try {
        journal.write(field, target, value);
      } catch (error) {
        throw explain ? explain(error) : error;
      }
    }
    verify?.();
  } catch (error) {
    throw journal.undoFor(error);
  }
}
