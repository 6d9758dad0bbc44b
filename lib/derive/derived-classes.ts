import type { Class } from '../language/classes.js';
import { getInstanceField } from '../reflect/lookup.js';
import type { DataKey } from '../reflect/typed-refs.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { badDeclaration, badTarget, className, labelOf, show } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { expectClass } from '../registry/targets.js';
import { derive } from './derive.js';
import { checkMappedType } from './nestjs-mapped-types.js';

/** The properties of `T` with these names, without methods. */
type Data<T, Names> = { [Key in keyof T as Key extends Names ? DataKey<T, Key> : never]: T[Key] };
type Rest<T, Names> = { [Key in keyof T as Key extends Names ? never : DataKey<T, Key>]: T[Key] };
type Optional<T> = { [Key in keyof T as DataKey<T, Key>]?: T[Key] };
type Joined<Sources> = Sources extends readonly [{ prototype: infer T }, ...infer Others]
  ? Rest<T, never> & Joined<Others>
  : unknown;
type FieldName<T> = keyof Rest<T, never>;

/**
 * A class with the fields of another, none of them required and none with a default. An instance has only the keys
 * that were given, so `Object.assign(entity, update)` changes only those.
 *
 * @example
 * class UserUpdate extends PartialClass(User) {}
 * Object.keys(fromPlain(UserUpdate, { name: 'Ada' })); // => ['name']
 */
export function PartialClass<T extends object, Base = unknown>(
  source: Class<T>,
  options?: { readonly extends?: Class<Base> },
): { new (): Optional<T> & Base; prototype: Optional<T> & Base };
export function PartialClass(source: Class, options?: unknown): Class {
  expectClass(source, 'PartialClass');
  return derive({ kind: 'Partial', sources: [source], options, isChosen: () => true });
}

/**
 * A class with these fields of another, and their defaults.
 *
 * @example
 * class UserLink extends PickClass(User, ['id', 'name']) {}
 * getFields(UserLink).map((field) => field.name); // => ['id', 'name']
 */
export function PickClass<T extends object, const Name extends FieldName<T>, Base = unknown>(
  source: Class<T>,
  names: readonly Name[],
  options?: { readonly extends?: Class<Base> },
): { new (): Data<T, Name> & Base; prototype: Data<T, Name> & Base };
export function PickClass(source: Class, names: unknown, options?: unknown): Class {
  const named = fieldsNamed(source, names, 'PickClass');
  const privateField = [...named].find(({ isPrivate }) => isPrivate);
  if (privateField) {
    throw badDeclaration(`${labelOf(privateField)} is private, so no other class can have it. Leave it out.`);
  }
  return derive({ kind: 'Pick', sources: [source], options, isChosen: (field) => named.has(field) });
}

/**
 * A class with all but these fields of another, and their defaults.
 *
 * @example
 * class NewUser extends OmitClass(User, ['id']) {}
 * getFields(NewUser).map((field) => field.name); // => ['name', 'address']
 */
export function OmitClass<T extends object, const Name extends FieldName<T>, Base = unknown>(
  source: Class<T>,
  names: readonly Name[],
  options?: { readonly extends?: Class<Base> },
): { new (): Rest<T, Name> & Base; prototype: Rest<T, Name> & Base };
export function OmitClass(source: Class, names: unknown, options?: unknown): Class {
  const named = fieldsNamed(source, names, 'OmitClass');
  return derive({ kind: 'Omit', sources: [source], options, isChosen: (field) => !named.has(field) });
}

/**
 * A class with the fields of all these, in this order, and their defaults.
 *
 * @example
 * // Given `class Paging { @Field(Number) page = 1 }`
 * // and `class Filter { @Field(String) text = '' }`
 * class Search extends IntersectionClass(Paging, Filter) {}
 * toPlain(new Search()); // => { page: 1, text: '' }
 */
export function IntersectionClass<Sources extends [Class, Class, ...Class[]]>(
  ...sources: Sources
): { new (): Joined<Sources>; prototype: Joined<Sources> };
export function IntersectionClass(...sources: Class[]): unknown {
  for (const source of [sources[0], ...sources]) expectClass(source, 'IntersectionClass');
  return derive({ kind: 'Intersection', sources, options: undefined, isChosen: () => true });
}

function fieldsNamed(source: Class, names: unknown, caller: string): Set<DeclaredField> {
  expectClass(source, caller);
  checkMappedType(source);
  if (!Array.isArray(names)) {
    throw badTarget(
      `${caller} takes an array with names of fields of ${className(source)}, got ${show(names)}.`,
    );
  }
  return new Set(names.map((name: PropertyKey) => getInstanceField(layoutOf(source), name)));
}
