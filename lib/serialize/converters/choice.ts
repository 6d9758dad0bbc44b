import { isConstant, plainId } from '../../items/constants.js';
import {
  cachedIndexOf,
  isUnchanged,
  itemIndexOf,
  type ItemEntry,
  type ItemIndex,
} from '../../items/item-index.js';
import { findEntryByItem } from '../../items/item-lookup.js';
import type { Class } from '../../language/classes.js';
import { className, showSome } from '../../registry/field-error.js';
import type { Choice, Literal } from '../../types/made-type.js';
import { AMBIGUOUS, noChoice } from '../call/issues.js';
import type { Run } from '../call/run.js';
import type { Converters } from '../plan/class-loops.js';
import type { Conversions, Convert } from '../plan/converter.js';
import { MapKey } from '../plan/key-converter.js';
import { BOOLEANS, readDecimal } from '../text/coercion.js';
import { checksKinds, encoderOf } from '../writing/choose-writing.js';

/** What each value may stand for: one choice for each item, so several mean that the value is ambiguous. */
type Meanings<Each> = Map<unknown, Each[]>;

interface Table<Each> {
  /** By the id as JSON holds it. */
  readonly byPlain: Meanings<Each>;
  /** By the id as the key of a map. */
  readonly byKey: Meanings<Each>;
  /** By id and by name, as they are spelt and in lower case. */
  readonly byText: Meanings<Each>;
  readonly byFoldedText: Meanings<Each>;
  /** For issues, once there is one. */
  allowed?: readonly Literal[];
}

function tabulate<Each extends Choice>(choices: Iterable<Each>): Table<Each> {
  const table: Table<Each> = {
    byPlain: new Map(),
    byKey: new Map(),
    byText: new Map(),
    byFoldedText: new Map(),
  };
  for (const choice of choices) {
    const { id, name, item } = choice;
    const add = (meanings: Meanings<Each>, value: unknown): void => {
      const known = meanings.get(value) ?? [];
      if (!known.some((other) => other.item === item)) meanings.set(value, [...known, choice]);
    };
    add(table.byPlain, typeof id === 'boolean' ? id : plainId(id));
    add(table.byKey, String(id));
    for (const text of [String(id), name ?? String(id)]) {
      add(table.byText, text);
      add(table.byFoldedText, text.toLowerCase());
    }
  }
  return table;
}

function findMeanings<Each>(table: Table<Each>, plain: unknown, run: Run): readonly Each[] | undefined {
  if (plain instanceof MapKey) return table.byKey.get(plain.text) ?? findMeanings(table, plain.text, run);
  if (!run.coerce || typeof plain !== 'string') return table.byPlain.get(plain);
  const text = plain.trim();
  return (
    table.byText.get(text) ??
    table.byFoldedText.get(text.toLowerCase()) ??
    // A padded number such as "004" is the id 4.
    table.byPlain.get(readDecimal(text)) ??
    table.byPlain.get(BOOLEANS.get(text.toLowerCase()))
  );
}

function decodeChoice(table: Table<Choice>, plain: unknown, run: Run, depth: number): unknown {
  const meanings = findMeanings(table, plain, run);
  if (meanings?.length === 1) return meanings[0]?.item;
  const why = meanings ? ' (this text is ambiguous: it is the id or name of several)' : '';
  const got = plain instanceof MapKey ? plain.text : plain;
  table.allowed ??= Object.freeze([...table.byPlain.keys()] as Literal[]);
  return run.expected(
    depth,
    meanings ? AMBIGUOUS : noChoice(table.allowed),
    `one of ${showSome(table.byPlain.keys())}${why}`,
    got,
  );
}

/** For `enumOf`. */
export function literalConversions(choices: readonly Choice[], converters: Converters): Conversions {
  const items = new Set(choices.map(({ item }) => item));
  const encode = encoderOf(converters, `one of ${showSome(items)}`, (value) => items.has(value));
  const table = tabulate(choices);
  return { decode: (plain, run, depth) => decodeChoice(table, plain, run, depth), encode };
}

/** For a subclass of `Enum`, which may gain constants at any time. */
export function enumConversions(owner: Class, converters: Converters): Conversions {
  const isListed = (value: unknown, run: Run): boolean =>
    isConstant(value) && (!checksKinds(converters, run) || findEntryByItem(owner, value) !== undefined);
  const encode = encoderOf(converters, `a constant of ${className(owner)}`, isListed);
  let cached: { index: ItemIndex; table: Table<ItemEntry> } | undefined;
  const tableOf = (index: ItemIndex): Table<ItemEntry> => {
    if (cached?.index !== index) cached = { index, table: tabulate(index.byId.values()) };
    return cached.table;
  };
  const decode: Convert = (plain, run, depth) => {
    const meanings = findMeanings(tableOf(cachedIndexOf(owner)), plain, run);
    const known = meanings?.length === 1 ? meanings[0] : undefined;
    return known && isUnchanged(known)
      ? known.item
      : decodeChoice(tableOf(itemIndexOf(owner)), plain, run, depth);
  };
  return { decode, encode };
}
