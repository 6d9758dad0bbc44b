import { isPlainObject, type Target } from '../registry/classes.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { isSame, type AnnotationKey } from '../registry/facts.js';
import { FieldError } from '../registry/field-error.js';
import type { FieldRef } from '../registry/field-ref.js';
import { resolveType, type TypeSource } from '../registry/field-type.js';
import { layoutOf, perLayout } from '../registry/layout.js';
import { className } from '../registry/messages.js';

/** Narrows a list of fields. A field must meet every condition given. */
export interface FieldFilter {
  /** Only static fields (`true`) or only instance fields (`false`). */
  readonly static?: boolean;
  /** Only fields that carry this annotation. */
  readonly annotatedWith?: AnnotationKey;
  /** Only fields of exactly this type. */
  readonly type?: TypeSource;
}

/**
 * All fields of a class, inherited ones included: instance fields, then static ones, each with the base class's
 * first and in source order. The list is frozen.
 */
export function getFields<T extends object>(
  target: Target<T>,
  filter?: FieldFilter,
): readonly FieldRef<Target<T>>[] {
  const { fields, owner } = layoutOf(target);
  return filter === undefined ? fields : select(owner, fields, filter);
}

/** The fields that this very class declares or redeclares, static ones included, as in Java. The list is frozen. */
export function getDeclaredFields<T extends object>(
  target: Target<T>,
  filter?: FieldFilter,
): readonly FieldRef<Target<T>>[] {
  const { declaredFields, owner } = layoutOf(target);
  return filter === undefined ? declaredFields : select(owner, declaredFields, filter);
}

/** The fields that make up an object's state: not static, and not transient. */
export const stateFieldsOf = /* @__PURE__ */ perLayout((layout): readonly DeclaredField[] =>
  layout.instanceFields.filter((field) => field.options.transient !== true),
);

function select(owner: object, all: readonly DeclaredField[], filter: FieldFilter): readonly DeclaredField[] {
  const label = `The filter on ${className(owner)}`;
  if (!isFilter(filter)) {
    throw new FieldError('BAD_TARGET', `${label} takes { static, annotatedWith, type }.`);
  }
  const { static: isStatic, annotatedWith } = filter;
  const type = filter.type && resolveType(filter.type, label);
  const isWanted = (field: DeclaredField): boolean =>
    (isStatic === undefined || field.isStatic === isStatic) &&
    (!annotatedWith || field.annotations().includes(annotatedWith)) &&
    (!type || isSame(field.type, type));
  return Object.freeze(all.filter(isWanted));
}

function isFilter(filter: unknown): boolean {
  const isCondition = (name: string): boolean =>
    name === 'static' || name === 'annotatedWith' || name === 'type';
  return isPlainObject(filter) && Object.keys(filter).every(isCondition);
}
