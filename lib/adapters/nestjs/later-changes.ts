// A pipe that reads the client's input again gets fresh objects. What a pipe in between has changed in the first ones,
// such as an owner that it has set, is changed in those too.
import { isObject, isPlainObject, parentOf, type Properties } from '../../language/objects.js';
import { perPrototype } from '../../registry/caches.js';
import { badTarget, show } from '../../registry/field-error.js';
import { kindOf } from '../../types/value-kind.js';
import { innermostOf } from './validation-values.js';

/** An object's own properties. Of a collection, its elements or its keys and values in turn, and of a date, its time. */
type Contents = Properties | unknown[];

/** The objects in a decoded value, and what each holds at one moment. Every request takes one, so it is kept cheap. */
export interface Snapshot {
  readonly objects: readonly object[];
  readonly contents: readonly (Contents | undefined)[];
}

/** An object may be listed twice, so cycles are looked for only in a value with more objects than this. */
const UNWATCHED = 32;

/** `outwardKeys` are those of the fields that lead out of a decoded value, to objects that were there before. */
const traitsOf = perPrototype(({ instanceFields }, sample) => ({
  kind: kindOf(sample),
  isOwn: instanceFields.length > 0 || isPlainObject(sample),
  outwardKeys: instanceFields
    .filter(({ type, options }) => options.transient || (type && innermostOf(type).kind === 'byId'))
    .map(({ key }) => key),
}));

export function snapshotOf(value: object): Snapshot {
  const objects = [value];
  const all: (Contents | undefined)[] = [];
  let seen: Set<object> | undefined;
  function add(held: object): void {
    if (objects.length === UNWATCHED) seen ??= new Set(objects);
    if (seen?.has(held)) return;
    seen?.add(held);
    objects.push(held);
  }
  // The loop also visits the objects that it adds.
  for (let at = 0; at < objects.length; at++) {
    const object = objects[at] as object;
    const traits = findTraits(object);
    const contents = contentsOf(object, traits);
    all.push(contents);
    if (Array.isArray(contents)) {
      for (const held of contents) if (isObject(held)) add(held);
      continue;
    }
    for (const key in contents) {
      const held = contents[key];
      if (isObject(held) && !traits?.outwardKeys.includes(key)) add(held);
    }
  }
  return { objects, contents: all };
}

/** Notes what has changed since a snapshot. Gives the step that does the same to a second reading. */
export function changesSince({ objects, contents }: Snapshot): (second: unknown) => void {
  const earlier = new Map<unknown, Contents>();
  for (const [at, each] of contents.entries()) if (each) earlier.set(objects[at], each);
  const changes = [...earlier]
    .map(([object, before]) => ({
      object: object as object,
      before,
      now: contentsOf(object as object) as Contents,
    }))
    .filter(({ before, now }) => changedKeys(before, now).length > 0);
  return (second) => {
    if (changes.length === 0) return;
    const twins = twinsOf(earlier, objects[0], second);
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
function contentsOf(object: object, traits = findTraits(object)): Contents | undefined {
  if (Array.isArray(object)) return [...(object as unknown[])];
  switch (traits?.kind) {
    case 'set':
      return [...(object as Set<unknown>)];
    case 'map':
      return [...(object as Map<unknown, unknown>)].flat();
    case 'date':
      return [Number(object)];
    case 'enum':
      return undefined;
    default:
      return traits?.isOwn === false ? undefined : { ...object };
  }
}

/** An array or a plain object has none. */
function findTraits(object: object): ReturnType<typeof traitsOf> | undefined {
  if (Array.isArray(object)) return undefined;
  const prototype = parentOf(object);
  return prototype === null || prototype === Object.prototype ? undefined : traitsOf(prototype, object);
}

function changedKeys(before: Contents, now: Contents): (string | symbol)[] {
  return [...new Set([...Reflect.ownKeys(before), ...Reflect.ownKeys(now)])].filter(
    (key) =>
      Object.hasOwn(before, key) !== Object.hasOwn(now, key) ||
      !Object.is(Reflect.get(before, key), Reflect.get(now, key)),
  );
}

/** For each object of the first reading, what the second has in its place. */
function twinsOf(
  earlier: ReadonlyMap<unknown, Contents>,
  first: unknown,
  second: unknown,
): Map<unknown, unknown> {
  const twins = new Map<unknown, unknown>([[first, second]]);
  // Iteration also visits the pairs that it adds.
  for (const [object, twin] of twins) {
    const contents = (isObject(twin) && contentsOf(twin)) || {};
    for (const [key, held] of Object.entries(earlier.get(object) ?? {})) {
      const other: unknown = Reflect.get(contents, key);
      if (earlier.has(held) && other !== undefined && !twins.has(held)) twins.set(held, other);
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
