import { isClass, type Class } from '../language/classes.js';
import { isRootPrototype, parentOf } from '../language/objects.js';
import { classIfPrototype } from '../registry/declarations.js';
import { layoutOf, type Layout } from '../registry/layout.js';
import type { Target } from '../registry/targets.js';

/**
 * The class that a target's class extends, or `undefined` if it extends nothing.
 *
 * @example
 * class Admin extends User {}
 * getSuperclass(Admin); // => User
 */
export function getSuperclass(target: Target): Class | undefined {
  return getHierarchy(target)[1];
}

/**
 * A target's class and its superclasses, nearest first and without `Object`.
 *
 * @example
 * class Admin extends User {}
 * getHierarchy(Admin); // => [Admin, User, Entity]
 */
export function getHierarchy(target: Target): Class[] {
  target = classIfPrototype(target);
  const classes: Class[] = [];
  let written: unknown = target;
  for (let layout: Layout | undefined = layoutOf(target); layout; layout = layout.parent) {
    const prototype = layout.owner.prototype as object;
    if (isRootPrototype(prototype)) break;
    // A class decorator may have put a Proxy in the class's place, and users know the class as that.
    const owner = isClass(written) && written.prototype === prototype ? written : layout.owner;
    classes.push(owner);
    written = parentOf(owner);
  }
  return classes;
}
