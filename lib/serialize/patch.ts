import { writeAll, type Write } from '../reflect/write-all.js';
import { expectInstance, isObject, prototypeOf } from '../registry/classes.js';
import { FieldError } from '../registry/field-error.js';
import { className, show } from '../registry/messages.js';
import type { Merge } from './converters/converter.js';
import { convertersFor, type Converters } from './converter-cache.js';
import { decodeError } from './errors.js';
import { assignmentFailed, decodeField } from './classes/field-steps.js';
import { openRecord } from './classes/input-keys.js';
import type { SerializeOptions } from './options.js';
import type { Slot } from './classes/plan.js';
import { FAILED, Run } from './run.js';

/** What a patch will write, once all of it has been checked. */
class Staging {
  readonly writes: Write[] = [];

  constructor(
    private readonly converters: Converters,
    private readonly run: Run,
    private readonly subject: string,
  ) {}

  /** `way` is the fields that lead from the patched object to `target`. */
  stage(target: object, { prototype, plain }: Merge, way: readonly Slot[]): void {
    const { run } = this;
    const depth = way.length;
    const model = this.converters.modelOf(prototype);
    model.checkFields();
    const source = openRecord(model.plan, plain, run, depth);
    if (source === FAILED) return;

    for (const slot of model.plan.read) {
      const given = source[slot.wireName];
      if (given === undefined || !run.includes(slot.groups)) continue;
      const current = given !== null && slot.converter.findMerge ? slot.field.get(target) : undefined;
      const merge = isObject(current) ? slot.converter.findMerge?.(current, given, run) : undefined;
      if (merge) {
        this.stage(current as object, merge, [...way, slot]);
        run.within(depth, slot);
      } else {
        this.writes.push({
          target,
          value: decodeField(slot, given, run, depth),
          field: slot.field,
          explain: (error) => this.explain(error, slot, target, way),
        });
      }
    }
  }

  /** Turns a setter's exception into an issue. */
  private explain(error: unknown, slot: Slot, target: object, way: readonly Slot[]): Error {
    assignmentFailed(slot, target, error, this.run, way.length);
    for (const [depth, outer] of [...way.entries()].reverse()) this.run.within(depth, outer);
    return decodeError(this.run, this.subject);
  }
}

/**
 * Changes only the fields whose keys are given, and returns the object. It merges into nested instances and
 * replaces collections. If any value is bad it throws a `DecodeError` and changes nothing.
 */
export function patch<T extends object>(object: T, plain: unknown, options?: SerializeOptions): T {
  expectInstance(object, 'patch');
  const run = new Run(options);
  const converters = convertersFor(options?.naming);
  const model = converters.findDeclared(object);
  if (!model) {
    throw new FieldError(
      'BAD_TARGET',
      `patch takes an instance with declared fields, got ${show(object)}. Add @Field.`,
    );
  }
  const subject = className(model.owner);
  const staging = new Staging(converters, run, subject);
  try {
    staging.stage(object, { prototype: prototypeOf(object), plain }, []);
  } catch (error) {
    run.overflowed(error);
  }
  if (run.failures > 0) throw decodeError(run, subject);
  writeAll(staging.writes);
  return object;
}
