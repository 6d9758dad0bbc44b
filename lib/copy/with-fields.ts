import { checkInstance, isStored } from '../instances/building.js';
import { isPlainObject, type Properties } from '../language/objects.js';
import { getInstanceField } from '../reflect/lookup.js';
import type { DataKey } from '../reflect/typed-refs.js';
import { settingsOf } from '../registry/class-settings.js';
import { notWritable, type DeclaredField } from '../registry/declared-field.js';
import { badTarget, labelOf, show } from '../registry/field-error.js';
import { layoutOf, type Layout } from '../registry/layout.js';
import { expectInstance } from '../registry/targets.js';
import { findDescription } from '../types/describe-type.js';
import { kindOf } from '../types/value-kind.js';
import { copyWith } from './shallow-copies.js';
import { unlessRefused } from './unless-refused.js';

/**
 * A shallow copy with some fields changed. It takes over every stored declared field, transient ones too, and goes
 * through the class's `construct` and `check`.
 *
 * @example
 * const user = new User('Ada');
 * withFields(user, { name: 'Grace' }).name; // => 'Grace'
 * user.name; // => 'Ada'
 */
export function withFields<T extends object>(
  object: T,
  changes: { readonly [Key in keyof T as DataKey<T, Key>]?: T[Key] },
): T;
export function withFields(object: object, changes: unknown): object {
  expectInstance(object, 'withFields');
  const layout = layoutOf(object);
  if (kindOf(object) !== 'instance' || layout.instanceFields.length === 0) {
    throw badTarget(
      `withFields takes an instance with declared fields that is no constant, got ${show(object)}.`,
    );
  }
  const copy = unlessRefused(layout, copyWith(layout, object, readChanges(layout, changes), true));
  unlessRefused(layout, checkInstance(settingsOf(layout), copy));
  return copy;
}

/** The changes may also be an instance, as of a partial class. */
function readChanges(layout: Layout, changes: unknown): Map<DeclaredField, unknown> {
  if (!isPlainObject(changes) && kindOf(changes) !== 'instance')
    throw badTarget(`withFields takes an object of changes, got ${show(changes)}.`);
  const given: Properties = { ...(changes as Properties) };
  return new Map(
    Reflect.ownKeys(given).map((name) => {
      const field = getInstanceField(layout, name);
      if (!isStored(layout, field)) throw notWritable(field);
      if (given[name] === undefined && mustHaveValue(layout, field)) {
        throw badTarget(
          `${labelOf(field)} is required, so it cannot become undefined. Leave it out of the changes.`,
        );
      }
      return [field, given[name]];
    }),
  );
}

function mustHaveValue(layout: Layout, { options, type }: DeclaredField): boolean {
  if (!settingsOf(layout).isStrict || options.transient === true || options.decode === false) return false;
  return options.required ?? findDescription(type)?.kind !== 'schema';
}
