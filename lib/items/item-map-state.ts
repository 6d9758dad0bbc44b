import type { Class } from '../language/classes.js';
import { defineValue, type Properties } from '../language/objects.js';
import { sharedSymbol } from '../registry/shared-state.js';
import type { Moves } from './item-iterator.js';
import type { KeyReader } from './item-key.js';

// Vue's Proxy cannot reach #private fields, and deep comparisons cannot see them. Both do follow an enumerable symbol.
export const ITEMS = /* @__PURE__ */ sharedSymbol('items');

// No symbol, because Jest compares those of an iterable even if they are not enumerable.
export const STATE = 'declared-fields.state';

/** What two equal maps may differ in. */
export interface ItemMapState<T, Key> {
  readonly owner: Class<T>;
  readonly keys: KeyReader<T, Key>;
  readonly moves: Moves<Key>;
}

/** The entries of an `ItemMap`, also of another installed copy's; `undefined` for any other object. */
export function findItems(object: object): Map<unknown, unknown> | undefined {
  return (object as Properties)[ITEMS] as Map<unknown, unknown> | undefined;
}

/** Makes an object an empty `ItemMap`. */
export function startItemMap<T, Key>(
  map: object,
  { owner, keys }: Omit<ItemMapState<T, Key>, 'moves'>,
): void {
  defineValue(map, ITEMS, new Map());
  // A Proxy may wrap the value of a property only if that is configurable.
  const state: ItemMapState<T, Key> = { owner, keys, moves: { count: 0, countAt: new Map() } };
  Object.defineProperty(map, STATE, { value: state, configurable: true });
}
