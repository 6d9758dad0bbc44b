/** The items that `ItemMap.update` has given another key, which puts them at the end of the order. */
export interface Moves<Key> {
  count: number;
  /** For each key that an item has moved to, the count after that move. */
  readonly countAt: Map<Key, number>;
}

/** What the built-in iterators inherit: `Symbol.iterator`, and the helpers where the runtime has them. */
const ITERATOR_PROTOTYPE = /* @__PURE__ */ (() =>
  Object.getPrototypeOf(Object.getPrototypeOf([].keys())) as object)();

/**
 * A `Map`'s live iterator that does not give an item again when it meets it under a new key.
 * It is no generator, because leaving a loop would close that.
 */
export function iterateOnce<Key, T, Value>(
  items: ReadonlyMap<Key, T>,
  moves: Moves<Key>,
  pick: (entry: [Key, T]) => Value,
): IterableIterator<Value> {
  const entries = items.entries();
  const countAtStart = moves.count;
  // Filling a set is slow, and most loops move nothing.
  const lately: T[] = [];
  const visited = new Set<T>();

  function isRepeat([key, item]: [Key, T]): boolean {
    if (moves.count === countAtStart || (moves.countAt.get(key) ?? 0) <= countAtStart) return false;
    for (const each of lately.splice(0)) visited.add(each);
    return visited.has(item);
  }

  const iterator = Object.create(ITERATOR_PROTOTYPE) as IterableIterator<Value>;
  iterator.next = () => {
    let step = entries.next();
    while (step.done !== true && isRepeat(step.value)) step = entries.next();
    if (step.done === true) return step;
    lately.push(step.value[1]);
    return { value: pick(step.value), done: false };
  };
  return iterator;
}
