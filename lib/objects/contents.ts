import { stateFieldsOf } from '../reflect/lists.js';
import { readField } from '../reflect/read-field.js';
import { kindOf } from '../reflect/value-kind.js';
import type { Properties } from '../registry/classes.js';
import { layoutOf } from '../registry/layout.js';

/** All that counts when an object is compared. */
export interface Contents {
  /** Equal objects have the very same shape. */
  readonly shape: unknown;
  /** Compared one to one. */
  readonly parts: readonly unknown[];
  /** Compared in any order. A set's members are keys without values. */
  readonly entries: ReadonlyMap<unknown, unknown> | undefined;
}

/** `undefined` for a value that is equal only to itself. */
export function findContents(value: unknown): Contents | undefined {
  const kind = kindOf(value);
  if (kind === 'primitive' || kind === 'enum') return undefined;
  if (kind === 'plain') {
    const keys = Object.keys(value as Properties).sort();
    return {
      shape: kind,
      parts: keys.flatMap((key) => [key, (value as Properties)[key]]),
      entries: undefined,
    };
  }

  const layout = layoutOf(value);
  const isDeclared = layout.instanceFields.length > 0;
  if (kind === 'instance' && !isDeclared) return undefined;
  const parts = stateFieldsOf(layout).map((field) => readField(field, value));
  let entries = kind === 'map' ? (value as Map<unknown, unknown>) : undefined;
  if (kind === 'set') entries = new Map([...(value as Set<unknown>)].map((member) => [member, undefined]));
  if (kind === 'date') parts.push((value as Date).getTime());
  if (kind === 'array') for (const element of value as unknown[]) parts.push(element);
  return { shape: isDeclared ? layout : kind, parts, entries };
}
