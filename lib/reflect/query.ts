import type { Cached } from '../registry/caches.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { className } from '../registry/field-error.js';
import { isListOfOne, resolveType } from '../registry/field-type.js';
import { layoutOf } from '../registry/layout.js';
import { isStandardSchema } from '../registry/standard-schema.js';

export function filterLabel(target: unknown): string {
  return `The filter on ${className(layoutOf(target).owner)}`;
}

/**
 * Stands for all filters that say the same, since each call writes its own. Each condition leads to a narrower
 * query. It keeps no class, annotation or type alive.
 */
export class Query {
  /** The fields that it selects, by the class's prototype. */
  readonly answers = new WeakMap<object, Cached<readonly DeclaredField[]>>();
  readonly #byAnnotation = new WeakMap<object, Query>();
  readonly #byType = new WeakMap<object, Query>();
  #static: Query | undefined;
  #instance: Query | undefined;
  #lists: Query | undefined;

  onSide(isStatic: unknown): Query {
    if (isStatic === true) return (this.#static ??= new Query());
    return isStatic === false ? (this.#instance ??= new Query()) : new Query();
  }

  annotatedWith(annotation: object): Query {
    return this.#byAnnotation.get(annotation) ?? addQuery(this.#byAnnotation, annotation);
  }

  /** `target` is for the message about a faulty type. */
  ofType(source: unknown, target: unknown): Query {
    return this.#byType.get(source as object) ?? this.#ofWrittenType(source, target);
  }

  /** A list or an arrow function is new in each call, so it is known by what it holds. */
  #ofWrittenType(source: unknown, target: unknown): Query {
    if (isListOfOne(source)) return (this.#lists ??= new Query()).ofType(source[0], target);
    const type = tryArrow(source) ?? resolveType(source, filterLabel(target));
    return type === source ? addQuery(this.#byType, type) : this.ofType(type, target);
  }
}

function addQuery(queries: WeakMap<object, Query>, key: unknown): Query {
  const query = new Query();
  if (Object(key) === key) queries.set(key as object, query);
  return query;
}

/** What an arrow function returns, sooner than `resolveType` gives it. That is left to explain a failure. */
function tryArrow(source: unknown): unknown {
  try {
    return typeof source === 'function' && !('prototype' in source) && !isStandardSchema(source)
      ? (source as () => unknown)()
      : undefined;
  } catch {
    return undefined;
  }
}
