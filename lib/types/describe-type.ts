import { isClass, type Class } from '../language/classes.js';
import { settingsOf } from '../registry/class-settings.js';
import { badDeclaration, className, show } from '../registry/field-error.js';
import {
  isCustomType,
  isListType,
  resolveType,
  typeName,
  type FieldType,
  type TypeSource,
} from '../registry/field-type.js';
import { layoutOf } from '../registry/layout.js';
import type { StandardSchema } from '../registry/standard-schema.js';
import { isUnion, variantsOf } from '../registry/tagged-classes.js';
import { madeTypeOf, type Choice, type Codec, type Literal, type MadeType } from './made-type.js';
import { ENUM_BRAND } from './value-kind.js';

/** What a type contains, as `describeType` gives it. Switch on `kind`; later releases may add kinds. */
export type TypeDescription =
  | { readonly kind: 'string' }
  | { readonly kind: 'number' }
  | { readonly kind: 'boolean' }
  | { readonly kind: 'bigint' }
  | { readonly kind: 'date' }
  | { readonly kind: 'json' }
  | { readonly kind: 'class'; readonly owner: Class }
  | { readonly kind: 'enum'; readonly owner: Class }
  | { readonly kind: 'byId'; readonly owner: Class }
  | { readonly kind: 'literals'; readonly values: readonly (string | number | boolean)[] }
  | { readonly kind: 'list'; readonly element: FieldType }
  | { readonly kind: 'set'; readonly element: FieldType }
  | { readonly kind: 'record'; readonly element: FieldType }
  | { readonly kind: 'nullable'; readonly element: FieldType }
  | { readonly kind: 'map'; readonly element: FieldType; readonly key: FieldType }
  | {
      readonly kind: 'oneOf';
      readonly tagKey: string;
      readonly variants: ReadonlyMap<string | number, Class>;
    }
  | { readonly kind: 'schema'; readonly schema: StandardSchema }
  | { readonly kind: 'codec'; readonly codec: Codec<unknown> };

/**
 * What a type contains, with arrow functions called: Java's `getGenericType`.
 *
 * @example
 * describeType(setOf(() => User)); // => { kind: 'set', element: User }
 */
export function describeType(type: TypeSource): TypeDescription {
  return Object.freeze(describe(type, 'The argument of describeType'));
}

/** As `describeType`, with the `Class.field` that an error names. */
export function describe(source: unknown, label: string): TypeDescription {
  const type = resolveType(source, label);
  if (isListType(type)) return { kind: 'list', element: type[0] };
  return isCustomType(type) ? describeMade(madeTypeOf(type), label) : describeClass(type);
}

function describeClass(owner: Class): TypeDescription {
  switch (owner as unknown) {
    case String:
      return { kind: 'string' };
    case Number:
      return { kind: 'number' };
    case Boolean:
      return { kind: 'boolean' };
    case BigInt:
      return { kind: 'bigint' };
    case Date:
      return { kind: 'date' };
    case Object:
      return { kind: 'json' };
    default:
      return ENUM_BRAND in owner.prototype ? { kind: 'enum', owner } : describeBySettings(owner);
  }
}

function describeBySettings(owner: Class): TypeDescription {
  const layout = layoutOf(owner);
  const { tagKey, codec, toJSON } = settingsOf(layout);
  if (codec) return describe(codec, className(owner));
  if (layout.instanceFields.length === 0 && !toJSON && isForeignSchema(owner))
    return { kind: 'schema', schema: owner };
  return tagKey !== undefined && isUnion(layout)
    ? { kind: 'oneOf', tagKey, variants: new Map(variantsOf(layout)) }
    : { kind: 'class', owner };
}

/** A schema of Effect is a class. A class of the user's may carry a schema too, but has something declared. */
function isForeignSchema(owner: Class): owner is Class & StandardSchema {
  return (
    '~standard' in owner &&
    (owner['~standard'] as { vendor?: unknown } | undefined)?.vendor !== 'declared-fields'
  );
}

function describeMade(made: MadeType, label: string): TypeDescription {
  switch (made.kind) {
    case 'setOf':
      return { kind: 'set', element: resolveType(made.element, label) };
    case 'recordOf':
      return { kind: 'record', element: resolveType(made.element, label) };
    case 'nullable':
      return { kind: 'nullable', element: resolveType(made.element, label) };
    case 'mapOf':
      return { kind: 'map', element: resolveType(made.element, label), key: resolveType(made.key, label) };
    case 'enumOf':
      return { kind: 'literals', values: Object.freeze(made.choices.map(({ item }) => item as Literal)) };
    case 'oneOf':
      return { kind: 'oneOf', tagKey: made.tagKey, variants: listedVariants(made.variants, label) };
    case 'byId':
      return { kind: 'byId', owner: referredClass(made.owner, label) };
    case 'schema':
      return { kind: 'schema', schema: made.schema };
    case 'codec':
      return { kind: 'codec', codec: made.codec };
  }
}

function referredClass(source: unknown, label: string): Class {
  const owner = resolveType(source, label);
  if (isClass(owner) && layoutOf(owner).idField) return owner;
  throw badDeclaration(
    `${label} refers by id to ${typeName(owner)}, which has no id field. Give byId a class with an instance @ItemId.`,
  );
}

function listedVariants(listed: readonly (readonly [string, unknown])[], label: string): Map<string, Class> {
  const variants = new Map<string, Class>();
  for (const [tag, source] of listed) {
    const type = resolveType(source, label);
    if (isClass(type) && settingsOf(layoutOf(type)).tagKey !== undefined) {
      throw badDeclaration(
        `${label} has a oneOf of ${className(type)}, which has a tagKey of its own. Use its base class as the type.`,
      );
    }
    const variant = describe(type, label);
    if (variant.kind !== 'class') {
      throw badDeclaration(
        `${label} has a oneOf whose ${show(tag)} is no class of yours with fields to write beside a tag. Give one.`,
      );
    }
    variants.set(tag, variant.owner);
  }
  return variants;
}

/** The values of a `'literals'` type with their names, which only a TypeScript enum has. */
export function choicesOf(type: FieldType): readonly Choice[] {
  const made = isCustomType(type) ? madeTypeOf(type) : undefined;
  return made?.kind === 'enumOf' ? made.choices : [];
}

/** The type inside any `nullable`. */
export function withoutNull(type: FieldType, label: string): FieldType {
  const described = describe(type, label);
  return described.kind === 'nullable' ? withoutNull(described.element, label) : type;
}

/**
 * What a type contains, or `undefined` if there is none or its arrow functions cannot be called yet.
 * For the calls that also work on fields without a type.
 */
export function findDescription(type: FieldType | undefined): TypeDescription | undefined {
  try {
    return type && describe(type, 'A field');
  } catch {
    return undefined;
  }
}

/** As `findDescription`, for what stands inside a type's collections and `nullable`. */
export function findInnermost(type: FieldType | undefined): TypeDescription | undefined {
  const described = findDescription(type);
  return described && 'element' in described ? findInnermost(described.element) : described;
}

/** The class of such a type, or those of its union. A reference has none. */
export function classesOf(described: TypeDescription | undefined): Class[] {
  if (described?.kind === 'oneOf') return [...described.variants.values()];
  return described?.kind === 'class' ? [described.owner] : [];
}
