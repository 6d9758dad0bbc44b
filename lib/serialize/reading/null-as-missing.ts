import type { Settings } from '../../registry/class-settings.js';
import { FAILED, type Run } from '../call/run.js';
import type { WireField } from '../plan/plan.js';
import { findExport, kindsIn, type SchemaPart } from '../plan/schema-exports.js';

/** Whether `nullAsMissing` holds for a class, or for a field of it. The class's setting wins over the call's. */
export function hasNullAsMissing({ nullAsMissing }: Pick<Settings, 'nullAsMissing'>, run: Run): boolean {
  return (run.isStructured || (nullAsMissing ?? run.options.nullAsMissing) === true) && !run.isPatch;
}

/** Whether a `null` for this field is read as a missing key. */
export function isNullMissing(wire: WireField, run: Run): boolean {
  if (!hasNullAsMissing(wire, run) || wire.isPartial) return false;
  const { converter } = wire;
  const { nulls, schema } = converter.traits;
  // A model has no other way to leave a key out, so only a null that is declared is meant as one.
  if (!schema) return !wire.takesNull || (run.isStructured && nulls === 'kept' && !wire.isRequired);
  if (wire.takesNull) return false;
  // A schema that coerces would make 0 or 1970 of it, so it is not enough that it takes it.
  const exported = findExport(schema, 'input');
  if (exported && kindsIn([exported]).size > 0) return !partNamesNull(exported);
  const read = (plain: unknown): unknown => run.attempt(() => converter.decode(plain, run, 0));
  const made = read(null);
  const isCoerced = made instanceof Date || typeof made === 'bigint';
  return made === FAILED || isCoerced || (made !== null && (!wire.isRequired || read(undefined) !== FAILED));
}

/** Whether a JSON Schema lists `null` among its types or its values. */
export function partNamesNull(part: SchemaPart): boolean {
  return part
    .withRelatives()
    .some(
      ({ keywords }) =>
        [keywords.type].flat().includes('null') || [keywords.enum, keywords.const].flat().includes(null),
    );
}
