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
 * The drafts in groups, each behind those that it holds or refers to. A group of several is a cycle, inner drafts first.
 * This is Tarjan's search for strongly connected components, on a stack of its own so that no chain is too long.
 */
export function buildOrder(root: Draft): Draft[][] {
  const groups: Draft[][] = [];
  let count = 0;
  const way: Visit[] = [];
  /** Those that the walk has left, in that order, and that have no group yet. */
  const unsettled: Visit[] = [];
  const enter = (draft: Draft): void => {
    const visit = { draft, number: count, lowest: count++, nextPart: 0, isSettled: false };
    draft.visit = visit;
    way.push(visit);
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
    unsettled.push(visit);
    if (visit.lowest < visit.number) continue;
    let first = unsettled.length - 1;
    while ((unsettled[first - 1]?.number ?? -1) > visit.number) first--;
    const group = unsettled.splice(first);
    for (const each of group) each.isSettled = true;
    groups.push(group.map(({ draft }) => draft));
  }
  return groups;
}
