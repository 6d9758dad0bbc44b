import {
  comparedFieldsOf,
  type CollectionRule,
  type ComparedField,
  type CompareRule,
} from '../compare/comparison-rules.js';
import { findConstruct, isStored, newInstance } from '../instances/building.js';
import { hasGetter, isPlainObject, parentOf } from '../language/objects.js';
import { readField } from '../reflect/read-field.js';
import { perPrototype } from '../registry/caches.js';
import { settingsOf } from '../registry/class-settings.js';
import type { Layout } from '../registry/layout.js';
import { prototypeOf } from '../registry/targets.js';
import { kindOf, type ValueKind } from '../types/value-kind.js';
import { compileCopy, type CompiledCopy } from './compiled-copy.js';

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
}

const bare = (kind: ValueKind): Shape => ({ kind, plan: undefined });
const ARRAY = /* @__PURE__ */ bare('array');
const DATE = /* @__PURE__ */ bare('date');
const shapeAt = /* @__PURE__ */ perPrototype(shapeIn);

/** `undefined` for an object that a copy shares: a constant, a value with a codec, an instance without fields. */
export function findShape(object: object): Shape | undefined {
  const prototype = Object.getPrototypeOf(object) as object | null;
  if (prototype === Array.prototype) return ARRAY;
  return prototype === Date.prototype ? DATE : shapeAt(prototype ?? Object.prototype, object);
}

function shapeIn(layout: Layout, object: object): Shape | undefined {
  const kind = kindOf(object);
  if (kind === 'enum' || settingsOf(layout).codec) return undefined;
  if (kind !== 'plain' && layout.instanceFields.length > 0) {
    const isConstructed = findConstruct(layout) !== undefined;
    const fields = comparedFieldsOf(layout).filter(({ field }) => isStored(layout, field));
    const hasSetters = fields.some(({ field }) => field.isPrivate || hasGetter(object, field.key));
    const hasGetters = fields.length < comparedFieldsOf(layout).length;
    const compiled = isConstructed || hasSetters ? undefined : compileCopy(layout, fields);
    return { kind, plan: { layout, isConstructed, hasSetters, hasGetters, fields, compiled } };
  }
  // The prototype of a built-in, in any realm, stands directly on the root. Nothing is known of a subclass.
  const isBuiltIn = kind !== 'instance' && isPlainObject(prototypeOf(object));
  return kind === 'plain' || isBuiltIn ? bare(kind) : undefined;
}

/** An empty object for the copy, or `undefined` if `construct` is to make it. */
export function blankFor(object: object, { kind, plan }: Shape): object | undefined {
  if (plan) return plan.isConstructed ? undefined : newInstance(plan.layout.owner, plan.compiled?.blank);
  if (kind === 'array') return new Array<unknown>((object as unknown[]).length);
  if (kind === 'date') return new Date((object as Date).getTime());
  if (kind === 'set') return new Set();
  return kind === 'map' ? new Map() : parentOf(object) ? {} : (Object.create(null) as object);
}

/** A value that an object holds, with the rule of its place. */
export type Part = readonly [value: unknown, rule: CompareRule | undefined];

export function partsOf(object: object, { kind, plan }: Shape, rule: CompareRule | undefined): Part[] {
  const { element, key } = rule?.kind === 'collection' ? rule : NO_RULES;
  const parts = (plan?.fields ?? []).map((compared): Part => [
    readField(compared.field, object),
    compared.rule,
  ]);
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

export const NO_RULES: CollectionRule = { kind: 'collection' };
