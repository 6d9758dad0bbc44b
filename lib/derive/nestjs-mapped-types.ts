// Tested on @nestjs/mapped-types 2.1 and 12.0, on @nestjs/swagger 11.4 and 12.1, and on @nestjs/graphql 14.2.
//
// NestJS's PartialType, PickType, OmitType and IntersectionType make a class that keeps its sources in a closure, and
// they offer no hook. The one trace is that class's constructor, so it is run once and watched. For each source it does:
//
//   const source = new Source();
//   Object.getOwnPropertyNames(source)
//     .filter((key) => source[key] !== undefined && this[key] === undefined)
//     .filter(isChosen)
//     .forEach((key) => (this[key] = source[key]));
import type { Class, Constructor } from '../language/classes.js';
import { stateFieldsOf } from '../reflect/lists.js';
import { findInstanceField } from '../reflect/lookup.js';
import { perLayout } from '../registry/caches.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { badDeclaration, className, labelOf } from '../registry/field-error.js';
import { layoutOf, type Layout } from '../registry/layout.js';
import { isDerived } from '../registry/partial-fields.js';

/** What a mapped type takes from its sources. */
interface Trace {
  readonly fields: readonly DeclaredField[];
  /** Empty if they could not be built, so that nothing is known of them. Absent where there is no mapped type. */
  readonly sources?: readonly Source[];
}

type KeyTest = (key: string) => boolean;
type Source = [layout: Layout, isChosen: KeyTest];

/** No other class is built. The second form is what a minifier leaves when it keeps names. */
const MAPPED_SOURCE_TEXT =
  /inheritPropertyInitializers|"(Deep)?(Partial|Pick|Omit|Intersection)(ClassType|TypeClass|ObjectType)"/;
/** It has all its source's fields, though with `omitDefaultValues` it chooses none of their values. */
const GRAPHQL_PARTIAL_TEXT = /\bPartialObjectType\b/;
const NO_TRACE: Trace = { fields: [] };

export const USE_DERIVED_CLASSES = 'Use PartialClass, PickClass or OmitClass from declared-fields instead';

/** The trace of the mapped type that a class is or extends. A mapped type extends nothing. */
const traceOf: (layout: Layout) => Trace = /* @__PURE__ */ perLayout(({ owner, parent }): Trace => {
  if (parent?.parent) return traceOf(parent);
  const text = Function.prototype.toString.call(owner);
  return MAPPED_SOURCE_TEXT.test(text) ? watch(owner, GRAPHQL_PARTIAL_TEXT.test(text)) : NO_TRACE;
});

/** Throws if a class has declared fields in its TypeScript type that a mapped type has left behind. */
export function checkMappedType(owner: Class): void {
  const layout = layoutOf(owner);
  const lost = traceOf(layout).fields.find(({ key }) => !findInstanceField(layout, key));
  if (!lost) return;
  throw badDeclaration(
    `${className(owner)} has lost ${labelOf(lost)}, since NestJS's mapped types copy no declared fields. ${USE_DERIVED_CLASSES}, ` +
      "or both to keep class-validator's rules: PartialClass(Dto, { extends: PartialType(Dto) }).",
  );
}

function watch(mapped: Class, takesAll: boolean): Trace {
  const sources = findSources(mapped);
  return {
    fields: sources.flatMap(([layout, isChosen]) =>
      [...stateFieldsOf(layout), ...traceOf(layout).fields].filter(
        (field) => !field.isPrivate && (takesAll || isChosen(field.name)),
      ),
    ),
    sources,
  };
}

/** Each source with its `isChosen`. For the one call, `Object.getOwnPropertyNames` gives arrays that report their filters. */
function findSources(mapped: Class): Source[] {
  const { getOwnPropertyNames } = Object;
  const sources: Source[] = [];
  // A source may be mapped in turn. Only this instance lacks a `constructor`, which tells its filters from the others.
  const Probe = class extends (mapped as Constructor) {};
  Reflect.set(Probe.prototype, 'constructor', undefined);
  Reflect.set(Object, 'getOwnPropertyNames', (source: object) =>
    onFilter(getOwnPropertyNames(source), (isUnset, unset) =>
      onFilter(unset, (isChosen, chosen) => {
        if (isUnset('constructor') && !isUnset('no such key')) sources.push([layoutOf(source), isChosen]);
        return chosen;
      }),
    ),
  );
  try {
    new Probe();
  } catch {
    // A class that needs arguments shows no sources.
  } finally {
    Reflect.set(Object, 'getOwnPropertyNames', getOwnPropertyNames);
  }
  return sources;
}

function onFilter(keys: string[], report: (test: KeyTest, result: string[]) => string[]): string[] {
  return Object.defineProperty(keys, 'filter', {
    value: (test: KeyTest, self: unknown) => report(test, [...keys].filter(test, self)),
  });
}

/** Whether a class comes from a mapped type whose source is unknown, with no derived class to bring the fields. */
export function isBlind(layout: Layout): boolean {
  const { sources } = traceOf(layout);
  if (!sources || isDerived(layout)) return false;
  return sources.length === 0 || sources.some(([source]) => isBlind(source));
}
