// A definition's shape is a text that two definitions share only if they, and all that they refer to, are the same.
import { groupBy } from '../language/maps.js';
import { componentsOf } from './components.js';
import { mapRefs, type JsonSchema } from './json-schema.js';

/** A named schema, whose `$ref`s to other definitions are placeholders. */
export interface Definition {
  /** What it is called, unless that stands for another shape. */
  readonly name: string;
  readonly schema: JsonSchema;
  /** The placeholders in its schema. */
  readonly refs: readonly string[];
}

/**
 * The shape for each placeholder. `numberOf` gives equal texts one number, which stands for them in other shapes,
 * so that all shapes together are about as long as the definitions.
 */
export function shapesOf(
  definitions: ReadonlyMap<string, Definition>,
  numberOf: (text: string) => number,
): Map<string, string> {
  const shapes = new Map<string, string>();
  const numbers = new Map<string, string>();
  const at = (ref: string): Definition => definitions.get(ref) as Definition;
  const textOf = (ref: string, onCycle: (inner: string) => string | undefined): string => {
    const { name, schema } = at(ref);
    return JSON.stringify([
      [name, mapRefs(schema, (inner) => numbers.get(inner) ?? onCycle(inner) ?? inner)],
    ]);
  };

  for (const component of componentsOf(definitions.keys(), (ref) => at(ref).refs)) {
    // Numbered from a member that is the same wherever a call enters the cycle.
    const members = new Set([
      chooseStart(component, (ref) => textOf(ref, (inner) => definitions.get(inner)?.name)),
    ]);
    // Iteration also visits what it adds.
    for (const member of members) for (const ref of at(member).refs) if (!numbers.has(ref)) members.add(ref);
    const places = new Map([...members].map((ref, place) => [ref, `@@${place}`]));
    const texts = [...members].map((ref) => [ref, textOf(ref, (inner) => places.get(inner))] as const);
    const cycle = texts.length > 1 ? String(numberOf(texts.map(([, text]) => text).join())) : '';
    for (const [ref, text] of texts) {
      shapes.set(ref, cycle + text);
      numbers.set(ref, `@${numberOf(cycle + text)}`);
    }
  }
  return shapes;
}

/** The member with the rarest text, and of those the first in the alphabet. */
function chooseStart(members: readonly string[], textOf: (member: string) => string): string {
  if (members.length === 1) return members[0] as string;
  const [, alike] = [...groupBy(members, textOf)].reduce((best, each) => {
    const more = each[1].length - best[1].length;
    return more < 0 || (more === 0 && each[0] < best[0]) ? each : best;
  });
  return alike[0] as string;
}
