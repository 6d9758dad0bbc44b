import { isObject, isPlainObject } from '../language/objects.js';
import { isSame } from '../language/sameness.js';
import { Cached, perLayout } from '../registry/caches.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { classIfPrototype } from '../registry/declarations.js';
import type { AnnotationKey } from '../registry/facts.js';
import { badTarget } from '../registry/field-error.js';
import type { FieldRef } from '../registry/field-ref.js';
import { resolveType, type TypeSource } from '../registry/field-type.js';
import { layoutOf } from '../registry/layout.js';
import { prototypeOf, type Target } from '../registry/targets.js';
import { filterLabel, Query } from './query.js';

/** Narrows a list of fields. A field must meet every condition given. */
export interface FieldFilter {
  /** Only static fields (`true`) or only instance fields (`false`). */
  readonly static?: boolean;
  /** Only fields that carry this annotation. */
  readonly annotatedWith?: AnnotationKey;
  /** Only fields of exactly this type. */
  readonly type?: TypeSource;
}

const ALL = /* @__PURE__ */ new Query();
const DECLARED = /* @__PURE__ */ new Query();

/**
 * All fields of a class, inherited ones included: instance fields, then static ones, each with the base class's
 * first and in source order. The list is frozen.
 *
 * @example
 * // Given `class Post { @Field(String) title = '' }`
 * // and `class Article extends Post { @Field(Number) words = 0 }`
 * getFields(Article).map((field) => field.name); // => ['title', 'words']
 */
export function getFields<T extends object>(
  target: Target<T>,
  filter?: FieldFilter,
): readonly FieldRef<Target<T>>[] {
  target = classIfPrototype(target);
  return filter === undefined ? layoutOf(target).fields : select(ALL, target, filter);
}

/**
 * The fields that this very class declares or redeclares, static ones included, as in Java. The list is frozen.
 *
 * @example
 * // Given `class Admin extends User { @Field(Number) level = 1 }`
 * getDeclaredFields(Admin).map((field) => field.name); // => ['level']
 */
export function getDeclaredFields<T extends object>(
  target: Target<T>,
  filter?: FieldFilter,
): readonly FieldRef<Target<T>>[] {
  target = classIfPrototype(target);
  return filter === undefined ? layoutOf(target).declaredFields : select(DECLARED, target, filter);
}

/** The fields that make up an object's state: not static, and not transient. */
export const stateFieldsOf = /* @__PURE__ */ perLayout((layout): readonly DeclaredField[] =>
  layout.instanceFields.filter((field) => field.options.transient !== true),
);

function select(scope: Query, target: unknown, filter: FieldFilter): readonly DeclaredField[] {
  if (!isFilter(filter)) {
    throw badTarget(`${filterLabel(target)} takes { static, annotatedWith, type }.`);
  }
  const { static: isStatic, annotatedWith, type } = filter;
  let query = isStatic === undefined ? scope : scope.onSide(isStatic);
  if (annotatedWith) query = query.annotatedWith(annotatedWith);
  if (type) query = query.ofType(type, target);

  const prototype = prototypeOf(target);
  const answer = query.answers.get(prototype);
  if (answer?.isCurrent()) return answer.value;
  const layout = layoutOf(target);
  const all = scope === ALL ? layout.fields : layout.declaredFields;
  const selected = Object.freeze(all.filter(testOf(filter, target)));
  query.answers.set(prototype, new Cached(selected, [layout]));
  return selected;
}

function testOf(filter: FieldFilter, target: unknown): (field: DeclaredField) => boolean {
  const { static: isStatic, annotatedWith } = filter;
  const type = filter.type && resolveType(filter.type, filterLabel(target));
  return (field) =>
    (isStatic === undefined || field.isStatic === isStatic) &&
    (!annotatedWith || field.hasAnnotation(annotatedWith)) &&
    (!type || isSame(field.type, type));
}

function isCondition(name: string): boolean {
  return name === 'static' || name === 'annotatedWith' || name === 'type';
}

function isFilter(filter: unknown): boolean {
  // A literal passes without a call for its prototype or an array of its keys.
  if (isObject(filter) && filter.constructor === Object && hasOnlyConditions(filter)) return true;
  return isPlainObject(filter) && Object.keys(filter).every(isCondition);
}

function hasOnlyConditions(filter: object): boolean {
  for (const name in filter) if (!isCondition(name)) return false;
  return true;
}
