import { className, FieldError, labelOf } from '../registry/field-error.js';
import type { FieldRef } from '../registry/field-ref.js';
import { layoutOf } from '../registry/layout.js';
import type { Target } from '../registry/targets.js';
import { findInstanceField, findStaticField, getField } from './lookup.js';
import { readField } from './read-field.js';

/** The type of a property if the compiler can see it. */
type PropertyOf<T, Name> = Name extends keyof T ? T[Name] : unknown;

/** A class holds only its static fields, so for a class those come first. */
function fieldOn(target: object, name: PropertyKey): FieldRef {
  const find = typeof target === 'function' ? findStaticField : findInstanceField;
  return find(layoutOf(target), name) ?? getField(target, name);
}

/**
 * Reads a declared field of an instance, or a static one of a class or an instance, by name.
 *
 * @example
 * getFieldValue(new User('Ada'), 'name'); // => 'Ada'
 */
export function getFieldValue<T extends object, Name extends PropertyKey>(
  target: T,
  name: Name,
): PropertyOf<T, Name> {
  return fieldOn(target, name).get(target) as PropertyOf<T, Name>;
}

/**
 * Writes a declared field by name. Any other name throws `NO_SUCH_FIELD`.
 *
 * @example
 * const user = new User('Ada');
 * setFieldValue(user, 'name', 'Grace');
 * user.name; // => 'Grace'
 */
export function setFieldValue<T extends object, Name extends PropertyKey>(
  target: T,
  name: Name,
  value: PropertyOf<T, Name>,
): void {
  fieldOn(target, name).set(target, value);
}

/**
 * The fields that hold this very value (`Object.is`). An instance is searched in all its fields, a class in its static ones.
 *
 * @example
 * findFieldsByValue(new User('Ada'), 'Ada').map((field) => field.name); // => ['name']
 */
export function findFieldsByValue<T extends object>(
  target: Target<T>,
  value: unknown,
): FieldRef<Target<T>>[] {
  const layout = layoutOf(target);
  const searched = typeof target === 'function' ? layout.staticFields : layout.fields;
  return searched.filter((field) => Object.is(readField(field, target), value));
}

/**
 * The name of the one field that holds this value. None throws `NO_SUCH_FIELD`, and several `AMBIGUOUS`.
 *
 * @example
 * const user = new User();
 * user.address = new Address();
 * getFieldName(user, user.address); // => 'address'
 */
export function getFieldName(target: Target, value: unknown): string {
  const found = findFieldsByValue(target, value);
  const [field] = found;
  // Neither message quotes the value, which may be a secret.
  if (!field) {
    const kind = typeof target === 'function' ? 'static field' : 'field';
    throw new FieldError(
      'NO_SUCH_FIELD',
      `No ${kind} of ${className(layoutOf(target).owner)} holds this value. Declare the field with @Field, or use findFieldsByValue.`,
    );
  }
  if (found.length > 1) {
    throw new FieldError(
      'AMBIGUOUS',
      `${found.map(labelOf).join(' and ')} hold the same value. Use findFieldsByValue, or name the field with fields().`,
    );
  }
  return field.name;
}
