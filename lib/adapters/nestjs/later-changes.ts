// A pipe that reads the client's input again gets fresh objects. What a pipe in between has changed in the first ones,
// such as an owner that it has set, is changed in those too.
import { isObject, type Properties } from '../../language/objects.js';
import { perLayout } from '../../registry/caches.js';
import { badTarget, show } from '../../registry/field-error.js';
import { layoutOf } from '../../registry/layout.js';
import { kindOf } from '../../types/value-kind.js';
import { innermostOf } from './validation-values.js';

/** An object's own properties. Of a collection, its elements or its keys and values in turn, and of a date, its time. */
type Contents = Properties | unknown[];

/** What each object in a decoded value holds at one moment. */
export type Snapshot = ReadonlyMap<object, Contents>;

/** The keys of the fields that lead out of a decoded value, to objects that were there before. */
const outwardKeysOf = perLayout(({ instanceFields }) =>
  instanceFields
    .filter(({ type, options }) => options.transient || (type && innermostOf(type).kind === 'byId'))
    .map(({ key }) => key),
);

export function snapshotOf(value: object): Snapshot {
  const snapshot = new Map<object, Contents>();
  const waiting = [value];
  for (let object = waiting.pop(); object; object = waiting.pop()) {
    const contents = snapshot.has(object) ? undefined : contentsOf(object);
    if (!contents) continue;
    snapshot.set(object, contents);
    if (Array.isArray(contents)) {
      for (const held of contents) if (isObject(held)) waiting.push(held);
      continue;
    }
    for (const key in contents) {
      const held = contents[key];
      if (isObject(held) && !leadsOutward(object, key)) waiting.push(held);
    }
  }
  return snapshot;
}

/** Notes what has changed since a snapshot of `first`. Gives the step that does the same to a second reading. */
export function changesSince(snapshot: Snapshot, first: object): (second: unknown) => void {
  const changes = [...snapshot]
    .map(([object, before]) => ({ object, before, now: contentsOf(object) as Contents }))
    .filter(({ before, now }) => changedKeys(before, now).length > 0);
  return (second) => {
    if (changes.length === 0) return;
    const twins = twinsOf(snapshot, first, second);
    const twinOf = (value: unknown): unknown => twins.get(value) ?? value;
    for (const { object, before, now } of changes) {
      // The second reading may lack it, as under other groups.
      if (!twins.has(object)) continue;
      const twin = twins.get(object);
      const isDone =
        isObject(twin) &&
        twin.constructor === object.constructor &&
        (Array.isArray(now)
          ? refill(twin, now.map(twinOf))
          : changedKeys(before, now).every((key) =>
              Object.hasOwn(now, key)
                ? Reflect.set(twin, key, twinOf(now[key]))
                : Reflect.deleteProperty(twin, key),
            ));
      if (isDone) continue;
      throw badTarget(
        `A pipe has changed ${show(object)}, and a later one reads the input again as ${show(twin)}, which cannot take that change. Put the pipe that changes it last.`,
      );
    }
  };
}

/** `undefined` for what may be shared among requests: a constant, or an instance without declared fields. */
function contentsOf(object: object): Contents | undefined {
  switch (kindOf(object)) {
    case 'array':
    case 'set':
      return [...(object as Iterable<unknown>)];
    case 'map':
      return [...(object as Map<unknown, unknown>)].flat();
    case 'date':
      return [Number(object)];
    case 'plain':
      return { ...object };
    case 'instance':
      return layoutOf(object).instanceFields.length > 0 ? { ...object } : undefined;
    default:
      return undefined;
  }
}

function leadsOutward(object: object, key: string): boolean {
  return kindOf(object) === 'instance' && outwardKeysOf(layoutOf(object)).includes(key);
}

function changedKeys(before: Contents, now: Contents): (string | symbol)[] {
  return [...new Set([...Reflect.ownKeys(before), ...Reflect.ownKeys(now)])].filter(
    (key) =>
      Object.hasOwn(before, key) !== Object.hasOwn(now, key) ||
      !Object.is(Reflect.get(before, key), Reflect.get(now, key)),
  );
}

/** For each object of the first reading, what the second has in its place. */
function twinsOf(snapshot: Snapshot, first: object, second: unknown): Map<unknown, unknown> {
  const twins = new Map<unknown, unknown>([[first, second]]);
  // Iteration also visits the pairs that it adds.
  for (const [object, twin] of twins) {
    const contents = (isObject(twin) && contentsOf(twin)) || {};
    for (const [key, held] of Object.entries(snapshot.get(object as object) ?? {})) {
      const other: unknown = Reflect.get(contents, key);
      if (snapshot.has(held as object) && other !== undefined && !twins.has(held)) twins.set(held, other);
    }
  }
  return twins;
}

function refill(object: object, contents: readonly unknown[]): boolean {
  if (Array.isArray(object))
    return Reflect.set(object, 'length', 0) && contents.every((each, at) => Reflect.set(object, at, each));
  if (kindOf(object) === 'date') {
    (object as Date).setTime(contents[0] as number);
    return true;
  }
  const collection = object as Set<unknown> | Map<unknown, unknown>;
  collection.clear();
  if ('add' in collection) for (const each of contents) collection.add(each);
  else for (let at = 0; at < contents.length; at += 2) collection.set(contents[at], contents[at + 1]);
  return true;
}
