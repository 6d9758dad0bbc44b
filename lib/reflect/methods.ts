import { isObject, isPlainObject } from '../language/objects.js';
import { Cached, perLayout } from '../registry/caches.js';
import type { AnnotationKey } from '../registry/facts.js';
import { badTarget } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { marksOf, type ResolvedMethod } from '../registry/resolved-marks.js';
import { cacheKeyOf, type Target } from '../registry/targets.js';
import { methodRefOf, type MethodRef } from './method-ref.js';
import { filterLabel } from './query.js';

/** Narrows a list of methods. A method must meet every condition given. */
export interface MethodFilter {
  /** Only static methods (`true`) or only instance methods (`false`). */
  readonly static?: boolean;
  /** Only methods that carry this annotation. */
  readonly annotatedWith?: AnnotationKey;
}

type Methods = readonly MethodRef<unknown>[];

/** Some methods of a class, with the answer to each `static`. */
interface Sides {
  readonly both: Methods;
  readonly instance: Methods;
  readonly static: Methods;
}

/** The answers to all filters. A class has few kinds of annotation, so a search is quicker than a `Map`. */
interface MethodLists extends Sides {
  readonly annotated: readonly (Sides & { readonly annotation: AnnotationKey })[];
}

const NO_METHODS: Methods = /* @__PURE__ */ Object.freeze([]);
const ALL = /* @__PURE__ */ new WeakMap<object, Cached<MethodLists>>();
const DECLARED = /* @__PURE__ */ new WeakMap<object, Cached<MethodLists>>();

/**
 * The annotated methods of a class, inherited ones included: instance methods, then static ones, each with the base
 * class's first and in source order. The list is frozen.
 *
 * @example
 * for (const hook of getMethods(user, { annotatedWith: BeforeSave })) hook.invoke(user);
 */
export function getMethods<T extends object>(
  target: Target<T>,
  filter?: MethodFilter,
): readonly MethodRef<Target<T>>[] {
  return select(ALL, target, filter);
}

/** The methods that this very class annotates, static ones included. The list is frozen. */
export function getDeclaredMethods<T extends object>(
  target: Target<T>,
  filter?: MethodFilter,
): readonly MethodRef<Target<T>>[] {
  return select(DECLARED, target, filter);
}

function select(scope: typeof ALL, target: unknown, filter: MethodFilter | undefined): Methods {
  const known = scope.get(cacheKeyOf(target));
  const lists = known?.isCurrent() ? known.value : addLists(scope, target);
  if (filter === undefined) return lists.both;
  if (!isMethodFilter(filter)) throw badTarget(`${filterLabel(target)} takes { static, annotatedWith }.`);
  const { static: isStatic, annotatedWith } = filter;
  const sides = annotatedWith ? lists.annotated.find((each) => each.annotation === annotatedWith) : lists;
  if (!sides) return NO_METHODS;
  return isStatic === undefined ? sides.both : isStatic ? sides.static : sides.instance;
}

function addLists(scope: typeof ALL, target: unknown): MethodLists {
  const layout = layoutOf(target);
  const lists = (scope === ALL ? allListsOf : declaredListsOf)(layout);
  scope.set(cacheKeyOf(target), new Cached(lists, [layout]));
  return lists;
}

const allListsOf = /* @__PURE__ */ perLayout((layout) => listsOf(marksOf(layout).methods));
const declaredListsOf = /* @__PURE__ */ perLayout((layout) =>
  listsOf(marksOf(layout).methods.filter(({ owner }) => owner === layout.owner)),
);

function listsOf(methods: readonly ResolvedMethod[]): MethodLists {
  const kinds = new Set(methods.flatMap(({ annotations }) => [...annotations.keys()]));
  const annotated = [...kinds].map((annotation) => ({
    annotation,
    ...sidesOf(methods.filter(({ annotations }) => annotations.has(annotation))),
  }));
  return { annotated, ...sidesOf(methods) };
}

function sidesOf(methods: readonly ResolvedMethod[]): Sides {
  const both = methods.map(methodRefOf);
  return {
    both: Object.freeze(both),
    instance: Object.freeze(both.filter(({ isStatic }) => !isStatic)),
    static: Object.freeze(both.filter(({ isStatic }) => isStatic)),
  };
}

function isMethodFilter(filter: unknown): boolean {
  // A literal passes without a call for its prototype.
  if (!isObject(filter) || (filter.constructor !== Object && !isPlainObject(filter))) return false;
  for (const name in filter) {
    if (name !== 'annotatedWith' && name !== 'static' && Object.hasOwn(filter, name)) return false;
  }
  return true;
}
