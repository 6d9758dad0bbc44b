import { isObject, isPlainObject } from '../language/objects.js';
import { perLayout } from '../registry/caches.js';
import { classIfPrototype } from '../registry/declarations.js';
import type { AnnotationKey } from '../registry/facts.js';
import { badTarget } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { marksOf, type ResolvedMethod } from '../registry/resolved-marks.js';
import { clock, UNTRUSTED } from '../registry/shared-state.js';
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

/** The answers to all filters for one class. */
interface Answers {
  /** When they were last known to be current. */
  epoch: number;
  readonly all: Methods;
  /**
   * For each annotation that is used, and last for none: the annotation, then its methods, its instance methods and its
   * static ones. There are few, so a search is quicker than a `Map`.
   */
  readonly rows: readonly unknown[];
}

const ROW = 4;
const NO_METHODS: Methods = /* @__PURE__ */ Object.freeze([]);
const ALL = /* @__PURE__ */ new WeakMap<object, Answers>();
const DECLARED = /* @__PURE__ */ new WeakMap<object, Answers>();

/**
 * The annotated methods of a class, inherited ones included: instance methods, then static ones, each with the base
 * class's first and in source order. The list is frozen.
 *
 * @example
 * const Hook = defineMethodAnnotation('Hook');
 * // Given `class Post { @Hook touch() { return 'touched'; } }`
 * const post = new Post();
 * getMethods(post, { annotatedWith: Hook }).map((hook) => hook.invoke(post)); // => ['touched']
 */
export function getMethods<T extends object>(
  target: Target<T>,
  filter?: MethodFilter,
): readonly MethodRef<Target<T>>[] {
  target = classIfPrototype(target);
  return select(ALL, target, filter);
}

/**
 * The methods that this very class annotates, static ones included. The list is frozen.
 *
 * @example
 * const Hook = defineMethodAnnotation('Hook');
 * // Given `class Post { @Hook touch() {} }`
 * // and `class Article extends Post { @Hook index() {} }`
 * getDeclaredMethods(Article).map((method) => method.name); // => ['index']
 */
export function getDeclaredMethods<T extends object>(
  target: Target<T>,
  filter?: MethodFilter,
): readonly MethodRef<Target<T>>[] {
  target = classIfPrototype(target);
  return select(DECLARED, target, filter);
}

function select(scope: typeof ALL, target: unknown, filter: MethodFilter | undefined): Methods {
  const known = scope.get(cacheKeyOf(target));
  const answers = known !== undefined && known.epoch === clock.epoch ? known : lookAgain(scope, target);
  if (filter === undefined) return answers.all;
  if (!isMethodFilter(filter)) throw badTarget(`${filterLabel(target)} takes { static, annotatedWith }.`);
  const { rows } = answers;
  const { static: isStatic, annotatedWith } = filter;
  for (let at = 0; at < rows.length; at += ROW) {
    if (rows[at] === annotatedWith)
      return rows[at + (isStatic === undefined ? 1 : isStatic ? 3 : 2)] as Methods;
  }
  return NO_METHODS;
}

function lookAgain(scope: typeof ALL, target: unknown): Answers {
  const layout = layoutOf(target);
  const answers = (scope === ALL ? allAnswersOf : declaredAnswersOf)(layout);
  answers.epoch = layout.epoch;
  scope.set(cacheKeyOf(target), answers);
  return answers;
}

const allAnswersOf = /* @__PURE__ */ perLayout((layout) => answersFor(marksOf(layout).methods));
const declaredAnswersOf = /* @__PURE__ */ perLayout((layout) =>
  answersFor(marksOf(layout).methods.filter(({ owner }) => owner === layout.owner)),
);

function answersFor(methods: readonly ResolvedMethod[]): Answers {
  const all = Object.freeze(methods.map(methodRefOf));
  const rowFor = (annotation: AnnotationKey | undefined): unknown[] => {
    const carriers = all.filter((_, at) => !annotation || methods[at]?.annotations.has(annotation));
    const sides = [false, true].map((side) => carriers.filter(({ isStatic }) => isStatic === side));
    // Equal lists are one, which saves memory and so time.
    const lists = [carriers, ...sides].map((list) =>
      list.length === all.length ? all : list.length === 0 ? NO_METHODS : Object.freeze(list),
    );
    return [annotation, ...lists];
  };
  const used = new Set(methods.flatMap(({ annotations }) => [...annotations.keys()]));
  return { epoch: UNTRUSTED, all, rows: [...used, undefined].flatMap(rowFor) };
}

function isMethodFilter(filter: unknown): boolean {
  // A literal passes without a call for its prototype.
  if (!isObject(filter) || (filter.constructor !== Object && !isPlainObject(filter))) return false;
  for (const name in filter) {
    if (name !== 'annotatedWith' && name !== 'static' && Object.hasOwn(filter, name)) return false;
  }
  return true;
}
