import type { Enum } from '../items/enum.js';
import type { Class } from '../registry/classes.js';
import { convertersFor } from './converter-cache.js';
import { encodeError } from './errors.js';
import type { SerializeOptions } from './options.js';
import { FAILED, Run } from './run.js';

/** Writes an array or a `Set` as an array of plain data. */
export function toPlain(
  value: readonly unknown[] | ReadonlySet<unknown>,
  options?: SerializeOptions,
): unknown[];
/** Writes a value that has a primitive as its plain form. */
export function toPlain(value: Date | Enum | bigint, options?: SerializeOptions): string | number;
/**
 * Writes an object as data that survives `JSON.stringify`. Of an instance, at any depth, only the declared fields
 * go out. Throws `ENCODE` for what JSON cannot hold.
 */
export function toPlain(value: object, options?: SerializeOptions): Record<string, unknown>;
/** Writes any value as plain data. */
export function toPlain(value: unknown, options?: SerializeOptions): unknown;
export function toPlain(value: unknown, options?: SerializeOptions): unknown {
  return encodeAs(undefined, value, options);
}

/** Writes a value as if a field of this class held it, or by its run-time class alone. */
export function encodeAs(
  owner: Class | undefined,
  value: unknown,
  options: SerializeOptions | undefined,
): unknown {
  const run = new Run(options);
  if (value === undefined || value === null) return value;
  const converters = convertersFor(options?.naming);
  let plain: unknown;
  try {
    plain = owner
      ? converters.converterOf(owner, '').encode(value, run, 0)
      : converters.encodeAny(value, run, 0);
  } catch (error) {
    plain = run.crashed(error);
  }
  if (plain === FAILED) throw encodeError(run);
  return plain;
}
