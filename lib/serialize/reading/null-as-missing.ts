import type { Settings } from '../../registry/class-settings.js';
import { FAILED, type Run } from '../call/run.js';
import type { WireField } from '../plan/plan.js';

/** Whether `nullAsMissing` holds for a class, or for a field of it. The class's setting wins over the call's. */
export function hasNullAsMissing({ nullAsMissing }: Pick<Settings, 'nullAsMissing'>, run: Run): boolean {
  return (nullAsMissing ?? run.nullAsMissing) && !run.isPatch;
}

/** Whether a `null` for this field is read as a missing key. */
export function isNullMissing(wire: WireField, run: Run): boolean {
  if (!hasNullAsMissing(wire, run) || wire.isPartial || wire.takesNull) return false;
  const { converter } = wire;
  return converter.traits.nulls !== 'checked' || run.attempt(() => converter.decode(null, run, 0)) === FAILED;
}
