// The annotations of classes and methods, as they are declared. They are stored apart from the fields, since an older
// installed copy moves those and would drop what it does not know.
import type { Class } from '../language/classes.js';
import { getOrAdd } from '../language/maps.js';
import {
  declarationsAwaiting,
  declarationsOf,
  findOwnMetadata,
  markChanged,
  type Access,
} from './declarations.js';
import { overrideAnnotations, type Annotations } from './facts.js';
import { shared, sharedSymbol } from './shared-state.js';

/** One annotated method of one class. */
export interface MethodDeclaration {
  readonly key: string | symbol;
  readonly isStatic: boolean;
  /** The way to a `#private` method. */
  readonly access: Access | undefined;
  annotations: Annotations;
}

/** What one class says of itself and its methods. */
export interface Marks {
  annotations: Annotations;
  /** Each side is in source order. */
  readonly methods: MethodDeclaration[];
}

/** Marks an annotation of classes that subclasses do not get. */
export const NOT_INHERITED = /* @__PURE__ */ sharedSymbol('not-inherited');

/** Keyed by a class's prototype or, for standard decorators, by its metadata object. */
const store = /* @__PURE__ */ shared('marks', () => new WeakMap<object, Marks>());

function storedUnder(holder: object): Marks {
  return getOrAdd(store, holder, () => ({ annotations: new Map(), methods: [] }));
}

/** A class's marks, for a caller that changes them at once. The class gets a new layout. */
export function marksToChange(owner: Class): Marks {
  markChanged(declarationsOf(owner));
  return ownMarksOf(owner);
}

/** The marks of a class that is still being defined and will get this metadata object. */
export function marksAwaiting(metadata: object): Marks {
  declarationsAwaiting(metadata);
  return storedUnder(metadata);
}

/** The marks of a class, with those that were waiting on its metadata object. */
export function ownMarksOf(owner: Class): Marks {
  const prototype = owner.prototype as object;
  const later = storedUnder(prototype);
  const metadata = findOwnMetadata(owner);
  const waiting = metadata && store.get(metadata);
  if (!waiting) return later;
  store.delete(metadata);
  store.set(prototype, waiting);
  overrideMarks(waiting, later);
  return waiting;
}

/** The added annotations win over those that the class and its methods have. */
export function overrideMarks(marks: Marks, added: Marks): void {
  marks.annotations = overrideAnnotations(marks.annotations, added.annotations);
  for (const method of added.methods) addMethod(marks, method, overrideAnnotations);
}

export function addMethod(
  { methods }: Marks,
  added: MethodDeclaration,
  merge: (existing: Annotations, added: Annotations) => Annotations,
): void {
  const existing = methods.find((each) => isSameMethod(each, added));
  if (existing) existing.annotations = merge(existing.annotations, added.annotations);
  else methods.push(added);
}

export function isSameMethod(a: MethodDeclaration, b: MethodDeclaration): boolean {
  return a.key === b.key && a.isStatic === b.isStatic && !a.access === !b.access;
}
