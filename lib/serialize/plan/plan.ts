import { isStored, type FieldAccess } from '../../instances/building.js';
import type { Class, Constructor } from '../../language/classes.js';
import { hasGetter } from '../../language/objects.js';
import { stateFieldsOf } from '../../reflect/lists.js';
import { bareKeyOf } from '../../reflect/read-field.js';
import { settingsOf, type Naming, type Settings } from '../../registry/class-settings.js';
import { findProperty, type DeclaredField } from '../../registry/declared-field.js';
import { badDeclaration, className, FieldError, labelOf, show } from '../../registry/field-error.js';
import { layoutOf, type Layout } from '../../registry/layout.js';
import { isDerived, partialFieldsOf } from '../../registry/partial-fields.js';
import type { Failed, Run } from '../call/run.js';
import { loosen, respell } from '../text/naming.js';
import type { Converter, FieldConverters, FieldOptionsHook } from './converter.js';
import { flattenedClassOf } from './flattening.js';
import { hasRules } from './rules.js';
import type { Primitive } from './type-traits.js';

/** A field, bound to its wire name and its converter. */
export interface WireField extends FieldAccess {
  /** `Class.field`. */
  readonly label: string;
  readonly wireName: string;
  readonly aliases: readonly string[];
  /** Whether it has `encode: false`. */
  readonly isSecret: boolean;

  readonly converter: Converter;
  readonly primitive: Primitive | undefined;
  /** The same, unless the field has rules: a value of this kind is read as it is. */
  readonly readAsIs: Primitive | undefined;
  readonly groups: readonly string[] | undefined;
  /** Whether the rules of a strict data class hold for it. */
  readonly isStrict: boolean;
  readonly isRequired: boolean;
  /** Whether `null` is stored without asking the converter. */
  readonly takesNull: boolean;
  /** The setting of its class. */
  readonly nullAsMissing: boolean | undefined;
  /** Whether a partial class has made it optional. */
  readonly isPartial: boolean;
  /** Whether a missing value is put to the field's schema, which may accept it or give a default. */
  readonly asksSchema: boolean;
  readonly isRead: boolean;
  /** For a flattened field, which has no key of its own: the plan of its class, with the keys as they stand here. */
  readonly nested: Plan | undefined;
}

/** Where a class is flattened into another. */
export interface Nesting {
  readonly prefix: string;
  readonly naming: Naming | undefined;
  /** The classes around it. */
  readonly around: readonly Layout[];
}

/** How one class is read and written. */
export interface Plan {
  readonly layout: Layout;
  /** Its own and those of the classes that are flattened into it. A change to any makes the plan stale. */
  readonly layouts: readonly Layout[];
  readonly nesting: Nesting | undefined;
  readonly owner: Constructor;
  readonly settings: Settings;
  readonly optionsHook: FieldOptionsHook | undefined;
  /** Whether it declares any instance field, if only a transient one, or is derived, or has a tag or a codec. */
  readonly isDeclared: boolean;
  /** All but the transient ones. */
  readonly wires: readonly WireField[];
  readonly written: readonly WireField[];
  readonly read: readonly WireField[];
  /** The `@ItemId` field, unless it is transient. */
  readonly id: WireField | undefined;
  /** Every wire name and alias, also of the fields that are not read. */
  readonly byKey: ReadonlyMap<string, WireField>;
  readonly byLooseKey: ReadonlyMap<string, ReadonlySet<WireField>>;
  /** Whether `plain[wireName]` is not enough to find the values. */
  readonly needsKeyMatching: boolean;
  /** Whether every written field is a property without a getter, so that the writer also takes a plain object. */
  readonly takesPlainObjects: boolean;
  /** Whether the class has a setter for a field that is read. */
  readonly hasSetters: boolean;
  /** The names of the `encode: false` fields. */
  readonly secrets: ReadonlySet<string | symbol>;
}

export function planOf(owner: Class, layout: Layout, converters: FieldConverters, nesting?: Nesting): Plan {
  const settings = settingsOf(layout);
  const hasFields = layout.instanceFields.length > 0;
  if (
    hasFields &&
    !settings.codec &&
    [Array, Set, Map, Date].some((builtIn) => owner.prototype instanceof builtIn)
  ) {
    throw badDeclaration(
      `${className(owner)} has declared fields and extends a built-in, whose contents would be lost. Hold the contents in a field.`,
    );
  }
  const keys: Nesting = {
    prefix: nesting?.prefix ?? '',
    naming: settings.naming ?? nesting?.naming ?? converters.naming,
    around: [...(nesting?.around ?? []), layout],
  };
  const wires = stateFieldsOf(layout).map((field) =>
    wireFieldOf(field, layout, keys, converters.under(settings.isStrict)),
  );

  const byKey = new Map<string, WireField>();
  const byLooseKey = new Map<string, Set<WireField>>();
  const spellingsOf = (wire: WireField): Iterable<[string, WireField]> =>
    wire.nested?.byKey ?? [wire.wireName, ...wire.aliases].map((key) => [key, wire]);
  for (const own of wires) {
    for (const [key, wire] of spellingsOf(own)) {
      const other = byKey.get(key) ?? wire;
      if (other !== wire) {
        throw new FieldError(
          'DUPLICATE',
          `${other.label} and ${wire.label} are both ${show(key)} in plain data. Give one of them another wireName, alias or prefix.`,
        );
      }
      byKey.set(key, wire);
      byLooseKey.set(loosen(key), (byLooseKey.get(loosen(key)) ?? new Set<WireField>()).add(wire));
    }
  }
  const written = wires.filter((wire) => !wire.isSecret);
  const read = wires.filter((wire) => wire.isRead);
  return {
    layout,
    layouts: [layout, ...wires.flatMap(({ nested }) => nested?.layouts ?? [])],
    nesting,
    // A private or abstract constructor is an ordinary one at run time.
    owner: owner as Constructor,
    settings,
    optionsHook: converters.optionsHook,
    isDeclared:
      hasFields || isDerived(layout) || settings.tagKey !== undefined || settings.codec !== undefined,
    wires,
    written,
    read,
    id: wires.find(({ field }) => field === layout.idField),
    byKey,
    byLooseKey,
    takesPlainObjects:
      settings.tagKey === undefined &&
      written.every(
        ({ field, nested }) =>
          !nested && !field.isPrivate && !hasGetter(owner.prototype as object, field.key),
      ),
    hasSetters: read.some(({ field }) => hasGetter(owner.prototype as object, field.key)),
    secrets: new Set(wires.filter((wire) => wire.isSecret).map((wire) => bareKeyOf(wire.field))),
    needsKeyMatching:
      byKey.size > wires.length ||
      wires.some(({ nested }) => nested) ||
      read.some((wire) => wire.wireName in Object.prototype),
  };
}

function wireFieldOf(
  field: DeclaredField,
  layout: Layout,
  keys: Nesting,
  converters: FieldConverters,
): WireField {
  const options = converters.optionsHook?.(field, layout) ?? field.options;
  const { wireName, aliases = [], groups, required, encode, decode } = options;
  const label = labelOf(field);
  if (wireName === undefined && typeof field.key === 'symbol') {
    throw badDeclaration(`${label} has a symbol as its key. Give it a wireName, or make it transient.`);
  }
  // Making a field optional must not let null in, nor a schema's default.
  const wasRequired = partialFieldsOf(layout).get(field.key);
  const converter = converters.converterOf(
    field.type,
    label,
    hasRules(options) ? { ...options, message: undefined } : undefined,
  );
  const { nulls, primitive, schema } = converter.traits;
  return {
    label,
    wireName: keys.prefix + (wireName ?? respell(String(bareKeyOf(field)), keys.naming)),
    aliases: aliases.map((alias) => keys.prefix + alias),
    isSecret: encode === false,
    field,
    property: findProperty(layout.owner, field),
    converter,
    primitive,
    readAsIs: converter.traits.rules.length > 0 ? undefined : primitive,
    groups,
    isStrict: converters.isStrict,
    isRequired: required ?? converters.isStrict,
    takesNull: nulls === 'declared' || (nulls === 'kept' && required !== true && wasRequired !== true),
    nullAsMissing: settingsOf(layout).nullAsMissing,
    isPartial: wasRequired !== undefined,
    asksSchema: schema !== undefined && required !== true && wasRequired === undefined,
    nested: nestedPlanOf(field, keys, converters),
    isRead: decode !== false && isStored(layout, field),
  };
}

function nestedPlanOf(field: DeclaredField, keys: Nesting, converters: FieldConverters): Plan | undefined {
  const { flatten = false } = field.options;
  if (flatten === false) return undefined;
  const owner = flattenedClassOf(field, keys.around);
  return planOf(owner, layoutOf(owner), converters, {
    ...keys,
    prefix: keys.prefix + (flatten === true ? '' : flatten),
  });
}

export function rejectsUnknown({ settings }: Plan, run: Run): boolean {
  return settings.unknown === undefined ? run.rejectsUnknown : settings.unknown === 'reject';
}

export function getterFailed(wire: WireField, error: unknown, run: Run, depth: number): Failed {
  run.threw(depth + 1, 'its getter', error);
  return run.within(depth, wire);
}

/** Whether output that is complete has a value for a field that is written. A schema may make it optional too. */
export function mustBeWritten({ isRequired, asksSchema, converter, nested }: WireField, run: Run): boolean {
  if (nested && !nested.written.some(({ groups }) => run.includes(groups))) return false;
  return isRequired && !(asksSchema && run.attempt(() => converter.decode(undefined, run, 0)) === undefined);
}
