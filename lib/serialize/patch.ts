import { writeAll, type Write } from '../reflect/write-all.js';
import { expectInstance, isObject, prototypeOf } from '../registry/classes.js';
import { FieldError } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { className, show } from '../registry/messages.js';
import type { Classes } from './classes/class-loops.js';
import { assignmentFailed, decodeField } from './classes/field-steps.js';
import { openRecord } from './classes/input-keys.js';
import type { WireField } from './classes/plan.js';
import { convertersFor } from './converter-cache.js';
import type { Merge } from './converters/converter.js';
import { decodeError } from './errors.js';
import type { SerializeOptions } from './options.js';
import { FAILED, Run } from './run.js';

/** What a patch will write, once all of it has been checked. */
class Staging {
  readonly writes: Write[] = [];

  constructor(
    private readonly converters: Classes,
    private readonly run: Run,
    private readonly subject: string,
  ) {}

  /** `way` is the fields that lead from the patched object to `target`. */
  stage(target: object, { prototype, plain }: Merge, way: readonly WireField[]): void {
    const { run } = this;
    const depth = way.length;
    const loops = this.converters.loopsOf(layoutOf(Object.create(prototype)).owner);
    loops.checkDecodable();
    const source = openRecord(loops.plan(), plain, run, depth);
    if (source === FAILED) return;

    for (const wire of loops.plan().read) {
      const given = source[wire.wireName];
      if (given === undefined || !run.includes(wire.groups)) continue;
      const current = given !== null && wire.converter.findMerge ? wire.field.get(target) : undefined;
      const merge = isObject(current) ? wire.converter.findMerge?.(current, given, run) : undefined;
      if (merge) {
        this.stage(current as object, merge, [...way, wire]);
        run.within(depth, wire);
      } else {
        this.writes.push({
          target,
          value: decodeField(wire, given, run, depth),
          field: wire.field,
          explain: (error) => this.explain(error, wire, target, way),
        });
      }
    }
  }

  /** Turns a setter's exception into an issue. */
  private explain(error: unknown, wire: WireField, target: object, way: readonly WireField[]): Error {
    assignmentFailed(wire, target, error, this.run, way.length);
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
  const loops = converters.findLoops(object);
  if (!loops) {
    throw new FieldError(
      'BAD_TARGET',
      `patch takes an instance with declared fields, got ${show(object)}. Add @Field.`,
    );
  }
  const subject = className(loops.owner);
  const staging = new Staging(converters, run, subject);
  try {
    staging.stage(object, { prototype: prototypeOf(object), plain }, []);
  } catch (error) {
    run.crashed(error);
  }
  if (run.failures > 0) throw decodeError(run, subject);
  writeAll(staging.writes);
  return object;
}
