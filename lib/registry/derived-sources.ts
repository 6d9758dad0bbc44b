import type { Class } from '../language/classes.js';
import { layoutOf, type Layout } from './layout.js';
import { shared } from './shared-state.js';

/** Keyed by a derived class's prototype. */
const store = /* @__PURE__ */ shared('derived-sources', () => new WeakMap<object, readonly Class[]>());

/** Notes the classes from which a derived class has its fields. */
export function noteSources(derived: Class, sources: readonly Class[]): void {
  store.set(derived.prototype as object, sources);
}

/** None for a class that is not derived. */
export function sourcesOf(derived: Class): readonly Class[] {
  return store.get(derived.prototype as object) ?? [];
}

/** Whether a class has fields of `source` because it is that class, extends it, or was derived from one that has. */
export function stemsFrom(layout: Layout | undefined, source: Class): boolean {
  if (!layout) return false;

  return (
    layout.owner.prototype === source.prototype ||
    [layout.parent, ...sourcesOf(layout.owner).map(layoutOf)].some((each) => stemsFrom(each, source))
  );
}
