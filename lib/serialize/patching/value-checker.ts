// The objects in an instance that is given as a patch are copied and not read. They may have been edited since they were.
import { isClass } from '../../language/classes.js';
import { isPlainObject } from '../../language/objects.js';
import { readField } from '../../reflect/read-field.js';
import type { FieldRules } from '../../registry/field-options.js';
import type { FieldType } from '../../registry/field-type.js';
import { describe, withoutNull } from '../../types/describe-type.js';
import { kindOf } from '../../types/value-kind.js';
import { wrongType } from '../call/issues.js';
import { FAILED, type Run } from '../call/run.js';
import type { Converters } from '../plan/class-loops.js';
import { decodeElement } from '../plan/converter.js';
import type { Plan, WireField } from '../plan/plan.js';
import { meets, rulesFor } from '../plan/rules.js';
import { decodeGiven } from '../reading/decode-field.js';

/** Holds values to their types and rules, as reading would. What a codec or a schema has made is taken on trust. */
export class ValueChecker {
  /** The instances that it has met, and what their `byId` fields hold. */
  readonly instances = new Set<object>();
  readonly references: object[] = [];

  constructor(
    private readonly converters: Converters,
    private readonly run: Run,
  ) {}

  /** Records the problems in the value of a field. */
  check(wire: WireField, value: unknown, depth: number): void {
    this.checkValue(value, wire.field.type ?? Object, wire.field.options, wire, depth);
  }

  private checkValue(
    value: unknown,
    type: FieldType,
    rules: FieldRules,
    wire: WireField,
    depth: number,
  ): void {
    if (value === null || value === undefined) return;
    const { run } = this;
    const { label } = wire;
    const described = describe(withoutNull(type, label), label);
    const { kind } = described;
    if ('element' in described) {
      const entries = findEntries(value, kind);
      if (!entries) run.expected(depth, wrongType(kind), `a ${kind}`, value);
      else if (meets(rulesFor(rules, kind, label), entries.length, run, depth) && run.enter(entries, depth))
        this.checkElements(entries, described, rules.each ?? {}, wire, depth);
    } else if (kind === 'class' || kind === 'oneOf' || kind === 'byId' || kind === 'enum') {
      const owners = 'variants' in described ? [...described.variants.values()] : [described.owner];
      const plan = this.converters.findLoops(value)?.plan();
      if (![...owners, type].some((owner) => isClass(owner) && value instanceof owner)) {
        const advice = 'put an instance of the declared class there, or patch with plain data';
        run.refuse(depth, wrongType(kind), 'is not the expected kind of object', advice);
      } else if (kind === 'byId') {
        this.references.push(value);
      } else if (plan && kind !== 'enum') {
        this.checkInstance(value, wire.nested?.layout === plan.layout ? wire.nested : plan, depth);
      }
    } else if (READ_AS_THEMSELVES.includes(kind)) {
      const read = this.converters
        .under(wire.isStrict)
        .converterOf(type, label, rules)
        .decode(value, run, depth);
      // The value is kept as it is, so it is not enough that it could be converted.
      if (read !== FAILED && typeof read !== typeof value)
        run.expected(depth, wrongType(kind), `a ${kind}`, value);
    }
  }

  private checkElements(
    entries: Entry[],
    types: { element: FieldType; key?: FieldType },
    rules: FieldRules,
    wire: WireField,
    depth: number,
  ): void {
    const { run } = this;
    const converter = this.converters.under(wire.isStrict).converterOf(types.element, wire.label);
    for (const [key, element] of entries) {
      const { failures } = run;
      if (types.key) this.checkValue(key, types.key, {}, wire, depth + 1);
      if (element !== null && element !== undefined)
        this.checkValue(element, types.element, rules, wire, depth + 1);
      else if (!converter.traits.schema) decodeElement(converter, element, run, depth + 1);
      if (run.failures === failures) continue;
      if (rules.message !== undefined) run.rewordSince(failures, rules.message);
      run.under(depth, typeof key === 'number' ? key : String(key));
    }
  }

  private checkInstance(instance: object, plan: Plan, depth: number): void {
    const { run } = this;
    if (this.instances.has(instance) || !run.enter(instance, depth)) return;
    this.instances.add(instance);
    for (const wire of plan.read) {
      // A setter or a `construct` may have hashed or dropped what it was given.
      if (!run.includes(wire.groups) || wire.property === undefined || wire.converter.traits.schema) continue;
      const value = readField(wire.field, instance);
      if (plan.settings.constructed && (wire.isSecret || value === undefined)) continue;
      if (value === null || value === undefined) {
        decodeGiven(wire, value, run, depth);
        continue;
      }
      this.check(wire, value, depth + 1);
      run.within(depth, wire);
    }
  }
}

const READ_AS_THEMSELVES: readonly string[] = ['string', 'number', 'boolean', 'bigint', 'date', 'literals'];

type Entry = readonly [key: unknown, element: unknown];

/** The elements of a collection of this kind, each under its index or key. */
function findEntries(value: unknown, kind: string): Entry[] | undefined {
  if (kind === 'record') return isPlainObject(value) ? Object.entries(value) : undefined;
  if (kindOf(value) !== (kind === 'list' ? 'array' : kind)) return undefined;
  return kind === 'map'
    ? [...(value as Map<unknown, unknown>)]
    : [...[...(value as Iterable<unknown>)].entries()];
}
