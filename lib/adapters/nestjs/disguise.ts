// Under `@SerializeOptions({ type })`, NestJS's ClassSerializerInterceptor copies whatever is no instance of that class into
// a new one, which brings back the initial values of hidden and renamed fields. So written data passes for an instance.
import type { Class } from '../../language/classes.js';
import { isPlainObject, parentOf } from '../../language/objects.js';
import { perLayout } from '../../registry/caches.js';
import { layoutOf } from '../../registry/layout.js';

const disguises = new WeakSet();

/** Only `instanceof` sees the class. To class-transformer and `JSON.stringify` the object stays plain. */
const disguiseOf = perLayout(
  ({ owner }) =>
    Object.create(owner.prototype as object, {
      constructor: { value: Object, writable: true },
      toJSON: { value: undefined, writable: true },
    }) as object,
);

/** Has fresh plain data, or each element of it, pass for an instance. Gives the objects that now do. */
export function disguise(plain: unknown, owner: Class): object[] {
  const prototype = disguiseOf(layoutOf(owner));
  disguises.add(prototype);
  return [plain]
    .flat()
    .filter(isPlainObject)
    .map((each) => Object.setPrototypeOf(each, prototype) as object);
}

export function isDisguised(object: object): boolean {
  return disguises.has(parentOf(object) as object);
}
