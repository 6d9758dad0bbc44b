import { isObject, type Properties } from './objects.js';

/** Whether this is a promise. Nobody will wait for one, so its failure must not end the process. */
export function dropIfPromise(value: unknown): boolean {
  if (!isObject(value) || (value as Properties)[Symbol.toStringTag] !== 'Promise') return false;
  (value as Promise<unknown>).catch(() => undefined);
  return true;
}
