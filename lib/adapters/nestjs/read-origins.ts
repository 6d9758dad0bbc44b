// How a decoded value came about, so that a route's pipe can read the same input after the app's.
//
// It is kept in a private field that is added to the value, which no other code can see. The garbage collector copies
// what a WeakMap holds even when the key is dead, and that would cost more than the decoding.
import { Given } from '../../language/given.js';
import { isObject } from '../../language/objects.js';
import type { SerializeOptions } from '../../serialize.js';
import type { Snapshot } from './later-changes.js';

export interface Origin {
  readonly input: unknown;
  readonly options: SerializeOptions;
  readonly snapshot: Snapshot;
}

/** For frozen and sealed values, to which an engine may refuse to add a field. */
const ofClosed = new WeakMap<object, Origin>();

export class Origins extends Given {
  #origin: Origin | undefined;

  static find(value: unknown): Origin | undefined {
    if (!isObject(value)) return undefined;
    return #origin in value ? value.#origin : ofClosed.get(value);
  }

  static note(value: object, origin: Origin): void {
    if (#origin in value) value.#origin = origin;
    else if (Object.isExtensible(value)) new Origins(value).#origin = origin;
    else ofClosed.set(value, origin);
  }
}
