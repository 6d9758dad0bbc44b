import { badTarget, FieldError, reasonOf, show } from '../registry/field-error.js';
import { Cloning } from './cloning.js';

/**
 * A deep copy of the declared fields that are not transient, `encode: false` ones too. It keeps cycles and sharing, and
 * goes through `construct`. Enum constants, instances without declared fields, and the target of a `byId` that lies
 * outside the copy are shared.
 *
 * @example
 * const user = new User('Ada');
 * user.address = new Address();
 * const copy = clone(user);
 * copy.name; // => 'Ada'
 * copy.address === user.address; // => false
 */
export function clone<T>(object: T): T {
  try {
    return new Cloning(object).run(object, undefined) as T;
  } catch (cause) {
    if (cause instanceof FieldError) throw cause;
    throw badTarget(`Something inside ${show(object)} threw while it was being copied: ${reasonOf(cause)}`, {
      cause,
    });
  }
}
