import { stateFieldsOf } from '../../reflect/lists.js';
import type { Class, Constructor } from '../../registry/classes.js';
import { FieldError } from '../../registry/field-error.js';
import { isWritableIn, type DeclaredField } from '../../registry/field-ref.js';
import type { Layout } from '../../registry/layout.js';
import { className, labelOf, show } from '../../registry/messages.js';
import type { Converter, Dialect, Primitive } from '../converters/converter.js';
import { loosen, respell } from '../text/naming.js';
import type { Site } from '../run.js';

/** A field, bound to its wire name and its converter. */
export interface Slot extends Site {
  readonly field: DeclaredField;
  /** The property to use directly, if the field is an ordinary one. */
  readonly property: string | symbol | undefined;
  readonly converter: Converter;
  readonly primitive: Primitive | undefined;
  readonly groups: readonly string[] | undefined;
  readonly isRequired: boolean;
  readonly isRead: boolean;
}

/** How one class is read and written. */
export interface Plan {
  readonly layout: Layout;
  readonly owner: Constructor;
  /** Whether it declares any instance field, if only a transient one. */
  readonly isDeclared: boolean;
  readonly written: readonly Slot[];
  readonly read: readonly Slot[];
  /** Every wire name and alias, also of the fields that are not read. */
  readonly byKey: ReadonlyMap<string, Slot>;
  readonly byLooseKey: ReadonlyMap<string, ReadonlySet<Slot>>;
  /** Whether `plain[wireName]` is not enough to find the values. */
  readonly needsKeyMatching: boolean;
}

export function planOf(owner: Class, layout: Layout, dialect: Dialect): Plan {
  const isDeclared = layout.instanceFields.length > 0;
  if (isDeclared && [Array, Set, Map, Date].some((builtIn) => owner.prototype instanceof builtIn)) {
    throw new FieldError(
      'BAD_DECLARATION',
      `${className(owner)} has declared fields and extends a built-in, whose contents would be lost. Hold the contents in a field.`,
    );
  }
  const slots = stateFieldsOf(layout).map((field) => slotOf(field, owner, dialect));

  const byKey = new Map<string, Slot>();
  const byLooseKey = new Map<string, Set<Slot>>();
  for (const slot of slots) {
    for (const key of [slot.wireName, ...(slot.field.options.aliases ?? [])]) {
      const other = byKey.get(key) ?? slot;
      if (other !== slot) {
        throw new FieldError(
          'DUPLICATE',
          `${other.label} and ${slot.label} are both ${show(key)} in plain data. Give one of them another wireName or alias.`,
        );
      }
      byKey.set(key, slot);
      byLooseKey.set(loosen(key), (byLooseKey.get(loosen(key)) ?? new Set<Slot>()).add(slot));
    }
  }
  const read = slots.filter((slot) => slot.isRead);
  return {
    layout,
    // A private or abstract constructor is an ordinary one at run time.
    owner: owner as Constructor,
    isDeclared,
    written: slots.filter((slot) => !slot.isSecret),
    read,
    byKey,
    byLooseKey,
    needsKeyMatching: byKey.size > slots.length || read.some((slot) => slot.wireName in Object.prototype),
  };
}

function slotOf(field: DeclaredField, owner: Class, dialect: Dialect): Slot {
  const { wireName, groups, required, encode, decode } = field.options;
  const label = labelOf(field);
  if (wireName === undefined && typeof field.key === 'symbol') {
    throw new FieldError(
      'BAD_DECLARATION',
      `${label} has a symbol as its key. Give it a wireName, or make it transient.`,
    );
  }
  const converter = dialect.converterOf(field.type, label);
  return {
    label,
    wireName: wireName ?? respell(field.isPrivate ? field.name.slice(1) : field.name, dialect.naming),
    isSecret: encode === false,
    field,
    property: field.isProperty ? field.key : undefined,
    converter,
    primitive: converter.primitive,
    groups,
    isRequired: required === true,
    isRead: decode !== false && isWritableIn(owner, field),
  };
}
