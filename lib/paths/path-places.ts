import { isClass, isOrExtends, type Class } from '../language/classes.js';
import { findInstanceField } from '../reflect/lookup.js';
import type { FieldType } from '../registry/field-type.js';
import { layoutOf } from '../registry/layout.js';
import { findDescription } from '../types/describe-type.js';
import type { ValueKind } from '../types/value-kind.js';
import type { PathKey } from './path-text.js';

/** The kinds of value that have elements. */
export type CollectionKind = Extract<ValueKind, 'array' | 'set' | 'map' | 'plain'>;

export function isCollection(kind: ValueKind): kind is CollectionKind {
  return kind === 'array' || kind === 'set' || kind === 'map' || kind === 'plain';
}

/** What a declared type tells of the ways on from its values. */
export interface Place {
  /** The class whose fields are found here before any value is seen. */
  readonly owner?: Class;
  /** Whether the value's own class may offer further fields. */
  readonly isOpen?: boolean;
  /** Whether it refers to an object that exists elsewhere. */
  readonly isReference?: boolean;
  /** The classes of which the value is one. */
  readonly variants?: ReadonlyMap<unknown, Class>;
  /** The collection that it holds, if any. */
  readonly collection?: CollectionKind | 'any' | undefined;
  readonly element?: FieldType;
  readonly key?: FieldType;
}

export const UNKNOWN_PLACE: Place = { isOpen: true, collection: 'any' };

export function placeOf(type: FieldType | undefined): Place {
  const description = findDescription(type);
  switch (description?.kind) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'bigint':
    case 'date':
      return {};
    case 'class':
    case 'enum':
      return placeOfClass(description.owner);
    case 'byId':
      return { owner: description.owner, isReference: true };
    case 'nullable':
      return placeOf(description.element);
    case 'list':
      return { owner: Array, collection: 'array', element: description.element };
    case 'set':
      return { isOpen: true, collection: 'set', element: description.element };
    case 'record':
      return { isOpen: true, collection: 'plain', element: description.element };
    case 'map':
      return { isOpen: true, collection: 'map', element: description.element, key: description.key };
    case 'oneOf':
      return { ...(isClass(type) && { owner: type }), isOpen: true, variants: description.variants };
    case 'literals':
      return { isOpen: true };
    case 'json':
    case 'schema':
    case 'codec':
    case undefined:
      return UNKNOWN_PLACE;
  }
}

function placeOfClass(owner: Class): Place {
  const isA = (base: Class): boolean => isOrExtends(owner, base);
  return { owner, collection: isA(Array) ? 'array' : isA(Set) ? 'set' : isA(Map) ? 'map' : undefined };
}

/** Where `getPath` gets from here by a field; `undefined` if it refuses the field, as it does one of a subclass. */
export function findPlaceOfField({ owner, isOpen }: Place, key: string | symbol): Place | undefined {
  const field = owner && findInstanceField(layoutOf(owner), key);
  if (field) return placeOf(field.type);
  return isOpen ? UNKNOWN_PLACE : undefined;
}

/** Where `getPath` gets from here by an element; `undefined` if the type is of no such collection. */
export function findPlaceOfElements({ collection, element }: Place, kind: CollectionKind): Place | undefined {
  return collection === 'any' || collection === kind ? placeOf(element) : undefined;
}

/** The key that a map with keys of this type has for what stands between brackets, or `undefined` if it can have none. */
export function findMapKey(type: FieldType | undefined, key: PathKey): unknown {
  const description = findDescription(type);
  if (!description || description.kind === 'json' || description.kind === 'schema') return key;
  if (description.kind === 'literals') return description.values.find((value) => value === key);
  if (description.kind !== 'enum') return description.kind === typeof key ? key : undefined;
  // `Enum` lies in a folder above this one.
  return (description.owner as unknown as { findById(id: unknown): unknown }).findById(key);
}

/** One step of a path, to a field or to an element. */
export interface Step {
  /** For messages. */
  readonly label: string;
  /** The index of the token after it. */
  readonly next: number;
  /** Whether it looks for an id, which a new link would not have. */
  readonly isById?: boolean;
  /** The declared type of what it leads to. */
  type(): FieldType | undefined;
  get(holder: unknown): unknown;
  set(holder: unknown, value: unknown): void;
}
