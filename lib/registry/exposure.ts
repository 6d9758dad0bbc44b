// A field that only annotations with `exposes: false` declare is closed by ordinary options, which every release
// obeys. What it would have without them is kept beside, for when a `@Field` opens it.
import type { FieldOptions } from './field-options.js';
import { shared } from './shared-state.js';

const openOptions = shared('open-options', () => new WeakMap<FieldOptions, FieldOptions>());

export function closedForm(options: FieldOptions): FieldOptions {
  const closed = Object.freeze({ ...options, encode: false, decode: false });
  openOptions.set(closed, options);
  return closed;
}

export function isClosedForm(options: FieldOptions): boolean {
  return openOptions.has(options);
}

/** Undoes `closedForm`. Any other options are given back. */
export function openForm(options: FieldOptions): FieldOptions {
  return openOptions.get(options) ?? options;
}

/** Whether a field stays out of plain data only because nothing exposes it. Its `groups` are left to the caller. */
export function isUnexposed({ options }: { readonly options: FieldOptions }): boolean {
  const open = openOptions.get(options);
  return open !== undefined && open.encode !== false && open.transient !== true;
}
