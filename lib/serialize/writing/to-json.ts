import { findHolder, isObject, isPlainObject, type Properties } from '../../language/objects.js';
import { settingsOf } from '../../registry/class-settings.js';
import { layoutOf } from '../../registry/layout.js';
import { kindOf } from '../../types/value-kind.js';
import { FAILED, type Run } from '../call/run.js';
import { callUser } from '../call/users-code.js';
import type { Convert } from '../plan/converter.js';
import { noteOrigin } from './origin-of.js';

/** The objects whose `toJSON` is running. One that calls `toPlain(this)` must not be asked again. */
const insideToJson = new Set<object>();

/**
 * Notes what `toPlain` gave while another object's `toJSON` was running, as when an ORM's collection asks each entity.
 * It can be written afresh from its instance if no options went into it, and it was not changed since.
 */
export function noteOutput(plain: unknown, value: object): void {
  if (insideToJson.size === 0 || !isPlainObject(plain) || insideToJson.has(value)) return;
  const entries = Object.entries(plain);
  noteOrigin(plain, () =>
    Object.keys(plain).length === entries.length && entries.every(([key, each]) => plain[key] === each)
      ? value
      : plain,
  );
}

/** Whether an object that declares no fields speaks for itself. A built-in does not, but its subclass may. */
export function hasToJson(value: object): boolean {
  if (typeof (value as Properties).toJSON !== 'function' || insideToJson.has(value)) return false;
  const kind = kindOf(value);
  if (kind === 'plain') return true;
  if (kind === 'instance') return (value as Properties).toJSON !== settingsOf(layoutOf(value)).toJSON;
  const holder = findHolder(value, 'toJSON');
  return kind !== 'enum' && !(holder && isPlainObject(holder));
}

/** Writes what `toJSON` gives in the value's place. */
export function encodeByToJson(value: object, encode: Convert, run: Run, depth: number): unknown {
  if (!run.enter(value, depth)) return FAILED;
  let plain: unknown;
  insideToJson.add(value);
  try {
    plain = callUser('its toJSON', (self) => self.toJSON(), value as { toJSON(): unknown }, run, depth);
  } finally {
    insideToJson.delete(value);
  }
  // One toJSON that leads to another counts as a level, so that a ring of them ends.
  const level = isObject(plain) && 'toJSON' in plain ? depth + 1 : depth;
  run.insideJson++;
  const written = encodeResult(plain, 'its toJSON', encode, run, level);
  run.insideJson--;
  return written;
}

/** Writes what the user's code gave in a value's place. */
export function encodeResult(plain: unknown, who: string, encode: Convert, run: Run, depth: number): unknown {
  if (plain === undefined) return run.fail(depth, `got undefined from ${who}; return a value, or null`);
  return plain === null || plain === FAILED ? plain : encode(plain, run, depth);
}
