// All that the adapters may use of the serializer beside its public entry.
import type { Class } from '../language/classes.js';
import { getOrAdd } from '../language/maps.js';
import type { Properties } from '../language/objects.js';
import type { Naming } from '../registry/class-settings.js';
import { className } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { decodeError, issuesOf, unlessFailed } from './call/errors.js';
import type { DecodeIssue } from './call/issues.js';
import type { SerializeOptions } from './call/options.js';
import { FAILED, Run } from './call/run.js';
import { ConverterCache, convertersFor } from './converters/converter-cache.js';
import { decode } from './from-plain.js';
import { mergeInto } from './patch.js';
import type { FieldOptionsHook } from './plan/converter.js';
import type { Plan } from './plan/plan.js';
import { surveyOf, surveyOfClass } from './plan/survey.js';
import { decodeField } from './reading/decode-field.js';
import { finishDraft } from './reading/finish-draft.js';
import { findGiven } from './reading/input-keys.js';
import { InstanceDraft } from './reading/instance-draft.js';
import { encode, encodeAs } from './to-plain.js';
import { ResultWriter, type ResultRules } from './writing/write-within.js';

export { issueOf } from './call/issues.js';
export { SERIALIZE_RULES, withSerializeRules } from './call/options.js';
export { MOST_DIGITS_IN_DATA_CLASS } from './converters/scalars.js';
export type { ClassContext } from './data-class.js';
export type { FieldOptionsHook } from './plan/converter.js';
export type { Plan, WireField } from './plan/plan.js';
export { loosen } from './text/naming.js';
export { schemaSources } from './to-plain.js';
export { codecClash, transformable } from './transformable.js';
export { noteOrigin, originOf } from './writing/origin-of.js';
export { mayHoldInstances } from './writing/write-within.js';

/** How a class is read and written under these options. */
export function planUnder(owner: Class, { naming }: SerializeOptions): Plan {
  return convertersFor(naming).loopsOf(owner).plan();
}

/** The serializer, with an adapter's say in each field. */
export class HookedSerializer {
  private readonly caches = new Map<Naming | undefined, ConverterCache>();

  constructor(private readonly hook: FieldOptionsHook) {}

  /** Puts each field that reading the type can meet to the hook. */
  checkDecodable(type: unknown, label: string, { naming }: SerializeOptions): void {
    const converters = this.convertersFor(naming);
    if (converters.findCheckedReader(type)) return;
    surveyOf(converters.converterAtTop(type, label).traits, label, converters);
  }

  /** The plan of an instance's class, if that declares anything. */
  findPlan(instance: object): Plan | undefined {
    return this.convertersFor(undefined).findLoops(instance)?.plan();
  }

  /** As `fromPlain`, into an instance that someone else has made. */
  fill(instance: object, plain: object, options: SerializeOptions): void {
    const loops = this.convertersFor(undefined).loopsOf(layoutOf(instance).owner);
    surveyOfClass(loops);
    const run = new Run(options);
    run.startDrafting();
    try {
      const draft = loops.reader()(plain, run, 0);
      if (draft instanceof InstanceDraft) finishDraft(Object.assign(draft, { instance }), run);
    } catch (error) {
      run.crashed(error);
    }
    if (run.failures > 0) throw decodeError(run, className(loops.owner));
  }

  /** As `patch`, for an object that is often a blank one. So a required field must have a value from one side or the other. */
  merge(instance: object, plain: Properties, options: SerializeOptions): void {
    const run = new Run(options);
    const plan = this.findPlan(instance) as Plan;
    for (const wire of plan.read) {
      if (!wire.isRequired || wire.nested || !run.includes(wire.groups)) continue;
      if (findGiven(plan, wire, plain, run) === undefined && wire.field.get(instance) === undefined)
        decodeField(wire, undefined, run, 0);
    }
    mergeInto(instance, plain, run, this.convertersFor(undefined));
  }

  /** Writes a value as a field of this class's type would. */
  writeHeld(value: object, owner: Class, options: SerializeOptions): unknown {
    const run = new Run(options);
    return unlessFailed(
      encode(this.convertersFor(undefined).converterFor(owner, className(owner)), value, run),
      run,
    );
  }

  writeAs(value: unknown, type: unknown, options: SerializeOptions): unknown {
    const run = new Run(options);
    return unlessFailed(encodeAs(type, value, run, this.convertersFor(options.naming)), run);
  }

  /** Writes the instances in a result, and leaves the rest to `JSON.stringify`. */
  writeWithin(result: object, options: SerializeOptions, rules: ResultRules): unknown {
    return new ResultWriter(rules, this.convertersFor(options.naming), new Run(options)).write(result);
  }

  private convertersFor(naming: Naming | undefined): ConverterCache {
    return getOrAdd(this.caches, naming, () => new ConverterCache(naming, this.hook));
  }
}

/** What came of reading an input. */
export type Reading =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly DecodeIssue[] };

/** As the `validate` of `schemaOf`, without the cost of making a schema. */
export function tryReading(type: unknown, plain: unknown, options: SerializeOptions): Reading {
  const run = new Run(options);
  const value = decode(type, plain, run);
  return value === FAILED ? { issues: issuesOf(run) } : { value };
}
