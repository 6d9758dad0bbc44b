import { ComparedField } from '../../compare/comparison-rules.js';
import { equalsUnder } from '../../compare/equals.js';
import type { Class } from '../../language/classes.js';
import { hasGetter, isObject, isRecord, type Properties } from '../../language/objects.js';
import { heldBy } from '../../reflect/read-field.js';
import { className, show } from '../../registry/field-error.js';
import { layoutOf } from '../../registry/layout.js';
import { REFERENCE } from '../call/issues.js';
import { FAILED, type Failed, type Run } from '../call/run.js';
import type { ClassLoops, Converters } from '../plan/class-loops.js';
import { isPrimitive } from '../plan/converter.js';
import { getterFailed, planOf, type Plan, type WireField } from '../plan/plan.js';
import { surveyOfClass } from '../plan/survey.js';
import { readFlattened } from '../reading/class-reader.js';
import { Decoded, decodeField, decodeGiven, isBlankForSchema } from '../reading/decode-field.js';
import { findGivenId, findOwnId } from '../reading/ids.js';
import { hasKeyOf, openRecord } from '../reading/input-keys.js';
import { hasToJson } from '../writing/to-json.js';
import { findInstanceMerge, findMerge, findVariantMerge, isLookalike } from './find-merge.js';
import { canTakeWrites, MergeDraft, type MergeMode, type MergeTarget } from './merge-draft.js';

/** Checks the data of a patch, and drafts the changes that it makes to existing instances. */
export class Merger {
  constructor(
    private readonly converters: Converters,
    private readonly run: Run,
  ) {}

  draft(
    target: MergeTarget,
    loops: ClassLoops,
    plain: unknown,
    depth: number,
    through?: Class,
  ): MergeDraft | Failed {
    const { run } = this;
    if (surveyOfClass(loops).hasReferences) run.startDrafting();
    const failures = run.failures;
    const plan = loops.plan();
    const outer = through && through !== loops.owner ? this.converters.loopsOf(through).plan() : plan;
    const opened = openRecord(outer, plain, run, depth);
    if (opened === FAILED) return FAILED;
    const source = outer === plan ? opened : narrowed(opened, outer, plan, run);
    const draft = this.draftFields(target, plan, source, plain as Properties, depth);
    return run.failures === failures ? draft : FAILED;
  }

  private draftFields(
    target: MergeTarget,
    plan: Plan,
    source: Properties,
    plain: Properties,
    depth: number,
  ): MergeDraft | Failed {
    const { run } = this;
    const wires = plan.read;
    const values = new Array<unknown>(wires.length);
    let hasFailed = false;
    for (let index = 0; index < wires.length; index++) {
      const wire = wires[index] as WireField;
      let value = source[wire.wireName];
      if (!run.includes(wire.groups)) {
        value = undefined;
      } else if (wire.nested) {
        value = hasKeyOf(wire.nested, source, run)
          ? this.patchFlattened(wire, wire.nested, target, source, plain, depth)
          : undefined;
      } else if (value !== undefined && !isPrimitive(wire.readAsIs, value)) {
        value = this.patchField(wire, target, value, depth);
      }
      hasFailed ||= value === FAILED;
      values[index] = value;
    }
    return hasFailed || run.isStopped ? FAILED : new MergeDraft(plan, values, plain, depth, target);
  }

  private patchField(wire: WireField, holder: MergeTarget, given: unknown, depth: number): unknown {
    const { run } = this;
    // A patch gives no default.
    if (wire.converter.traits.schema)
      return isBlankForSchema(wire, given, false, run) ? undefined : decodeGiven(wire, given, run, depth);
    const { classes, isCollection } = wire.converter.traits;
    if (isCollection && this.isUnchanged(wire, holder, given, depth)) return undefined;
    const object = given !== null && classes[0] && !isCollection ? this.read(wire, holder, depth) : undefined;
    if (object === FAILED) return FAILED;
    if (!object) return decodeField(wire, given, run, depth);
    const declared = wire.converter.shortcut as ClassLoops | undefined;
    const source = given instanceof Decoded ? (given.value as object) : undefined;
    const merge = source
      ? findInstanceMerge(wire, object, source, this.converters)
      : declared
        ? findMerge(wire, declared, object, given, run)
        : findVariantMerge(wire, this.converters.under(wire.isStrict), object, given, run);
    const mode = merge && this.findMode(object, merge.loops.plan(), merge.plain, wire, holder);
    if (!mode) {
      const plan = (merge?.loops ?? declared)?.plan();
      const isRefused = plan && this.losesIdentity(object, plan, merge?.plain ?? source ?? given, depth + 1);
      return isRefused ? run.within(depth, wire) : decodeField(wire, given, run, depth);
    }
    const draft = this.draft({ object, mode, source }, merge.loops, merge.plain, depth + 1, merge.through);
    return draft === FAILED ? run.within(depth, wire) : draft;
  }

  /** A collection that an instance brings as it is stays, with the fields that are not read. */
  private isUnchanged(wire: WireField, holder: MergeTarget, given: unknown, depth: number): boolean {
    if (!(given instanceof Decoded) || wire.converter.traits.isReference) return false;
    const held = this.read(wire, holder, depth);
    return held !== FAILED && equalsUnder(new ComparedField(wire.field).rule, held, given.value);
  }

  private patchFlattened(
    wire: WireField,
    nested: Plan,
    holder: MergeTarget,
    source: Properties,
    plain: Properties,
    depth: number,
  ): unknown {
    const { run } = this;
    const object = this.read(wire, holder, depth);
    if (object === FAILED) return FAILED;
    const isInstance = object instanceof nested.owner;
    const layout = isInstance ? layoutOf(object) : nested.layout;
    const plan =
      layout === nested.layout ? nested : planOf(layout.owner, layout, this.converters, nested.nesting);
    const mode =
      object && (isInstance || isLookalike(object))
        ? this.findMode(object, plan, plain, wire, holder)
        : undefined;
    if (!object || !mode) return readFlattened(wire, nested, source, plain, run, depth);
    const draft = this.draftFields({ object, mode }, plan, source, plain, depth + 1);
    return draft === FAILED ? run.within(depth, wire) : draft;
  }

  /** Whether the new object would take an identified one's place without an id of its own. That is recorded as a problem. */
  private losesIdentity(object: object, plan: Plan, plain: unknown, depth: number): boolean {
    const { run } = this;
    const { id } = plan;
    if (!id?.field.isWritable || !isRecord(plain) || plan.settings.codec) return false;
    const name = className(plan.owner);
    if (findGivenId(plan, plain, run) === undefined) {
      if (layoutOf(object).instanceFields.length > 0 || !hasToJson(object)) return false;
      run.failWith(depth, {
        kind: REFERENCE,
        text: 'cannot be changed here without its id',
        message: `holds ${show(object)} and no ${name}, so nothing can be merged into it; patch the ${name} itself`,
      });
      return true;
    }
    if ((id.isRead && run.includes(id.groups)) || findOwnId(plan, object, run) === undefined) return false;
    run.failWith(depth + 1, {
      kind: REFERENCE,
      text: 'cannot be changed',
      message: `names another ${name}, but is never read; to point the field at another object, declare it with byId`,
    });
    run.within(depth, id);
    return true;
  }

  /** The object that a field holds now. */
  private read(wire: WireField, holder: MergeTarget, depth: number): object | Failed | undefined {
    try {
      const value = heldBy(holder.object, wire.field);
      return isObject(value) ? value : undefined;
    } catch (error) {
      return getterFailed(wire, error, this.run, depth);
    }
  }

  /** How to merge into an object, or `undefined` if the field is to get a new one. */
  private findMode(
    object: object,
    plan: Plan,
    plain: unknown,
    { field }: WireField,
    holder: MergeTarget,
  ): MergeMode | undefined {
    const id = findOwnId(plan, object, this.run);
    const givenId = id !== undefined && isRecord(plain) ? findGivenId(plan, plain, this.run) : undefined;
    // Another id means another object. The one at hand may be shared, and must not turn into it.
    if (givenId !== undefined && givenId !== id) return undefined;
    // What a copy holds is still the original's too.
    if (holder.mode === 'copied' || plan.settings.constructed || !canTakeWrites(object, plan))
      return 'copied';
    if (field.isPrivate || !hasGetter(holder.object, field.key)) return 'inPlace';
    // An object with setters of its own is watched, as by MobX, and its watchers would not follow to a copy.
    const isWatched = plan.read.some(
      (wire) => Object.getOwnPropertyDescriptor(object, wire.field.key)?.set !== undefined,
    );
    return id === undefined && !isWatched ? 'copied' : 'reassigned';
  }
}

/** A record that was opened for a class, as one for its subclass, which may spell the same fields otherwise. */
function narrowed(source: Properties, declared: Plan, subclass: Plan, run: Run): Properties {
  const values = Object.create(null) as Properties;
  for (const { field, wireName, nested, groups } of declared.read) {
    const own = subclass.read.find((wire) => wire.field.key === field.key);
    if (!own || !run.includes(groups)) continue;
    if (nested && own.nested) Object.assign(values, narrowed(source, nested, own.nested, run));
    else values[own.wireName] = source[wireName];
  }
  return values;
}
