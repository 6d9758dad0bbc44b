// The text of a path: names joined by dots, each followed by any number of [key] or [#id].
import { findInstanceField } from '../reflect/lookup.js';
import { perLayout } from '../registry/caches.js';
import type { DeclaredField } from '../registry/declared-field.js';
import type { Layout } from '../registry/layout.js';

/** What can stand between brackets. */
export type PathKey = string | number | bigint | boolean;

/** One part of a path. `text` is as it is written, a name's with the dot before it. */
export type Token =
  | { readonly kind: 'name'; readonly text: string; readonly key: string | symbol }
  | ElementToken
  | { readonly kind: 'junk'; readonly text: string };

export interface ElementToken {
  readonly kind: 'key' | 'id';
  readonly text: string;
  readonly key: PathKey;
}

const BRACKETS = /(\[#?(?:"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*n?|true|false)\])/;

/** Takes any text. What fits no rule may yet be part of a field's name, so it is refused only when it is followed. */
export function tokenize(path: string): Token[] {
  return `.${path}`.split(BRACKETS).flatMap((piece, index): Token[] => {
    if (index % 2 === 1) return [readBrackets(piece)];
    const [junk, ...names] = piece.split('.');
    const tokens = names.map(nameToken);
    return junk ? [{ kind: 'junk', text: junk }, ...tokens] : tokens;
  });
}

function readBrackets(text: string): Token {
  const isById = text[1] === '#';
  const key = parseKey(text.slice(isById ? 2 : 1, -1));
  return key === undefined ? { kind: 'junk', text } : { kind: isById ? 'id' : 'key', text, key };
}

/** A number must be written as JavaScript prints it, so that no digit is lost in silence. */
export function parseKey(text: string): PathKey | undefined {
  if (/^-?\d+n$/.test(text)) return BigInt(text.slice(0, -1));
  if (Number.isFinite(Number(text))) return String(Number(text)) === text ? Number(text) : undefined;
  try {
    return /^("|true$|false$)/.test(text) ? (JSON.parse(text) as PathKey) : undefined;
  } catch {
    return undefined;
  }
}

export function nameToken(key: string | symbol): Token {
  return { kind: 'name', text: `.${String(key)}`, key };
}

export function elementToken(kind: 'key' | 'id', key: PathKey): ElementToken {
  const literal = typeof key === 'bigint' ? `${key}n` : JSON.stringify(key);
  return { kind, text: `[${kind === 'id' ? '#' : ''}${literal}]`, key };
}

/** A name that holds a dot or a bracket may be spread over several tokens. */
const longestOddNameOf = /* @__PURE__ */ perLayout((layout) =>
  layout.instanceFields.reduce(
    (most, { name }) => (/[.[]/.test(name) ? Math.max(most, name.length) : most),
    0,
  ),
);

/**
 * The field that is named from this token on, and the number of tokens that its name takes. The longest name up to
 * the next dot wins, as `a[0]` does over an element of `a`. Only if there is none may the name hold that dot.
 */
export function findNamed(
  layout: Layout,
  tokens: readonly Token[],
  at: number,
): { readonly field: DeclaredField; readonly length: number } | undefined {
  const longest = longestOddNameOf(layout);
  let found: ReturnType<typeof findNamed>;
  let name = '';
  for (let length = 1, token = tokens[at]; token && name.length <= longest; token = tokens[at + length++]) {
    if (found && token.kind === 'name') break;
    name += length === 1 ? token.text.slice(1) : token.text;
    const field = findInstanceField(layout, name);
    if (field) found = { field, length };
  }
  return found;
}
