import { put, type Properties } from '../../language/objects.js';
import { show } from '../../registry/field-error.js';
import { FAILED, type Run } from '../call/run.js';
import { variantLoopsOf, type Converters } from '../plan/class-loops.js';
import { encodeElement, type Converter } from '../plan/converter.js';
import { readsBack, type KeyConverter } from '../plan/key-converter.js';
import { isPrimitiveForObject } from '../plan/schema-exports.js';
import { isHiddenValue, isMadeOfInstances } from './hidden-fields.js';

/** Writes records and maps whose values are of one type. */
export class EntryWriter {
  readonly #element: Converter;
  readonly #converters: Converters;
  readonly #keys: KeyConverter | undefined;

  /** Without `keys`, a map's are written by what they are. */
  constructor(element: Converter, converters: Converters, keys?: KeyConverter) {
    this.#element = element;
    this.#converters = converters;
    this.#keys = keys;
  }

  /** Encodes each value of an object, and leaves out `undefined`. */
  writeRecord(record: Properties, run: Run, depth: number): unknown {
    if (!run.enter(record, depth)) return FAILED;
    const result: Properties = {};
    for (const key of Object.keys(record)) {
      let value: unknown;
      try {
        value = record[key];
      } catch (error) {
        run.threw(depth + 1, 'its getter', error);
        return run.under(depth, key);
      }
      if (value === undefined) continue;
      const plain = this.#writeEntry(key, value, run, depth);
      if (plain === FAILED) return FAILED;
      put(result, key, plain);
    }
    return result;
  }

  /** Writes a `Map` as an object. */
  writeMap(map: ReadonlyMap<unknown, unknown>, run: Run, depth: number): unknown {
    if (!run.enter(map, depth)) return FAILED;
    const result: Properties = {};
    for (const [key, value] of map) {
      if (value === undefined) continue;
      const plainKey =
        key === null || key === undefined
          ? key
          : (this.#keys?.converter ?? this.#converters.any).encode(key, run, depth + 1);
      if (plainKey === FAILED) return run.under(depth, '(key)');
      if (typeof plainKey !== 'string' && typeof plainKey !== 'number' && typeof plainKey !== 'boolean') {
        return run.fail(
          depth,
          'has a key that cannot be written as text; give mapOf a codec for its keys',
          `: ${show(key)}`,
        );
      }
      const text = String(plainKey);
      if (this.#keys && !readsBack(this.#keys, plainKey, run, depth + 1)) {
        return run.fail(
          depth,
          `has a key that its codec writes as a ${typeof plainKey} and would read back changed, since a key is text; let encode return text, or let decode convert it`,
        );
      }
      if (Object.hasOwn(result, text)) {
        return run.fail(depth, 'has two keys with the same text; use keys of one type', `: ${show(text)}`);
      }
      const plain = this.#writeEntry(text, value, run, depth);
      if (plain === FAILED) return FAILED;
      put(result, text, plain);
    }
    return result;
  }

  /** Encodes the value under one key of a record or a map at this depth. */
  #writeEntry(key: string, value: unknown, run: Run, depth: number): unknown {
    // One object in the place of a record of them would have its fields written as entries, the hidden ones too.
    const { classes, schema } = this.#element.traits;
    if ((this.#hides(key) && !isMadeOfInstances(value)) || isHiddenValue(key, value, classes, run)) {
      return run.fail(
        depth,
        `has the key ${show(key)}, the name of a hidden field of its elements, so it looks like one element; hold instances in it`,
      );
    }

    if (schema && isPrimitiveForObject(value, schema)) {
      return run.fail(
        depth,
        `has no object under the key ${show(key)}, so it looks like one element; hold objects that meet the schema in it`,
      );
    }
    const plain = encodeElement(this.#element, value, run, depth + 1);
    return plain === FAILED ? run.under(depth, key) : plain;
  }

  /** Whether a class that the type is made of has an `encode: false` field of this name. */
  #hides(name: string): boolean {
    return this.#element.traits.classes.some((owner) => {
      const loops = this.#converters.loopsOf(owner);
      return [loops, ...variantLoopsOf(loops)].some((each) => each.plan().secrets.has(name));
    });
  }
}
