import { plainId } from '../../items/enum.js';
import { itemIndexOf, type ItemIndex } from '../../items/item-index.js';
import type { Class } from '../../registry/classes.js';
import { showSome } from '../../registry/messages.js';
import type { Choice } from '../../types/made-type.js';
import type { Run } from '../run.js';
import { readDecimal } from '../text/coercion.js';
import { booleanFromKey, numberFromKey } from '../text/map-keys.js';
import type { Convert, Converter } from './converter.js';

interface Table {
  /** By the id as JSON holds it. */
  readonly byPlain: ReadonlyMap<unknown, Choice>;
  /** By id and by name, as they are spelt and in lower case. */
  readonly byText: ReadonlyMap<string, ReadonlySet<unknown>>;
  readonly byFoldedText: ReadonlyMap<string, ReadonlySet<unknown>>;
}

function tabulate(choices: Iterable<Choice>): Table {
  const byPlain = new Map<unknown, Choice>();
  const byText = new Map<string, Set<unknown>>();
  const byFoldedText = new Map<string, Set<unknown>>();
  const add = (map: Map<string, Set<unknown>>, text: string, item: unknown): unknown =>
    map.set(text, (map.get(text) ?? new Set()).add(item));
  for (const choice of choices) {
    const { id, name, item } = choice;
    byPlain.set(typeof id === 'boolean' ? id : plainId(id), choice);
    for (const text of [String(id), name ?? String(id)]) {
      add(byText, text, item);
      add(byFoldedText, text.toLowerCase(), item);
    }
  }
  return { byPlain, byText, byFoldedText };
}

function decodeChoice(table: Table, plain: unknown, run: Run, depth: number): unknown {
  let items: ReadonlySet<unknown> | undefined;
  if (run.coerce && typeof plain === 'string') {
    const text = plain.trim();
    items = table.byText.get(text) ?? table.byFoldedText.get(text.toLowerCase());
    if (items?.size === 1) return items.values().next().value;
    // A padded number such as "004" is the id 4.
    const padded = items ? undefined : table.byPlain.get(readDecimal(text));
    if (padded) return padded.item;
  } else {
    const choice = table.byPlain.get(plain);
    if (choice) return choice.item;
  }
  const why = items ? ' (this text is ambiguous: it is the id or name of several)' : '';
  return run.expected(depth, `one of ${showSome(table.byPlain.keys())}${why}`, plain);
}

function choiceConverter(tableOf: () => Table, encode: Convert): Converter {
  return {
    decode: (plain, run, depth) => decodeChoice(tableOf(), plain, run, depth),
    encode,
    fromKey(text) {
      const readings = [text, numberFromKey(text), booleanFromKey(text)];
      return readings.find((reading) => tableOf().byPlain.has(reading)) ?? text;
    },
  };
}

/** For `enumOf`. */
export function literalConverter(choices: readonly Choice[], encode: Convert): Converter {
  const table = tabulate(choices);
  return choiceConverter(() => table, encode);
}

/** For a subclass of `Enum`, which may gain constants at any time. */
export function enumConverter(owner: Class, encode: Convert): Converter {
  let cached: { index: ItemIndex; table: Table } | undefined;
  return choiceConverter(() => {
    const index = itemIndexOf(owner);
    if (cached?.index !== index) cached = { index, table: tabulate(index.byId.values()) };
    return cached.table;
  }, encode);
}
