/**
 * State that all installed copies of the library hold in common. What is stored under a `v1` key is a
 * contract between releases: its shape may gain members, but never lose or change one.
 */
export function shared<State>(name: string, create: () => State): State {
  const host = globalThis as Record<symbol, State | undefined>;
  return (host[sharedSymbol(name)] ??= create());
}

/** A symbol that is the same in all installed copies. */
export function sharedSymbol(name: string): symbol {
  return Symbol.for(`declared-fields.v1.${name}`);
}

/** Tells caches whether they can answer without looking again. */
export interface Clock {
  /** Advances when something that a cache has read changes. */
  epoch: number;
  /** Whether a class may have declarations that are not yet attached to it. */
  isDefining: boolean;
}

export const clock: Clock = shared('clock', () => ({ epoch: 0, isDefining: false }));

/** The epoch of an answer that must be checked on every use. */
export const UNTRUSTED = -1;
