import { findHolder, isObject, isPlainObject, type Properties } from '../../language/objects.js';
import { settingsOf } from '../../registry/class-settings.js';
import { layoutOf } from '../../registry/layout.js';
import { kindOf } from '../../types/value-kind.js';
import { FAILED, type Run } from '../call/run.js';
import { callUser } from '../call/users-code.js';
import type { Convert } from '../plan/converter.js';

/** The objects whose `toJSON` is running. One that calls `toPlain(this)` must not be asked again. */
const insideToJson = new Set<object>();

/** What `toPlain` gave while another object's `toJSON` was running, as when an ORM's collection asks each entity. */
const outputs = new WeakMap<object, { readonly instance: object | undefined; readonly copy: Properties }>();

/** Notes a result of `toPlain`. It can be written afresh from its instance if no options went into it. */
export function noteOutput(plain: unknown, value: unknown, hasOptions: boolean): void {
  if (insideToJson.size === 0 || !isPlainObject(plain) || !isObject(value) || insideToJson.has(value)) return;
  outputs.set(plain, { instance: hasOptions ? undefined : value, copy: { ...plain } });
}

/** The instance that a value was written from, unless it was changed since; or else the value. */
export function originOf<Value>(value: Value): Value | object {
  const output = isObject(value) ? outputs.get(value) : undefined;
  if (!output?.instance) return value;
  const [now, keys] = [value as Properties, Object.keys(output.copy)];
  return Object.keys(now).length === keys.length && keys.every((key) => now[key] === output.copy[key])
    ? output.instance
    : value;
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
