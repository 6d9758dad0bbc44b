// The ways through a type and a value that both the checks and the rules take.
import type { Class } from '../../language/classes.js';
import type { FieldRef } from '../../registry/field-ref.js';
import type { TypeSource } from '../../registry/field-type.js';
import { layoutOf } from '../../registry/layout.js';
import type { SerializeOptions } from '../../serialize.js';
import { classesOf, describeType, type TypeDescription } from '../../types/describe-type.js';
import { kindOf } from '../../types/value-kind.js';
import { isObjectClass, isOwnClass } from './own-classes.js';

/** Whether an object is an instance of a class whose fields this library reads. */
export function isMovedInstance(value: object): boolean {
  if (kindOf(value) !== 'instance') return false;
  const { owner } = layoutOf(value);
  return isOwnClass(owner) && isObjectClass(owner);
}

export function isCollectionValue(value: object): value is unknown[] | Set<unknown> | Map<unknown, unknown> {
  return Array.isArray(value) || value instanceof Set || value instanceof Map;
}

/** What an object holds, under the keys that class-validator reports. */
export function entriesIn(value: object): [string, unknown][] {
  if (value instanceof Map) return [...value].map(([key, each]) => [String(key), each]);
  if (ArrayBuffer.isView(value)) return [];
  return Object.entries(value instanceof Set ? [...value] : value);
}

/** The type inside any collections and `nullable`. */
export function innermostOf(type: TypeSource): TypeDescription {
  const described = describeType(type);
  return 'element' in described ? innermostOf(described.element) : described;
}

/** The classes that are built when a type is read, without those in their fields. */
export function classesBuiltFor(type: TypeSource | undefined): Class[] {
  return classesOf(type && innermostOf(type));
}

/** Whether a field has groups, and these options name none of them. */
export function isOutsideGroups({ options }: FieldRef, { groups = [] }: SerializeOptions): boolean {
  return options.groups !== undefined && !options.groups.some((group) => groups.includes(group));
}
