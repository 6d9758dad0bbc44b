// Declarations can come late, so whatever is derived from them is kept in one of these.
import { getOrAdd } from '../language/maps.js';
import { layoutOf, type Layout } from './layout.js';
import { clock, UNTRUSTED } from './shared-state.js';

/** Memoizes something that is derived from a class's fields, for as long as they stay the same. */
export function perLayout<Derived>(derive: (layout: Layout) => Derived): (layout: Layout) => Derived {
  const cache = new WeakMap<Layout, Derived>();
  return (layout) => cache.get(layout) ?? getOrAdd(cache, layout, () => derive(layout));
}

/** A value that was derived from some classes. While no listed class changes, asking it costs one comparison. */
export class Cached<Value> {
  /** When it was last known to be current. */
  private epoch = UNTRUSTED;

  /** `isStillTrue` is for what no layout shows, such as a class's tagged subclasses. */
  constructor(
    readonly value: Value,
    private readonly layouts: readonly Layout[],
    private readonly isStillTrue?: () => boolean,
  ) {}

  isCurrent(): boolean {
    return this.epoch === clock.epoch || this.lookAgain();
  }

  private lookAgain(): boolean {
    const { layouts } = this;
    if (layouts.some((layout) => layoutOf(layout.owner) !== layout) || this.isStillTrue?.() === false)
      return false;
    if (layouts.every(({ epoch }) => epoch === clock.epoch)) this.epoch = clock.epoch;
    return true;
  }
}

/** As `perLayout`, for a caller that has an object's prototype at hand. That spares a lookup. */
export function perPrototype<Derived>(
  derive: (layout: Layout, sample: object) => Derived,
): (prototype: object, object: object) => Derived {
  const cache = new WeakMap<object, Cached<Derived>>();
  return (prototype, object) => {
    let known = cache.get(prototype);
    if (!known?.isCurrent()) {
      const layout = layoutOf(object);
      cache.set(prototype, (known = new Cached(derive(layout, object), [layout])));
    }
    return known.value;
  };
}
