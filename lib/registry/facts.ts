import { isSame } from '../language/sameness.js';
import { badDeclaration } from './field-error.js';
import { NO_OPTIONS, type FieldOptions } from './field-options.js';

declare const VALUE: unique symbol;

/** What `getAnnotation` and `annotatedWith` take: the result of `defineAnnotation`, or `Inject`. */
export interface AnnotationKey<Value = unknown> {
  /** The name that messages and `formatFields` show. */
  readonly name: string;
  /** For the compiler only. */
  readonly [VALUE]: Value;
}

/** What identifies an item. */
export type Id = string | number | bigint;

/** What one or more decorators say about a field. Never changed once made. */
export interface Facts {
  readonly options: FieldOptions;
  /** Options that come with an annotation, and give way to written ones. */
  readonly implied: FieldOptions;
  readonly annotations: ReadonlyMap<AnnotationKey, unknown>;
  /** `true` for `@ItemId` without an id of its own. */
  readonly id: Id | true | undefined;
}

export const NO_FACTS: Facts = {
  options: NO_OPTIONS,
  implied: NO_OPTIONS,
  annotations: new Map(),
  id: undefined,
};

export function isId(value: unknown): value is Id {
  return typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value);
}

export function mergeOptions(earlier: FieldOptions, later: FieldOptions): FieldOptions {
  if (earlier === NO_OPTIONS) return later;
  return later === NO_OPTIONS ? earlier : Object.freeze({ ...earlier, ...later });
}

/** Redeclaring: the later facts win. */
export function override(earlier: Facts, later: Facts): Facts {
  return {
    options: mergeOptions(earlier.options, later.options),
    implied: mergeOptions(earlier.implied, later.implied),
    annotations: later.annotations.size
      ? new Map([...earlier.annotations, ...later.annotations])
      : earlier.annotations,
    id: later.id === true ? (earlier.id ?? true) : (later.id ?? earlier.id),
  };
}

/** Stacked decorators: their order must not matter, so they may not disagree. */
export function stack(a: Facts, b: Facts, label: string): Facts {
  const twice =
    findClash(a.options, b.options) ??
    findClash(a.implied, b.implied) ??
    [...b.annotations.keys()].find((annotation) => a.annotations.has(annotation))?.name ??
    (isId(a.id) && isId(b.id) && a.id !== b.id ? 'ItemId' : undefined);
  if (twice !== undefined) {
    throw badDeclaration(`${label} is given "${twice}" twice. Keep one.`);
  }
  return override(a, b);
}

function findClash(a: FieldOptions, b: FieldOptions): string | undefined {
  return (Object.keys(b) as (keyof FieldOptions)[]).find((name) => name in a && !isSame(a[name], b[name]));
}
