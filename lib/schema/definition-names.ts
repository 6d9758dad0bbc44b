import { getOrAdd } from '../language/maps.js';
import { shared } from '../registry/shared-state.js';
import type { SchemaTarget } from './json-schema.js';
import { shapesOf, type Definition } from './shapes.js';

/** The names that have been given out. In it, one name never stands for two shapes. */
export interface NameBook {
  /** By shape. */
  readonly names: Map<string, string>;
  readonly taken: Set<string>;
  /** For each name that was asked for, a count below which all are taken. */
  readonly counts: Map<string, number>;
  /** A number for each text, as `shapesOf` needs. */
  readonly numbers: Map<string, number>;
  /** Asked before a name is given out, for names that are also kept elsewhere. */
  readonly reserve?: (name: string, shape: string) => boolean;
}

/** Swagger gathers the definitions of many calls, and lets the last of a name win. So names hold for the process. */
const books = /* @__PURE__ */ shared('schema-name-books', () => new Map<SchemaTarget, NameBook>());

/** The shape for each name, where release 0.2.0 keeps it for all targets at once. */
const olderShapes = /* @__PURE__ */ shared('schema-names', () => new Map<string, string>());

/** The names in `olderShapes` that a book has put there. */
const reserved = /* @__PURE__ */ shared('schema-names-reserved', () => new Set<string>());

export function emptyBook(): NameBook {
  return { names: new Map(), taken: new Set(), counts: new Map(), numbers: new Map() };
}

/** The book of this process. Each target has its own, since no document mixes them. */
export function processBookFor(target: SchemaTarget): NameBook {
  return { ...getOrAdd(books, target, emptyBook), reserve };
}

function reserve(name: string, shape: string): boolean {
  if (!olderShapes.has(name)) reserved.add(name);
  return getOrAdd(olderShapes, name, () => shape) === shape || reserved.has(name);
}

/** The final name for each placeholder. Of two shapes that ask for one name, the later gets `_2`. */
export function nameDefinitions(
  definitions: ReadonlyMap<string, Definition>,
  book: NameBook,
): Map<string, string> {
  const { names, numbers } = book;
  const shapes = shapesOf(definitions, (text) => getOrAdd(numbers, text, () => numbers.size));
  return new Map(
    [...definitions].map(([ref, { name }]) => {
      const shape = shapes.get(ref) as string;
      return [ref, getOrAdd(names, shape, () => takeName(name, shape, book))];
    }),
  );
}

function takeName(wanted: string, shape: string, { taken, counts, reserve }: NameBook): string {
  const nameAt = (count: number): string => (count === 1 ? wanted : `${wanted}_${count}`);
  let count = counts.get(wanted) ?? 1;
  while (taken.has(nameAt(count))) count++;
  counts.set(wanted, count);
  while (taken.has(nameAt(count)) || reserve?.(nameAt(count), shape) === false) count++;
  taken.add(nameAt(count));
  return nameAt(count);
}

/** A name in the letters that OpenAPI allows. A character beyond ASCII is spelt by its code, as in `u4F4F`. */
export function spellName(name: string): string {
  return name.replace(/[^\w.-]/gu, (character) => {
    const code = character.codePointAt(0) as number;
    return code < 0x80 ? '_' : `u${code.toString(16).toUpperCase().padStart(4, '0')}`;
  });
}

/**
 * A class's name as it stood in the source. esbuild turns a class that refers to itself into
 * `Tree = class _Tree {}`, and a class that is derived from that one is then `Partial_Tree`.
 */
export function writtenName(name: string, isDerived = false): string {
  if (name.startsWith('(')) return 'Anonymous';
  return name.replace(isDerived ? /^((?:Partial|Pick|Omit)*)_(?=.)/ : /^()_(?=.)/, '$1');
}
