import { isSameValue } from '../language/sameness.js';
import type { Contents } from './contents.js';

type Elements = ArrayLike<number | bigint>;

/** The contents of a `URL` or of binary data; `undefined` for any other object. */
export function findValueContents(value: object): Contents | undefined {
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
