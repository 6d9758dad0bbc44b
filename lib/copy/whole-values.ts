// Values that `clone` copies in one step, without going into them.
import { equals } from '../compare/equals.js';
import { findOwnContents } from '../compare/own-contents.js';
import { dropIfPromise } from '../language/drop-promise.js';
import { isObject, isPlainObject, parentOf } from '../language/objects.js';
import type { Codec } from '../types/made-type.js';

/** How to copy a `URL` or binary data like this. Nothing is known of a subclass, and shared memory is meant to be shared. */
export function findWholeCopier(sample: object): ((object: object) => object) | undefined {
  const tag = Object.prototype.toString.call(sample).slice('[object '.length, -1);
  const Maker = sample.constructor as new (source: unknown) => object;
  if (Maker.name !== tag && !(Maker.name === 'Buffer' && tag === 'Uint8Array')) return undefined;
  if (tag === 'URL') return (url) => new Maker(url);
  if (tag === 'ArrayBuffer')
    return (buffer) => ((buffer as ArrayBuffer).byteLength > 0 ? (buffer as ArrayBuffer).slice(0) : buffer);
  if (!ArrayBuffer.isView(sample)) return undefined;
  return (view) => {
    const { buffer, byteOffset, byteLength } = view as ArrayBufferView;
    if (buffer[Symbol.toStringTag] !== 'ArrayBuffer' || buffer.byteLength === 0) return view;
    // A Buffer's own slice would share its memory.
    return tag === 'DataView'
      ? new Maker(buffer.slice(byteOffset, byteOffset + byteLength))
      : Uint8Array.prototype.slice.call(view);
  };
}

/** What a codec reads of what it writes of a value, or `undefined` if it fails. For a reference, that is the value itself. */
export function findTwin(codec: Codec<unknown>, value: object): unknown {
  try {
    const twin = codec.decode(copyOfPlain(codec.encode(value)));
    return dropIfPromise(twin) ? undefined : twin;
  } catch {
    return undefined;
  }
}

/** An instance with a codec is copied by that. If that would change its fields, it is shared. */
export function copyByCodec(codec: Codec<unknown>, instance: object): object {
  const twin = findTwin(codec, instance);
  const isAlike = isObject(twin) && parentOf(twin) === parentOf(instance);
  return isAlike && equals(findOwnContents(twin)?.parts, findOwnContents(instance)?.parts) ? twin : instance;
}

/** A codec may hand the value's own parts on. */
function copyOfPlain(plain: unknown): unknown {
  if (Array.isArray(plain)) return plain.map(copyOfPlain);
  return isPlainObject(plain)
    ? Object.fromEntries(Object.entries(plain).map(([key, each]) => [key, copyOfPlain(each)]))
    : plain;
}
