// NestJS's PartialType, PickType, OmitType and IntersectionType make a class that extends nothing and has no declared
// fields. They do copy class-transformer's metadata, key by key, so a @Type on each field shows where the field has gone.
import { instanceToPlain, Type } from 'class-transformer';
import type { Class, Constructor } from '../../language/classes.js';
import { isRootPrototype } from '../../language/objects.js';
import { stateFieldsOf } from '../../reflect/lists.js';
import { findInstanceField } from '../../reflect/lookup.js';
import { perLayout } from '../../registry/caches.js';
import { badDeclaration, className, labelOf } from '../../registry/field-error.js';
import { layoutOf, type Layout } from '../../registry/layout.js';

export const MAPPED_TYPE_ADVICE =
  "NestJS's PartialType, PickType and OmitType leave declared fields behind: use PartialClass, PickClass or OmitClass.";

const watchedKeys = new Set<string>();
const keysByOwner = new WeakMap<Class, ReadonlySet<string>>();
/** During a probe: the labels of the fields that were met, by key. */
let met: Map<string, string> | undefined;

/** Calls `onCopy` whenever class-transformer is about to copy one of the class's fields by its own rules. */
export function watchFields(
  layout: Layout,
  onCopy: (source: object, result: object, key: string) => void,
): void {
  const keys = new Set<string>();
  keysByOwner.set(layout.owner, keys);
  for (const field of stateFieldsOf(layout)) {
    const { key } = field;
    if (typeof key !== 'string' || field.isPrivate) continue;
    watchedKeys.add(key);
    keys.add(key);
    Type((help) => {
      const { newObject, object } = help as { newObject: object; object: object };
      if (met) met.set(key, labelOf(field));
      else onCopy(object, newObject, key);
      // The copy is thrown away, and this type keeps class-transformer out of the value.
      return Boolean;
    })(layout.owner.prototype as object, key);
  }
}

export function isWatched(owner: Class, key: string): boolean {
  return keysByOwner.get(layoutOf(owner).owner)?.has(key) ?? false;
}

/** The watched fields that a class has been given a copy of. */
const copiedFieldsOf = perLayout(({ owner }): ReadonlyMap<string, string> => {
  class Probed extends (owner as Constructor) {}
  const copied = (met = new Map<string, string>());
  for (const key of watchedKeys) {
    const probe: Record<string, unknown> = { constructor: Probed };
    try {
      // A circular value is skipped before any of the user's @Transform runs.
      instanceToPlain(Object.assign(probe, { [key]: probe }), {
        ignoreDecorators: true,
        enableCircularCheck: true,
      });
    } catch {
      // The @Type on this key is the user's, and cannot make sense of the probe.
    }
  }
  met = undefined;
  return copied;
});

/** Refuses a class that stems from a mapped type of a marked class, unless it declares those fields again. */
export const checkNoLostFields = perLayout((layout): true => {
  let root = layout;
  while (root.parent && !isRootPrototype(root.parent.owner.prototype as object)) root = root.parent;
  if (!root.parent || root.instanceFields.length > 0) return true;
  for (const [key, label] of copiedFieldsOf(root)) {
    if (findInstanceField(layout, key)) continue;
    throw badDeclaration(`${className(layout.owner)} has lost ${label}. ${MAPPED_TYPE_ADVICE}`);
  }
  return true;
});
