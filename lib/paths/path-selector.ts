import type { Class } from '../language/classes.js';
import { findInstanceField } from '../reflect/lookup.js';
import { badTarget, className } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { kindOf } from '../types/value-kind.js';
import { findMapKey, isCollection, type Place } from './path-places.js';
import { elementToken, nameToken, parseKey, type Token } from './path-text.js';

type Key = string | symbol;

/** The keys that a selector reads on the way to its result. */
export function keysReadBy(owner: Class, select: unknown): Key[] {
  const trails = new Map<unknown, Key[]>();
  const recorder = (keys: Key[]): object => {
    const proxy = new Proxy({}, { get: (_, key) => recorder([...keys, key]) });
    trails.set(proxy, keys);
    return proxy;
  };
  let cause: unknown;
  try {
    const keys = trails.get((select as (object: object) => unknown)(recorder([])));
    if (keys?.length) return keys;
  } catch (error) {
    cause = error;
  }
  throw badTarget(
    `A path through ${className(owner)} is text, or a function that only reads fields and elements: (o) => o.lines[0].price.`,
    { cause },
  );
}

/** What a selector means by a key at this place. It cannot tell `o.a` from `o['a']`, nor `o[1]` from `o['1']`. */
export function selectedToken(key: Key, { owner, collection, key: keyType }: Place): Token {
  if (typeof key === 'symbol' || !collection || (owner && findInstanceField(layoutOf(owner), key)))
    return nameToken(key);
  if (collection === 'plain') return elementToken('key', key);
  const parsed = parseKey(key);
  if (collection !== 'map') return typeof parsed === 'number' ? elementToken('key', parsed) : nameToken(key);
  const meanings = [typeof parsed === 'string' ? undefined : parsed, key, parseKey(`${key}n`)];
  return elementToken(
    'key',
    meanings.find((each) => each !== undefined && findMapKey(keyType, each) !== undefined) ?? key,
  );
}

/** As `selectedToken`, where only the value at hand tells whether it is a collection. */
export function selectedTokenIn(holder: unknown, key: Key, place: Place): Token {
  const kind = kindOf(holder);
  if (kind === 'map' && typeof key === 'string' && (holder as Map<unknown, unknown>).has(key))
    return elementToken('key', key);
  return selectedToken(key, { ...place, collection: isCollection(kind) ? kind : undefined });
}
