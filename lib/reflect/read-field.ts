import { isClass, type Class } from '../language/classes.js';
import { isObject, propertyOf } from '../language/objects.js';
import { isSame } from '../language/sameness.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { isUnexposed } from '../registry/exposure.js';
import { badTarget, className, labelOf, reasonOf, type FieldError } from '../registry/field-error.js';
import type { FieldRef } from '../registry/field-ref.js';
import { layoutOf, type Layout } from '../registry/layout.js';
import { findInstanceField } from './lookup.js';

/** Reads a field for a call that reads many, where a getter's own error would not tell which one failed. */
export function readField<T>(field: FieldRef<T>, target: T): unknown {
  try {
    return field.get(target);
  } catch (cause) {
    throw unreadable(field, cause);
  }
}

export function unreadable(field: FieldRef<never>, cause: unknown): FieldError {
  return threw(field, 'could not be read', 'Make its getter return undefined where it has no value.', cause);
}

/** The error for users' code that threw. Its reason may quote the value, so it is given only for a field that is not hidden. */
export function threw(
  subject: FieldRef<never> | Class,
  what: string,
  mend: string,
  cause: unknown,
): FieldError {
  const label = isClass(subject) ? className(subject) : labelOf(subject);
  const reason = isClass(subject) || subject.options.encode === false ? '' : ` (${reasonOf(cause)})`;
  return badTarget(`${label} ${what}${reason}. ${mend}`, { cause });
}

/** The key, without the `#` of a private field. */
export function bareKeyOf(field: DeclaredField): string | symbol {
  return field.isPrivate ? field.name.slice(1) : field.key;
}

/** Fields, each with a value. */
export type FieldValues = readonly (readonly [DeclaredField, unknown])[];

/** What an object holds for a field, also if it is of another class or of none. What only that other class hides is not given. */
export function heldBy(object: object, field: DeclaredField): unknown {
  if (object instanceof field.declaringClass) return field.get(object);
  const own = findByBareKey(layoutOf(object), bareKeyOf(field));
  if (!own) return propertyOf(object, bareKeyOf(field));
  const { encode, transient, groups } = own.options;
  const isHidden =
    (encode === false && !isUnexposed(own)) ||
    transient === true ||
    !isSame(groups ?? field.options.groups, field.options.groups);
  if (isHidden && field.options.encode !== false) return undefined;
  const value = own.get(object);
  // Only an instance knows by itself what the other field's type hides.
  const isGuarded =
    isObject(value) &&
    own.type &&
    !isSame(own.type, field.type) &&
    layoutOf(value).instanceFields.length === 0;
  return isGuarded ? undefined : value;
}

export function findByBareKey(layout: Layout, name: string | symbol): DeclaredField | undefined {
  return (
    findInstanceField(layout, name) ??
    (typeof name === 'string' ? findInstanceField(layout, `#${name}`) : undefined)
  );
}
