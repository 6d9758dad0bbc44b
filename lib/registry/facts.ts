import { isSame } from '../language/sameness.js';
import { closedForm, isClosedForm, openForm } from './exposure.js';
import { badDeclaration, type FieldError } from './field-error.js';
import { NO_OPTIONS, type FieldOptions } from './field-options.js';
import { passedOn } from './inherited-rules.js';
import { sharedSymbol } from './shared-state.js';

declare const VALUE: unique symbol;

/** What `getAnnotation` and `annotatedWith` take: the result of `defineAnnotation` and its kin, or `Inject`. */
export interface AnnotationKey<Value = unknown> {
  /** The name that messages and `formatFields` show. */
  readonly name: string;
  /** For the compiler only. */
  readonly [VALUE]: Value;
}

/** Annotations with their values, in source order. */
export type Annotations = ReadonlyMap<AnnotationKey, unknown>;

/** Marks an annotation whose value is the list of those given. */
export const REPEATABLE = sharedSymbol('repeatable');

/** What identifies an item. */
export type Id = string | number | bigint;

/** What one or more decorators say about a field. Never changed once made. */
export interface Facts {
  readonly options: FieldOptions;
  /** Options that come with an annotation, and give way to written ones. */
  readonly implied: FieldOptions;
  readonly annotations: Annotations;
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
  if (later === NO_OPTIONS) return earlier;
  const inner = earlier.each && later.each && { each: mergeOptions(earlier.each, later.each) };
  return Object.freeze({ ...earlier, ...later, ...inner });
}

/** Whether anything was written that only `@Field`, `@ItemId` or `defineFields` can say. */
export function hasWrittenFacts({ options, id }: Facts): boolean {
  return Object.keys(options).length > 0 || id !== undefined;
}

/** Whether only annotations with `exposes: false` said this. An older copy's `@Field` leaves their closed options on. */
function exposesNothing(facts: Facts): boolean {
  return isClosedForm(facts.implied) && !hasWrittenFacts(facts);
}

/** Redeclaring: the later facts win. */
export function override(earlier: Facts, later: Facts): Facts {
  const implied = mergeOptions(openForm(earlier.implied), openForm(later.implied));
  return {
    options: mergeOptions(openForm(earlier.options), later.options),
    implied: exposesNothing(earlier) && exposesNothing(later) ? closedForm(implied) : implied,
    annotations: overrideAnnotations(earlier.annotations, later.annotations),
    id: later.id === true ? (earlier.id ?? true) : (later.id ?? earlier.id),
  };
}

/** What holds for a field, given what its class says and what holds in the parent. All is then in `options`. */
export function resolveFacts(own: Facts, inherited: Facts | undefined): Facts {
  const flat = Object.keys(own.implied).length
    ? { ...own, options: mergeOptions(openForm(own.implied), own.options) }
    : own;
  const facts = inherited
    ? override({ ...inherited, options: passedOn(inherited.options, flat.options.type) }, flat)
    : flat;
  return exposesNothing(own) && (!inherited || isClosedForm(inherited.options))
    ? { ...facts, options: closedForm(facts.options) }
    : facts;
}

/** Stacked decorators, in source order. Their order must not matter to the options, so they may not disagree. */
export function stack(a: Facts, b: Facts, label: string): Facts {
  const twice =
    findClash(a.options, b.options) ??
    findClash(openForm(a.implied), openForm(b.implied)) ??
    (isId(a.id) && isId(b.id) && a.id !== b.id ? 'ItemId' : undefined);
  if (twice !== undefined) throw givenTwice(label, twice);
  return { ...override(a, b), annotations: stackAnnotations(a.annotations, b.annotations, label) };
}

/** A later value takes the place of an earlier one. */
export function overrideAnnotations(earlier: Annotations, later: Annotations): Annotations {
  return later.size ? new Map([...earlier, ...later]) : earlier;
}

/** Annotations that stand on one member or class, in source order. */
export function stackAnnotations(first: Annotations, second: Annotations, label: string): Annotations {
  if (second.size === 0) return first;
  const all = new Map(first);
  for (const [annotation, value] of second) {
    if (!all.has(annotation)) all.set(annotation, value);
    else if (REPEATABLE in annotation)
      all.set(annotation, Object.freeze([all.get(annotation), value].flat()));
    else throw givenTwice(label, annotation.name);
  }
  return all;
}

function givenTwice(label: string, name: string): FieldError {
  return badDeclaration(`${label} is given "${name}" twice. Keep one.`);
}

function findClash(a: FieldOptions, b: FieldOptions): string | undefined {
  return (Object.keys(b) as (keyof FieldOptions)[]).find((name) => name in a && !isSame(a[name], b[name]));
}
