import { getOrAdd } from '../language/maps.js';
import { isObject, isPlainObject, type Properties } from '../language/objects.js';
import { show } from '../registry/field-error.js';
import { asObject, innerSchemasOf, without, type JsonSchema } from './json-schema.js';

/** Every runtime has it, but the language's own types do not. */
declare const URL: new (reference: string, base: string) => { readonly href: string };

/** The address of a document that has no `$id`. */
const NO_ADDRESS = 'unnamed:/';

const REFERENCES = ['$ref', '$dynamicRef', '$recursiveRef'];

/** The keywords by which a document names and holds its parts. They mean something else inside another document. */
const STRUCTURE = '$schema $id id $anchor $dynamicAnchor $recursiveAnchor $defs definitions'.split(' ');

/** Where a schema stands in its document. */
interface Place {
  /** The address against which its references are resolved. */
  readonly base: string;
  readonly steps: readonly string[];
}

/** Someone else's JSON Schema, in which references can be followed: by pointer, by `$id` and by anchor. */
export class ForeignDocument {
  readonly root: JsonSchema;
  private readonly places = new Map<JsonSchema, Place>();
  private readonly byAddress = new Map<string, JsonSchema[]>();

  /** Throws if the document is no JSON, or if a reference is malformed or ambiguous. */
  constructor(document: JsonSchema) {
    // In a copy, no object stands in two places.
    this.root = JSON.parse(JSON.stringify(document)) as JsonSchema;
    this.byAddress.set(NO_ADDRESS, [this.root]);
    this.index(this.root, { base: NO_ADDRESS, steps: [] });
    this.reachedFrom([this.root]);
  }

  /** The keys that lead from the root to a schema. */
  stepsTo(schema: JsonSchema): readonly string[] {
    return this.placeOf(schema).steps;
  }

  /** The schema that one refers to; a `$ref` if that is not in this document; `undefined` if it refers to none. */
  follow(schema: JsonSchema): JsonSchema | string | undefined {
    const keyword = REFERENCES.find((each) => typeof schema[each] === 'string');
    if (keyword === undefined) return undefined;
    const ref = schema[keyword] as string;
    const [address, fragment] = locate(ref, this.placeOf(schema).base);
    if (ref.startsWith('#')) {
      // A dynamic reference prefers the outermost anchor. Generators also write `#/$defs/…` for the root's, below an `$id`.
      const outermost = this.placeOf(this.root).base;
      const [first, second] = keyword === '$ref' ? [address, outermost] : [outermost, address];
      return this.find(first, fragment) ?? this.find(second, fragment) ?? ref;
    }
    const found = this.find(address, fragment);
    if (found || address.startsWith(NO_ADDRESS)) return found ?? ref;
    return address + ref.replace(/^[^#]*/, '');
  }

  /** Some schemas, with all that they hold and refer to. */
  reachedFrom(schemas: readonly JsonSchema[]): JsonSchema[] {
    const reached = new Set(schemas);
    // Iteration also visits what it adds.
    for (const schema of reached) {
      const target = this.follow(schema);
      if (isPlainObject(target)) reached.add(target);
      for (const [, inner] of innerSchemasOf(schema)) reached.add(inner);
    }
    return [...reached];
  }

  private placeOf(schema: JsonSchema): Place {
    return this.places.get(schema) as Place;
  }

  private index(schema: JsonSchema, { base: outer, steps }: Place): void {
    const { $id, $anchor, $dynamicAnchor } = schema;
    // Draft 7 writes an anchor as `$id: '#name'`.
    const [base, fragment] = typeof $id === 'string' ? locate($id, outer) : [outer, ''];
    this.places.set(schema, { base, steps });
    const anchors = [fragment, $anchor, $dynamicAnchor].filter((each) => typeof each === 'string' && each);
    const addresses = anchors.map((anchor) => `${base}#${anchor as string}`);
    if (base !== outer) addresses.push(base);
    for (const address of addresses) getOrAdd(this.byAddress, address, () => []).push(schema);
    for (const [more, inner] of innerSchemasOf(schema, ['$defs', 'definitions']))
      this.index(inner, { base, steps: [...steps, ...more] });
  }

  private find(address: string, fragment: string): JsonSchema | undefined {
    const isPointer = fragment === '' || fragment.startsWith('/');
    const key = isPointer ? address : `${address}#${fragment}`;
    const [named, ...others] = this.byAddress.get(key) ?? [];
    if (others.some((other) => JSON.stringify(other) !== JSON.stringify(named)))
      throw new Error(`two different schemas are called ${show(key.replace(NO_ADDRESS, ''))}`);
    if (!named || !isPointer) return named;

    const found = valueAt(named, fragment);
    if (typeof found !== 'boolean' && !isPlainObject(found)) return undefined;
    const schema = asObject(found);
    // It may stand under a keyword that is not known to hold schemas.
    if (!this.places.has(schema))
      this.index(schema, { base: address, steps: [...this.stepsTo(named), ...stepsOf(fragment)] });
    return schema;
  }
}

/** One schema of a document, fit to stand in another, with this `$ref` in place of its own reference. */
export function detach(schema: JsonSchema, $ref: string | undefined): JsonSchema {
  return { ...without(schema, ...STRUCTURE, ...REFERENCES.slice(1)), ...($ref !== undefined && { $ref }) };
}

/** What a JSON Pointer such as `/$defs/Node` leads to. */
export function valueAt(document: JsonSchema, pointer: string): unknown {
  return stepsOf(pointer).reduce<unknown>(
    (at, step) => (isObject(at) && Object.hasOwn(at, step) ? (at as Properties)[step] : undefined),
    document,
  );
}

function stepsOf(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** The address and the fragment that a reference stands for. */
function locate(reference: string, base: string): [address: string, fragment: string] {
  const [path = '', ...fragment] = reference.split('#');
  // Nothing is relative to an address such as `urn:x`.
  const from = /^[^/]*:\//.test(base) ? base : NO_ADDRESS;
  return [path === '' ? base : new URL(path, from).href, decodeURIComponent(fragment.join('#'))];
}
