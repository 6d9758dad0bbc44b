// A patch may be an instance, as of a partial class. Its values have been read already, and stand under their fields' names.
import { ComparedField } from '../../compare/comparison-rules.js';
import { Cloning, objectsInside } from '../../copy/cloning.js';
import { isObject, isPlainObject, put, type Properties } from '../../language/objects.js';
import { isSame } from '../../language/sameness.js';
import { findInstanceField } from '../../reflect/lookup.js';
import { heldBy } from '../../reflect/read-field.js';
import type { DeclaredField } from '../../registry/declared-field.js';
import { stemsFrom } from '../../registry/derived-sources.js';
import { badTarget, show } from '../../registry/field-error.js';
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

/** The instance that a call was given as its patch. */
export const sources = /* @__PURE__ */ new WeakMap<Run, object>();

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
    addValue(input, wire, value, isSame(own.type, field.type), converters);
  }
  return input;
}

/** What a flattened field holds: an instance, or a spread copy of one. */
function flattenedAsInput(
  value: unknown,
  { label }: WireField,
  nested: Plan,
  converters: Converters,
): Properties {
  if (sharesFields(value, nested)) return instanceAsInput(value, nested, converters);
  if (!isPlainObject(value))
    throw badTarget(`${label} holds ${show(value)} in the patch. Put an instance of its class there.`);
  const input: Properties = {};
  for (const wire of nested.read) {
    const held = heldBy(value, wire.field);
    if (held !== undefined) addValue(input, wire, held, true, converters);
  }
  return input;
}

/** A value that had another type in the patch is read anew. */
function addValue(
  input: Properties,
  wire: WireField,
  value: unknown,
  isRead: boolean,
  converters: Converters,
): void {
  if (!wire.nested) put(input, wire.wireName, isRead ? asDecoded(value, wire, converters) : value);
  else if (value !== null || wire.isRequired)
    Object.assign(input, flattenedAsInput(value, wire, wire.nested, converters));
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
  const checker = new ValueChecker(converters, run);
  checker.check(wire, value, depth);
  if (run.failures > failures || run.isStopped) return FAILED;
  if (leadsBack(checker, run)) {
    throw badTarget(
      `${wire.label} leads back into the instance that is the patch, and would go on pointing there. Patch with plain data.`,
    );
  }
  const isRead = ({ options }: DeclaredField): boolean =>
    options.decode !== false && run.includes(options.groups);
  const cloning = new Cloning(checker.instances.size > 0 ? value : undefined, isRead);
  const copy = cloning.run(value, new ComparedField(wire.field).rule);
  for (const each of [...cloning.copies].reverse()) {
    const plan = converters.findLoops(each)?.plan();
    if (plan && checked(plan, each as object, run, depth) === FAILED) return FAILED;
  }
  return copy;
}

/** Whether a value holds the patch itself, or refers to an object that lies elsewhere in the patch. */
function leadsBack({ instances, references }: ValueChecker, run: Run): boolean {
  const source = sources.get(run) as object;
  const outside = references.filter((each) => !instances.has(each));
  const inside = outside.length > 0 ? objectsInside(source) : undefined;
  return instances.has(source) || outside.some((each) => inside?.has(each));
}
