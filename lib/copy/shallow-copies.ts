// Another instance with the values of an instance or a row, for `withFields` and `patch`. Neither has been checked.
import {
  assignField,
  constructInstance,
  findConstruct,
  isStored,
  newInstance,
  Refusal,
} from '../instances/building.js';
import { peek } from '../instances/journal.js';
import { hasGetter, isPlainObject, shallowCopy, type Properties } from '../language/objects.js';
import { once } from '../language/once.js';
import { heldBy, type FieldValues } from '../reflect/read-field.js';
import type { DeclaredField } from '../registry/declared-field.js';
import type { Layout } from '../registry/layout.js';
import { peekAt, takeProperty, undeclaredAccessorsOf, undeclaredKeysOf } from './backing-state.js';
import { ConstructTrials } from './construct-trials.js';
import { likeness } from './likeness.js';
import { Restorer } from './restorer.js';

type Changes = ReadonlyMap<DeclaredField, unknown>;

/** A copy with some fields changed. What a `construct` ignores of the changes is assigned only if `assignsIgnored`. */
export function copyWith(
  layout: Layout,
  original: object,
  given: Changes,
  assignsIgnored: boolean,
): object | Refusal {
  const old = storedValuesOf(layout, original);
  if (old instanceof Refusal) return old;
  const changes = new Map(
    [...given].filter(([field, value]) => !old.has(field) || !Object.is(value, old.get(field))),
  );
  return findConstruct(layout)
    ? constructWith(layout, viewOf(layout, original), old, changes, assignsIgnored)
    : assignWith(layout, original, old, changes);
}

/** A row lacks what it has no value for. */
function storedValuesOf(layout: Layout, original: object): Changes | Refusal {
  const values = new Map<DeclaredField, unknown>();
  const view = viewOf(layout, original);
  for (const field of layout.instanceFields.filter((each) => isStored(layout, each))) {
    try {
      let value = heldBy(original, field);
      if (value === undefined && view !== original && hasGetter(view, field.key))
        value = peekAt(view, field.key);
      if (value !== undefined || original instanceof layout.owner) values.set(field, value);
    } catch (cause) {
      return new Refusal('getter', 'threw', cause, field);
    }
  }
  return values;
}

/** A spread copy has the properties behind its class's getters, and not those. This gives it both. */
function viewOf({ owner }: Layout, original: object): object {
  return isPlainObject(original)
    ? (Object.create(owner.prototype as object, Object.getOwnPropertyDescriptors(original)) as object)
    : original;
}

/** The changes pass their setters last, so that what those derive from them stands. */
function assignWith(layout: Layout, original: object, old: Changes, changes: Changes): object | Refusal {
  const fill = (values: FieldValues): Restorer => {
    const restorer = new Restorer(layout, original, newInstance(layout.owner));
    for (const [field, value] of values) restorer.assign(field, value);
    return restorer;
  };
  const late = layout.instanceFields.filter(
    (field) => changes.has(field) && (field.isPrivate || hasGetter(original, field.key)),
  );
  const early = [...new Map([...old, ...changes])].filter(([field]) => !late.includes(field));
  const restorer = fill(early);
  restorer.pending = late;
  if (changes.size > 0) restorer.trials = { unchanged: once(() => fill([...old]).copy) };
  const lost = [...restorer.restore(early), ...restorer.restore(restorer.lostBehindGetters())];
  for (const field of late) {
    const refusal = assignField({ field, property: undefined }, restorer.copy, changes.get(field));
    if (refusal) return refusal;
  }
  // A setter may take the old value now that the others have changed.
  return restorer.refuse(changes.size > 0 ? restorer.restore(lost) : lost) ?? restorer.copy;
}

function constructWith(
  layout: Layout,
  original: object,
  old: Changes,
  changes: Changes,
  assignsIgnored: boolean,
): object | Refusal {
  const values = [...new Map([...old, ...changes])];
  const copy = constructInstance(layout, values, original);
  if (copy instanceof Refusal) return copy;
  const restorer = new Restorer(layout, original, copy);
  const trials = new ConstructTrials(layout, original, old, values, copy);
  if (changes.size > 0) restorer.trials = trials;
  const ignored = [...changes].filter(
    (change) => restorer.likenessOf(change) === false && trials.ignores(change[0]),
  );
  const kept = [...old].filter(([field]) => !changes.has(field) || ignored.some(([each]) => each === field));
  const lost = [...restorer.restore(kept), ...restorer.restore(restorer.lostBehindGetters())];
  for (const change of assignsIgnored ? ignored : []) {
    restorer.tryAssign(...change);
    if (restorer.likenessOf([change[0], old.get(change[0])]) === true) lost.push(change);
  }
  const dropped = [...changes].filter(
    ([field, value]) =>
      value !== undefined && field.options.transient !== true && peek(field, copy) === undefined,
  );
  return restorer.refuse([...lost, ...dropped]) ?? copy;
}

/**
 * Fills a new instance with all the state of `original`, so that a patch can go into it as it would into that.
 * If it falls short, this gives a function that says why, for a caller that has no other way.
 * `patched` are the fields that will be written anyway.
 */
export function fillWorkingCopy(
  layout: Layout,
  original: object,
  copy: object,
  patched: readonly DeclaredField[],
): (() => Refusal | undefined) | undefined {
  const isInstance = original instanceof layout.owner;
  const hasSetters = layout.instanceFields.some(({ key }) => hasGetter(copy, key));
  // Setters may keep their values in an undeclared object, which the two must not share. A spread copy has that too.
  for (const key of isInstance || (hasSetters && isPlainObject(original))
    ? undeclaredKeysOf(layout, original)
    : []) {
    const value = (original as Properties)[key];
    if (isInstance || !(key in layout.owner.prototype))
      takeProperty(original, copy, key, hasSetters ? shallowCopy(value) : value);
  }
  const old = storedValuesOf(layout, original);
  if (old instanceof Refusal) return () => old;
  const restorer = new Restorer(layout, viewOf(layout, original), copy);
  for (const [field, value] of old) restorer.assign(field, value);
  restorer.pending = patched;
  const lost = [...restorer.restore([...old]), ...restorer.restore(restorer.lostBehindGetters())];
  const differs = (key: string | symbol): boolean =>
    likeness(peekAt(original, key), peekAt(copy, key)) === false;
  const isWhole = lost.length === 0 && !(isInstance && undeclaredAccessorsOf(layout, original).some(differs));
  return isWhole ? undefined : () => restorer.refuse(lost);
}
