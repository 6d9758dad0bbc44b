// A patch may be an instance, as of a partial class. Its values have been read already, and stand under their fields' names.
import { ComparedField } from '../../compare/comparison-rules.js';
import { Cloning } from '../../copy/cloning.js';
import { isObject, isPlainObject, put, type Properties } from '../../language/objects.js';
import { isSame } from '../../language/sameness.js';
import { findInstanceField } from '../../reflect/lookup.js';
import type { DeclaredField } from '../../registry/declared-field.js';
import { stemsFrom } from '../../registry/derived-sources.js';
import type { FieldType } from '../../registry/field-type.js';
import { layoutOf, type Layout } from '../../registry/layout.js';
import { describe } from '../../types/describe-type.js';
import { kindOf } from '../../types/value-kind.js';
import { FAILED, type Run } from '../call/run.js';
import type { Converters } from '../plan/class-loops.js';
import type { Plan, WireField } from '../plan/plan.js';
import { checked } from '../reading/class-hooks.js';
import { Decoded } from '../reading/decode-field.js';
import { isDefault } from '../reading/defaults-in-partials.js';
import { ValueChecker } from './value-checker.js';

/** Whether an object is an instance that has a field of this class, or of one above it, as its own. */
export function sharesFields(given: unknown, { layout }: Plan): given is object {
  if (!isObject(given) || given.constructor === Object) return false;
  const own = layoutOf(given);
  return (
    own.instanceFields.length > 0 && layout.instanceFields.some((field) => findShared(own, field, layout))
  );
}

/** The instance as input for a plan: the fields that the two share under their keys, and the rest as it is. */
export function instanceAsInput(instance: object, plan: Plan, converters: Converters): Properties {
  // What its class keeps for itself is no part of the patch.
  const isGiven = (key: string): boolean =>
    plan.byKey.has(key) || findInstanceField(layoutOf(instance), key) !== undefined;
  const input: Properties = Object.fromEntries(Object.entries(instance).filter(([key]) => isGiven(key)));
  const shared = plan.layout.instanceFields.flatMap((field) => {
    const own = findShared(layoutOf(instance), field, plan.layout);
    return own ? [[field, own] as const] : [];
  });
  for (const [{ key }] of shared) Reflect.deleteProperty(input, key);
  for (const [field, own] of shared) {
    const wire = plan.read.find((each) => each.field === field);
    const value = wire && own.get(instance);
    if (!wire || value === undefined || isDefault(instance, own, value)) continue;
    if (!wire.nested)
      put(input, wire.wireName, isSame(own.type, field.type) ? asDecoded(value, wire, converters) : value);
    else if (sharesFields(value, wire.nested))
      Object.assign(input, instanceAsInput(value, wire.nested, converters));
  }
  return input;
}

/** The same field in a class that has it by inheritance or by derivation. */
function findShared(
  own: Layout,
  field: DeclaredField,
  layout: Layout | undefined,
): DeclaredField | undefined {
  if (!layout || !findInstanceField(layout, field.key)) return undefined;
  return stemsFrom(own, layout.owner)
    ? findInstanceField(own, field.key)
    : findShared(own, field, layout.parent);
}

/** What reads as itself is read again, which checks it. So is a plain object that was put in the place of an instance. */
function asDecoded(value: unknown, wire: WireField, converters: Converters): unknown {
  const { field, label, converter } = wire;
  const needsReading = (each: unknown, type: FieldType): boolean => {
    const described = describe(type, label);
    switch (described.kind) {
      case 'nullable':
        return each === null || needsReading(each, described.element);
      case 'list':
        return (
          !Array.isArray(each) ||
          (each.length > 0 && each.every((element) => needsReading(element, described.element)))
        );
      case 'set':
      case 'map':
        return kindOf(each) !== described.kind;
      case 'record':
        return (
          !isPlainObject(each) ||
          Object.values(each).every((element) => needsReading(element, described.element))
        );
      case 'class':
      case 'oneOf':
      case 'enum':
      case 'byId':
        return !isObject(each) || isPlainObject(each);
      case 'codec':
      case 'schema':
        return each === null && converter.traits.nulls !== 'checked';
      default:
        return true;
    }
  };
  return needsReading(value, field.type ?? Object)
    ? value
    : new Decoded(value, (run, depth) => takeOver(value, wire, converters, run, depth));
}

/** A copy, as reading would have made one: without what the call does not read, and checked. */
function takeOver(value: unknown, wire: WireField, converters: Converters, run: Run, depth: number): unknown {
  const { failures } = run;
  new ValueChecker(converters, run).check(wire, value, depth);
  if (run.failures > failures || run.isStopped) return FAILED;
  const isRead = ({ options }: DeclaredField): boolean =>
    options.decode !== false && run.includes(options.groups);
  const cloning = new Cloning(undefined, isRead);
  const copy = cloning.run(value, new ComparedField(wire.field).rule);
  for (const each of [...cloning.copies].reverse()) {
    const plan = converters.findLoops(each)?.plan();
    if (plan && checked(plan, each as object, run, depth) === FAILED) return FAILED;
  }
  return copy;
}
