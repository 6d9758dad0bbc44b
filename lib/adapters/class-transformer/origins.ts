// Tells from which object class-transformer has made an instance. Tested on 0.5.1.
//
// The callback of a @Type is given both. It is put on the name of a method that every object has, which class-transformer
// then never assigns. So its results stay as they are.
import type { Class } from '../../language/classes.js';
import { defineValue, isPlainObject } from '../../language/objects.js';
import type { Transformer } from './trials.js';

const METHOD = 'isPrototypeOf';
const watched = new WeakSet<Class>();
const origins = new WeakMap<object, object>();

/** Notes the origins of a class's instances from now on. */
export function watchOrigins(owner: Class, library: Transformer): void {
  if (watched.has(owner)) return;
  watched.add(owner);
  library.Expose({ toClassOnly: true })(owner.prototype as object, METHOD);
  library.Type((help) => {
    if (help) origins.set(help.newObject as object, help.object);
    return Object;
  })(owner.prototype as object, METHOD);
}

export function hasOrigins(owner: Class): boolean {
  return watched.has(owner);
}

export function findOrigin(instance: object): object | undefined {
  return origins.get(instance);
}

/** Gives the step that undoes what class-transformer does to an input: it deletes the key of each `discriminator`. */
export function keepKeysOf(input: unknown): () => void {
  const before = new Map<object, [string, unknown][]>();
  const note = (value: unknown): void => {
    if ((Array.isArray(value) || isPlainObject(value)) && !before.has(value))
      before.set(value, Object.entries(value));
  };
  note(input);
  // Iteration also visits the objects that it adds.
  for (const entries of before.values()) for (const [, value] of entries) note(value);
  return () => {
    for (const [object, entries] of before) {
      for (const [key, value] of Array.isArray(object) ? [] : entries)
        if (!Object.hasOwn(object, key)) defineValue(object, key, value);
    }
  };
}
