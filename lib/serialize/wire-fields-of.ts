import type { Class } from '../language/classes.js';
import type { FieldRef } from '../registry/field-ref.js';
import { expectClass } from '../registry/targets.js';
import type { SerializeOptions } from './call/options.js';
import { FAILED, Run } from './call/run.js';
import { convertersFor } from './converters/converter-cache.js';
import type { WireField } from './plan/plan.js';
import { decodeMissing, decodeNull } from './reading/decode-field.js';
import { needsValue } from './reading/input-keys.js';

/** How one field looks in plain data. */
export interface WireFieldDescription {
  /** The field. `describeType(field.type)` tells what it holds. */
  readonly field: FieldRef;
  /** Only for a field of a flattened class: the fields that lead to its object, the outermost first. */
  readonly holders?: readonly FieldRef[];
  /** Its key. */
  readonly wireName: string;
  /** Whether `fromPlain` reads it. */
  readonly isRead: boolean;
  /** Whether `toPlain` writes it. */
  readonly isWritten: boolean;
  /** Whether `fromPlain` refuses input that lacks it. */
  readonly isRequired: boolean;
  /** Whether its value may be `null`. A key that is not required may also be absent. */
  readonly isNullable: boolean;
}

/**
 * How a class looks in plain data under these options: its instance fields that are not transient, in order,
 * with the fields of a flattened class in its place.
 * With `describeType`, this is all that a generator of SQL, GraphQL or forms needs.
 *
 * @example
 * // Given `class Post { @Field(Date) createdAt?: Date }`
 * wireFieldsOf(Post, { naming: 'snake_case' }).map(({ wireName }) => wireName); // => ['created_at']
 */
export function wireFieldsOf(owner: Class, options?: SerializeOptions): readonly WireFieldDescription[] {
  expectClass(owner, 'wireFieldsOf');
  const run = new Run(options);
  const { wires } = convertersFor(options?.naming).loopsOf(owner).plan();
  return Object.freeze(wires.flatMap((wire) => describeKeys(wire, run)));
}

function describeKeys(wire: WireField, run: Run): WireFieldDescription[] {
  const own = describeWireField(wire, run);
  const inner = wire.nested?.wires.flatMap((each) => describeKeys(each, run));
  return (
    inner?.map((each) =>
      Object.freeze({
        ...each,
        holders: Object.freeze([wire.field, ...(each.holders ?? [])]),
        isRead: own.isRead && each.isRead,
        isWritten: own.isWritten && each.isWritten,
        isRequired: own.isRequired && each.isRequired,
      }),
    ) ?? [own]
  );
}

export function describeWireField(wire: WireField, run: Run): WireFieldDescription {
  const takesPart = run.includes(wire.groups);
  const isRead = takesPart && wire.isRead;
  // Only a schema has to be asked.
  const { schema } = wire.converter.traits;
  const fails = (step: typeof decodeNull): boolean => run.attempt(() => step(wire, run, 0)) === FAILED;
  return Object.freeze({
    field: wire.field,
    wireName: wire.wireName,
    isRead,
    isWritten: takesPart && !wire.isSecret,
    isRequired: isRead && (schema ? fails(decodeMissing) : needsValue(wire, run)),
    isNullable: schema ? !fails(decodeNull) : wire.takesNull,
  });
}
