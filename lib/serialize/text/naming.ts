import type { Naming } from '../../registry/class-settings.js';

const WORD_START = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu;
const SEPARATOR = /(?<=[\p{L}\p{N}])[_-](?=[\p{L}\p{N}])/gu;

/** Respells a field name. Stored data depends on the result, so these rules are fixed. */
export function respell(name: string, naming: Naming | undefined): string {
  if (naming === undefined) return name;
  const words = name.split(SEPARATOR);
  if (naming === 'PascalCase')
    return words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join('');
  return words
    .flatMap((word) => word.split(WORD_START))
    .join(naming === 'snake_case' ? '_' : '-')
    .toLowerCase();
}

/** What is left of a key when `coerce` matches it. `\s` covers the byte-order mark. */
export function loosen(key: string): string {
  return key
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]/g, '');
}
