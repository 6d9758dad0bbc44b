// A class that has not moved has one component, but a class with declared fields inside it has one for each side.
import { getOrAdd, groupBy } from '../../../language/maps.js';
import type { Side } from '../../../schema/json-schema.js';
import { COMPONENTS } from '../../../schema/openapi-schemas.js';
import { copyOfPart, referencesIn, type ComponentRef } from './references.js';

/**
 * Gives every reference to a placeholder, with its side: those in the routes, and those in Swagger's own components.
 * A component that leads to one from both sides gets a copy for the output, which is added to `components`.
 */
export function placeholderReferences(
  routes: object,
  components: Map<string, unknown>,
  isPlaceholder: (name: string) => boolean,
): ComponentRef[] {
  const holders = holdersAmong(components, isPlaceholder);
  const sides = new Map<string, Set<Side>>();
  const references = referencesIn(routes, 'input');
  const copies: { name: string; side: Side; schema: unknown }[] = [];

  function enter(name: string, side: Side): void {
    const entered = getOrAdd(sides, name, () => new Set<Side>());
    if (entered.has(side)) return;
    entered.add(side);
    const schema = copyOfPart(components.get(name));
    copies.push({ name, side, schema });
    references.push(...referencesIn(schema, side));
  }
  let followed = 0;
  function follow(): void {
    for (; followed < references.length; followed++) {
      const { name, side } = references[followed] as ComponentRef;
      if (holders.has(name)) enter(name, side);
    }
  }
  follow();
  // An extra model, to which nothing refers, counts as an input.
  for (const name of holders) if (!sides.has(name)) enter(name, 'input');
  follow();

  const outputNames = new Map<string, string>();
  for (const { name, side, schema } of copies) {
    const isSecond = side === 'output' && sides.get(name)?.size === 2;
    if (isSecond) outputNames.set(name, freeName(`${name}Output`, components));
    components.set(isSecond ? (outputNames.get(name) as string) : name, schema);
  }
  for (const { name, side, holder, key } of references)
    if (side === 'output' && outputNames.has(name))
      holder[key] = COMPONENTS + (outputNames.get(name) as string);
  return references.filter(({ name }) => isPlaceholder(name));
}

/** The components that lead to a placeholder, at any depth. */
function holdersAmong(
  components: Map<string, unknown>,
  isPlaceholder: (name: string) => boolean,
): Set<string> {
  const links = [...components].flatMap(([from, schema]) =>
    referencesIn(schema, 'input').map(({ name }) => ({ from, to: name })),
  );
  const linksTo = groupBy(links, ({ to }) => to);
  const holders = new Set(links.filter(({ to }) => isPlaceholder(to)).map(({ from }) => from));
  // Iteration also visits what it adds.
  for (const name of holders) for (const { from } of linksTo.get(name) ?? []) holders.add(from);
  return holders;
}

function freeName(wanted: string, components: Map<string, unknown>): string {
  let name = wanted;
  for (let count = 2; components.has(name); count++) name = `${wanted}_${count}`;
  return name;
}
