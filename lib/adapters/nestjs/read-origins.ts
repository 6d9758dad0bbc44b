// How a decoded value came about, so that a route's pipe can read the same input after the app's.
//
// It is kept in a private field that is added to the value, which no other code can see. The garbage collector copies
// what a WeakMap holds even when the key is dead, and that would cost more than the decoding.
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

/** A subclass adds its fields to the object that this returns. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- its constructor is the point
class Given {
  constructor(object: object) {
    return object;
  }
}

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
