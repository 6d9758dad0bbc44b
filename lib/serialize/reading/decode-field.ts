// The steps that a class's loop takes for one field or one instance, shared by the compiled and the closure loops.
import { REQUIRED, wrongType } from '../call/issues.js';
import { FAILED, type Run } from '../call/run.js';
import { refuseNull } from '../plan/converter.js';
import type { WireField } from '../plan/plan.js';
import { findExport, kindsIn } from '../plan/schema-exports.js';
import { needsValue } from './input-keys.js';
import { isNullMissing } from './null-as-missing.js';

/** Stands for an `undefined` that is to be stored: a schema has made it of a value that was given. */
export const CLEARED = Symbol('cleared');

/** A value in the input that has been read before, so that it must not pass a codec or a schema again. */
export class Decoded {
  constructor(
    readonly value: unknown,
    readonly take: (run: Run, depth: number) => unknown,
  ) {}
}

/** The value for a field, or `undefined` to leave it alone. A problem is recorded under the field. */
export function decodeField(wire: WireField, given: unknown, run: Run, depth: number): unknown {
  if (given === null && wire.takesNull && !run.isStructured) return null;
  return decodeGiven(
    wire,
    run.coerce && isBlankForSchema(wire, given, true, run) ? undefined : given,
    run,
    depth,
  );
}

/** As `decodeField`, for a value that is taken as it is. */
export function decodeGiven(wire: WireField, plain: unknown, run: Run, depth: number): unknown {
  if (plain === null && isNullMissing(wire, run)) return decodeGiven(wire, undefined, run, depth);
  const value =
    plain === undefined
      ? decodeMissing(wire, run, depth + 1)
      : plain === null
        ? decodeNull(wire, run, depth + 1)
        : plain instanceof Decoded
          ? plain.take(run, depth + 1)
          : wire.converter.decode(plain, run, depth + 1);
  if (value === FAILED) return run.within(depth, wire);
  return value === undefined && plain !== undefined ? CLEARED : value;
}

export function decodeMissing(wire: WireField, run: Run, depth: number): unknown {
  const value = wire.asksSchema ? run.attempt(() => wire.converter.decode(undefined, run, depth)) : FAILED;
  if (value !== FAILED) return value;
  if (!needsValue(wire, run)) return undefined;
  // A `?` leaves no trace at run time, so the rule of a data class may come as a surprise.
  const isImplied = wire.field.options.required === undefined;
  return run.refuse(
    depth,
    REQUIRED,
    'is required',
    isImplied ? 'to make it optional, declare it with { required: false }' : undefined,
  );
}

export function decodeNull(
  { takesNull, isRequired, converter }: WireField,
  run: Run,
  depth: number,
): unknown {
  if (takesNull) return null;
  if (converter.traits.nulls === 'refused')
    return refuseNull(null, isRequired ? REQUIRED : wrongType(converter.traits.kind), run, depth);
  return converter.traits.nulls === 'checked'
    ? converter.decode(null, run, depth)
    : run.refuse(depth, REQUIRED, 'is required, got null');
}

/** Whether an empty cell counts as missing for a schema: if that gives a default, or if the field is optional and no text. */
export function isBlankForSchema(wire: WireField, plain: unknown, usesDefault: boolean, run: Run): boolean {
  const { schema } = wire.converter.traits;
  if (!schema || !run.isBlank(plain)) return false;
  const missing = run.attempt(() => decodeMissing(wire, run, 0));
  if (usesDefault && missing === FAILED) return false;
  if (usesDefault && missing !== undefined) return true;
  const root = findExport(schema, 'input');
  const kinds = kindsIn(root ? [root] : []);
  if (kinds.size > 0) return !kinds.has('string');
  return run.attempt(() => wire.converter.decode(plain, run, 0)) === FAILED;
}
