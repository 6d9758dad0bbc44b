// Plain data may come to be written again. It then gives way to what it was written from, if that is known.
import { Given } from '../../language/given.js';
import { isObject } from '../../language/objects.js';

/** Gives what to write in the place of some plain data, or throws. */
type FindOrigin = () => unknown;

/** A private field on plain data, which no other code sees. A `WeakMap` would cost several times what writing does. */
class Noted extends Given {
  readonly #find: FindOrigin;

  constructor(plain: object, find: FindOrigin) {
    super(plain);
    this.#find = find;
  }

  static originOf(value: unknown): unknown {
    return isObject(value) && #find in value ? value.#find() : value;
  }
}

/** For data that was just written, and only once. */
export function noteOrigin(plain: object, find: FindOrigin): void {
  new Noted(plain, find);
}

/** What to write in a value's place, which is mostly the value. */
export function originOf<Value>(value: Value): Value | object {
  return Noted.originOf(value) as Value | object;
}
