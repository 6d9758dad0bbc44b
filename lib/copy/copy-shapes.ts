import {
  atAnyDepth,
  comparedFieldsOf,
  type CollectionRule,
  type ComparedField,
  type CompareRule,
} from '../compare/comparison-rules.js';
import { findClassRule } from '../compare/find-contents.js';
import { findConstruct, isStored, newInstance } from '../instances/building.js';
import { findItems, ITEMS, startItemMap, STATE, type ItemMapState } from '../items/item-map-state.js';
import { hasGetter, isPlainObject, parentOf, type Properties } from '../language/objects.js';
import { readField } from '../reflect/read-field.js';
import { perPrototype } from '../registry/caches.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { layoutOf, type Layout } from '../registry/layout.js';
import { prototypeOf } from '../registry/targets.js';
import { kindOf, type ValueKind } from '../types/value-kind.js';
import { compileCopy, type CompiledCopy } from './compiled-copy.js';
import { copyByCodec, findTwin, findWholeCopier } from './whole-values.js';

/** What copying needs to know of a class. */
export interface CopyPlan {
  readonly layout: Layout;
  readonly isConstructed: boolean;
  /** Whether code of the class stands behind a stored field, and whether a field has a getter alone. */
  readonly hasSetters: boolean;
  readonly hasGetters: boolean;
  /** The fields that are stored and not transient. */
  readonly fields: readonly ComparedField[];
  readonly compiled: CompiledCopy | undefined;
}

/** How `clone` goes into an object: by its kind as a collection or a date, and by its class's fields. */
export interface Shape {
  readonly kind: ValueKind;
  readonly plan: CopyPlan | undefined;
  /** For a value that is copied in one step. */
  readonly copyWhole: ((object: object) => object) | undefined;
  readonly isItemMap: boolean;
}

const bare = (kind: ValueKind): Shape => ({ kind, plan: undefined, copyWhole: undefined, isItemMap: false });
const ARRAY = /* @__PURE__ */ bare('array');
const DATE = /* @__PURE__ */ bare('date');
const shapeAt = /* @__PURE__ */ perPrototype(shapeIn);

/** `undefined` for an object that a copy shares: a constant, or an instance without fields. */
export function findShape(object: object): Shape | undefined {
  const prototype = Object.getPrototypeOf(object) as object | null;
  if (prototype === Array.prototype) return ARRAY;
  return prototype === Date.prototype ? DATE : shapeAt(prototype ?? Object.prototype, object);
}

function shapeIn(layout: Layout, object: object): Shape | undefined {
  const kind = kindOf(object);
  if (kind === 'enum') return undefined;
  const isItemMap = ITEMS in object;
  if (kind !== 'plain' && layout.instanceFields.length > 0) {
    const codec = findClassRule(object)?.codec;
    if (codec) return whole((each) => copyByCodec(codec, each));
    const isConstructed = findConstruct(layout) !== undefined;
    const fields = comparedFieldsOf(layout).filter(({ field }) => isStored(layout, field));
    const hasSetters = fields.some(({ field }) => field.isPrivate || hasGetter(object, field.key));
    const hasGetters = fields.length < comparedFieldsOf(layout).length;
    const compiled = isConstructed || hasSetters ? undefined : compileCopy(layout, fields);
    return {
      ...bare(kind),
      isItemMap,
      plan: { layout, isConstructed, hasSetters, hasGetters, fields, compiled },
    };
  }
  // The prototype of a built-in, in any realm, stands directly on the root. Nothing is known of a subclass.
  const isBuiltIn = isPlainObject(prototypeOf(object));
  if (kind === 'plain' || (isBuiltIn && (kind !== 'instance' || isItemMap)))
    return { ...bare(kind), isItemMap };
  const copier = kind === 'instance' ? findWholeCopier(object) : undefined;
  return copier && whole(copier);
}

function whole(copyWhole: Shape['copyWhole']): Shape {
  return { ...bare('instance'), copyWhole };
}

/** The rule for what lies inside a codec's value. Its instances may be references, which only the codec would know. */
export const INSIDE_CODEC = /* @__PURE__ */ atAnyDepth();

/** As `findShape`, for the value of a field's codec or for what lies inside one. */
export function findShapeUnder(rule: CompareRule, object: object): Shape | undefined {
  const kind = kindOf(object);
  const hasFields = kind !== 'plain' && layoutOf(object).instanceFields.length > 0;
  if (rule.kind !== 'codec') return hasFields ? undefined : findShape(object);
  if (hasFields) return kind === 'enum' ? undefined : whole((each) => copyByCodec(rule.codec, each));
  return kind === 'plain' && findTwin(rule.codec, object) === object ? undefined : findShape(object);
}

export function rulesInside(rule: CompareRule | undefined): CollectionRule {
  return rule?.kind === 'collection' ? rule : rule?.kind === 'codec' ? INSIDE_CODEC : NO_RULES;
}

/** An empty object for the copy, or `undefined` if `construct` is to make it. */
export function blankFor(object: object, { kind, plan, copyWhole, isItemMap }: Shape): object | undefined {
  if (plan) return plan.isConstructed ? undefined : newInstance(plan.layout.owner, plan.compiled?.blank);
  if (kind === 'array') return new Array<unknown>((object as unknown[]).length);
  if (kind === 'date') return new Date((object as Date).getTime());
  if (copyWhole) return copyWhole(object);
  if (isItemMap) {
    const map = Object.create(parentOf(object)) as object;
    startItemMap(map, (object as Properties)[STATE] as ItemMapState<unknown, unknown>);
    return map;
  }
  if (kind === 'set') return new Set();
  return kind === 'map' ? new Map() : parentOf(object) ? {} : (Object.create(null) as object);
}

/** A value that an object holds, with the rule of its place. */
export type Part = readonly [value: unknown, rule: CompareRule | undefined];

export function partsOf(
  object: object,
  { kind, plan, isItemMap }: Shape,
  rule: CompareRule | undefined,
): Part[] {
  const { element, key } = rulesInside(rule);
  const parts = (plan?.fields ?? []).map((compared): Part => [
    readField(compared.field, object),
    compared.rule,
  ]);
  if (isItemMap) parts.push([findItems(object), rule]);
  if (kind === 'map') for (const each of (object as Map<unknown, unknown>).keys()) parts.push([each, key]);
  const elements =
    kind === 'plain'
      ? Object.values(object)
      : kind === 'date' || kind === 'instance'
        ? []
        : (object as Set<unknown>).values();
  for (const each of elements) parts.push([each, element]);
  return parts;
}

const NO_RULES: CollectionRule = { kind: 'collection' };

/** The plan for a copy of only some fields. */
export function partOfPlan(plan: CopyPlan, isCopied: (field: DeclaredField) => boolean): CopyPlan {
  return {
    ...plan,
    fields: plan.fields.filter(({ field }) => isCopied(field)),
    hasGetters: false,
    compiled: undefined,
  };
}
