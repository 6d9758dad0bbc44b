import { isObject, isPlainObject, type Properties } from '../../../language/objects.js';
import type { Side } from '../../../schema/json-schema.js';
import { COMPONENTS } from '../../../schema/openapi-schemas.js';

/** One place in a document that refers to a component. */
export interface ComponentRef {
  /** The component's name. */
  readonly name: string;
  /** Whether the app reads or writes what stands there. */
  readonly side: Side;
  /** A schema and `$ref`, or a discriminator's mapping and a tag. */
  readonly holder: Properties;
  readonly key: string;
}

/** Under these keys the data flows the other way. */
const TURNS = new Set(['responses', 'callbacks', 'webhooks']);
/** The keys of these objects are no keywords, but names that the user chose. */
const BY_NAME = new Set([...TURNS, 'properties', 'headers']);
/** What is under these keys is data, even if it looks like a reference. */
const DATA = new Set(['example', 'examples', 'default', 'enum', 'const']);

/** The references in a schema, or in any other part of a document. */
export function referencesIn(part: unknown, start: Side): ComponentRef[] {
  const found: ComponentRef[] = [];
  function note(holder: Properties, key: string, side: Side): void {
    const ref = holder[key];
    if (typeof ref === 'string' && ref.startsWith(COMPONENTS))
      found.push({ name: ref.slice(COMPONENTS.length), side, holder, key });
  }
  function visit(node: unknown, side: Side): void {
    if (Array.isArray(node)) for (const each of node) visit(each, side);
    if (!isPlainObject(node)) return;
    note(node, '$ref', side);
    for (const [key, value] of Object.entries(node)) {
      if (!isObject(value) || DATA.has(key)) continue;
      if (key === 'mapping') for (const tag of Object.keys(value)) note(value as Properties, tag, side);
      const other = side === 'input' ? 'output' : 'input';
      visit(BY_NAME.has(key) ? Object.values(value) : value, TURNS.has(key) ? other : side);
    }
  }
  visit(part, start);
  return found;
}

/** A copy that can be changed. Swagger's document shares objects with the config, with decorators and with itself. */
export function copyOfPart<Part>(part: Part): Part {
  if (Array.isArray(part)) return part.map(copyOfPart) as Part;
  if (!isPlainObject(part)) return part;
  return Object.fromEntries(Object.entries(part).map(([key, value]) => [key, copyOfPart(value)])) as Part;
}
