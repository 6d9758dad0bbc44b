import { groupBy } from '../language/maps.js';
import { findElementId, findPathKey } from '../paths/elements.js';
import type { CollectionKind } from '../paths/path-places.js';
import { elementToken } from '../paths/path-text.js';

/** How the elements of two collections correspond. */
export interface Matching {
  /** By the brackets that lead to both; one that was added or removed has `undefined` beside it. */
  readonly named: readonly (readonly [brackets: string, before: unknown, after: unknown])[];
  /** Whether they differ in a way that no element's path can show. */
  readonly differsAsWhole: boolean;
  /** The members of two sets that no path leads to. */
  readonly unnamed?: readonly [Set<unknown>, Set<unknown>];
}

type Named = ReadonlyMap<string, unknown>;

/** `undefined` for maps with a key that no path can name. */
export function matchElements(kind: CollectionKind, a: object, b: object): Matching | undefined {
  switch (kind) {
    case 'array':
      return matchArrays([...(a as unknown[])], [...(b as unknown[])]);
    case 'set':
      return matchSets([...(a as Set<unknown>)], [...(b as Set<unknown>)]);
    case 'map':
      return matchEntries([...(a as Map<unknown, unknown>)], [...(b as Map<unknown, unknown>)]);
    case 'plain':
      return matchEntries(Object.entries(a), Object.entries(b));
  }
}

function matchArrays(a: unknown[], b: unknown[]): Matching {
  const ids = idBracketsOf(a, b);
  const byName = (list: unknown[]): Named =>
    new Map(list.map((element, index) => [ids.get(element) ?? `[${index}]`, element]));
  const [before, after] = [byName(a), byName(b)];
  const kept = (mine: Named, theirs: Named): string =>
    [...mine.keys()].filter((name) => theirs.has(name)).join();
  // An index cannot name an element without an id where the other array has one with an id.
  const clashes = a.flatMap((element, index) =>
    index < b.length && ids.has(element) !== ids.has(b[index]) ? [`[${index}]`] : [],
  );
  const isRearranged = clashes.length > 0 || kept(before, after) !== kept(after, before);
  const { named, differsAsWhole } = join(before, after, new Set(clashes));
  return { named, differsAsWhole: differsAsWhole || isRearranged };
}

function matchSets(a: unknown[], b: unknown[]): Matching {
  const ids = idBracketsOf(a, b);
  const byId = (members: unknown[]): Named =>
    new Map(members.filter((member) => ids.has(member)).map((member) => [ids.get(member) as string, member]));
  const rest = (members: unknown[]): Set<unknown> => new Set(members.filter((member) => !ids.has(member)));
  return { ...join(byId(a), byId(b)), unnamed: [rest(a), rest(b)] };
}

function matchEntries(a: [unknown, unknown][], b: [unknown, unknown][]): Matching | undefined {
  const keys = new Set([...a, ...b].map(([key]) => key));
  const names = new Map<unknown, string>();
  for (const key of keys) {
    const pathKey = findPathKey(key);
    if (pathKey !== undefined) names.set(key, elementToken('key', pathKey).text);
  }
  if (new Set(names.values()).size < keys.size) return undefined;
  const byName = (entries: [unknown, unknown][]): Named =>
    new Map(entries.map(([key, value]) => [names.get(key) as string, value]));
  return join(byName(a), byName(b));
}

/** The `[#id]` of each element whose id occurs no more than once on either side. */
function idBracketsOf(a: unknown[], b: unknown[]): Map<unknown, string> {
  const [mine, theirs] = [groupBy(a, findElementId), groupBy(b, findElementId)];
  const ids = new Map<unknown, string>();
  for (const [id, [element]] of [...mine, ...theirs]) {
    const isUnique = [mine, theirs].every((side) => (side.get(id)?.length ?? 0) <= 1);
    if (id !== undefined && isUnique) ids.set(element, elementToken('id', id).text);
  }
  return ids;
}

function join(before: Named, after: Named, skipped?: ReadonlySet<string>): Matching {
  const names = [...new Set([...before.keys(), ...after.keys()])].filter((name) => !skipped?.has(name));
  const named = names.map((name) => [name, before.get(name), after.get(name)] as const);
  // An `undefined` that was added or removed would show as no change.
  const differsAsWhole = named.some(([name, x, y]) => x === y && before.has(name) !== after.has(name));
  return { named, differsAsWhole };
}
