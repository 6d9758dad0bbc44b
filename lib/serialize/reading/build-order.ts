import { Draft } from './draft.js';

/** How far the walk has come with one draft. */
interface Visit {
  readonly draft: Draft;
  readonly number: number;
  /** The lowest number among the drafts that it is known to share a cycle with. */
  lowest: number;
  nextPart: number;
  isSettled: boolean;
}

/**
 * The drafts, each behind those that it holds or refers to as far as cycles allow, and those that lie on a cycle.
 * This is Tarjan's search for strongly connected components, on a stack of its own so that no chain is too long.
 */
export function buildOrder(root: Draft): { order: Draft[]; onCycles: Draft[] } {
  const order: Draft[] = [];
  const onCycles: Draft[] = [];
  let count = 0;
  const way: Visit[] = [];
  const unsettled: Visit[] = [];
  const enter = (draft: Draft): void => {
    const visit = { draft, number: count, lowest: count++, nextPart: 0, isSettled: false };
    draft.visit = visit;
    way.push(visit);
    unsettled.push(visit);
  };

  enter(root);
  for (let visit = way.at(-1); visit; visit = way.at(-1)) {
    const { parts } = visit.draft;
    if (visit.nextPart < parts.length) {
      const part = parts[visit.nextPart];
      const known = part instanceof Draft ? (part.visit as Visit | undefined) : undefined;
      // A new part is looked at again when the walk comes back from it.
      if (part instanceof Draft && !known) enter(part);
      else visit.nextPart++;
      if (known && !known.isSettled) visit.lowest = Math.min(visit.lowest, known.lowest);
      continue;
    }
    way.pop();
    order.push(visit.draft);
    if (visit.lowest < visit.number) continue;
    const component = unsettled.splice(unsettled.lastIndexOf(visit));
    for (const each of component) {
      each.isSettled = true;
      if (component.length > 1) onCycles.push(each.draft);
    }
  }
  return { order, onCycles };
}
