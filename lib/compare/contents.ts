import { findItems, ITEMS } from '../items/item-map-state.js';
import { isSameValue } from '../language/sameness.js';
import type { CompareRule } from './comparison-rules.js';

/** All that counts when a value is compared: two values are equal if their contents are. */
export interface Contents {
  /** Equal values have the very same shape. */
  readonly shape: unknown;
  /** Compared one to one. */
  readonly parts: readonly unknown[];
  /** The rule for each part. */
  readonly ruleAt?: (index: number) => CompareRule | undefined;
  /** Whether the parts may pair up in any order. */
  readonly isUnordered?: boolean;
  /** What cannot be taken apart, with the function that compares it for this shape. */
  readonly whole?: { readonly value: unknown; equals(a: unknown, b: unknown): boolean };
}

/** A part that is no value of the user's, such as an entry of a `Map`. */
export class Piece {
  constructor(readonly contents: Contents) {}
}

/** Whether two values are equal as far as can be told without comparing their parts. */
export function mayBeEqual(a: Contents, b: Contents): boolean {
  return (
    a.shape === b.shape &&
    a.parts.length === b.parts.length &&
    (!a.whole || a.whole.equals(a.whole.value, b.whole?.value))
  );
}

type Elements = ArrayLike<number | bigint>;

/** The contents of a `URL`, of binary data or of an `ItemMap`; `undefined` for any other object. */
export function findValueContents(value: object): Contents | undefined {
  if (ITEMS in value) return { shape: ITEMS, parts: [findItems(value)] };
  // By tag, as in `kindOf`. That also makes a `Buffer` the `Uint8Array` that it is.
  const shape = Object.prototype.toString.call(value);
  if (shape === '[object URL]') return { shape, parts: [(value as { href: unknown }).href] };
  const isBinary =
    ArrayBuffer.isView(value) || shape === '[object ArrayBuffer]' || shape === '[object SharedArrayBuffer]';
  if (!isBinary) return undefined;
  const elements = elementsOf(value);
  return {
    shape,
    parts: [elements.length, hashOf(elements)],
    whole: { value: elements, equals: haveSameElements },
  };
}

function elementsOf(binary: object): Elements {
  if ('length' in binary) return binary as Elements;
  if (ArrayBuffer.isView(binary)) return new Uint8Array(binary.buffer, binary.byteOffset, binary.byteLength);
  // A buffer that was transferred is empty, and allows no view.
  return (binary as ArrayBuffer).byteLength === 0 ? [] : new Uint8Array(binary as ArrayBuffer);
}

/** Spares comparing each member of a set with every other. */
function hashOf(elements: Elements): number {
  let hash = 0;
  for (let index = 0; index < elements.length; index++) hash = (hash * 31 + Number(elements[index])) | 0;
  return hash;
}

function haveSameElements(a: Elements, b: Elements): boolean {
  for (let index = 0; index < a.length; index++) if (!isSameValue(a[index], b[index])) return false;
  return true;
}
