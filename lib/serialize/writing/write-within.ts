import { isObject, parentOf, type Properties } from '../../language/objects.js';
import { kindOf } from '../../types/value-kind.js';
import { unlessFailed } from '../call/errors.js';
import { FAILED, type Run } from '../call/run.js';
import type { Converters } from '../plan/class-loops.js';
import type { Convert } from '../plan/converter.js';
import { EntryWriter } from './entries.js';
import { hasToJson } from './to-json.js';

/** What a framework knows of the objects in a result. */
export interface ResultRules {
  treat(object: object): 'write' | 'enter' | 'leave';
  /** What to send for a stream, or `undefined` if this is none. `writeWhole` is for where it is not sent as one. */
  mapStream(object: object, writeWhole: () => unknown): object | undefined;
}

/** `JSON.stringify` asks a function for its `toJSON` too. */
export function mayHoldInstances(value: unknown): value is object {
  return (
    isObject(value) ||
    (typeof value === 'function' && 'toJSON' in value && typeof value.toJSON === 'function')
  );
}

/** Looks wherever `JSON.stringify` will, and into maps and sets. What holds nothing to write stays the same object. */
export class ResultWriter {
  /** `undefined` while an object is being visited. */
  private readonly results = new Map<object, unknown>();
  private readonly inCycles = new Set<object>();

  constructor(
    private readonly rules: ResultRules,
    private readonly converters: Converters,
    private readonly run: Run,
  ) {}

  write(value: object): unknown {
    return unlessFailed(this.visit(value, 0), this.run);
  }

  private visit(value: unknown, depth: number): unknown {
    if (!mayHoldInstances(value)) return value;
    const treatment = this.rules.treat(value);
    if (treatment !== 'enter')
      return treatment === 'leave' ? value : this.converters.any.encode(value, this.run, depth);
    if (this.results.has(value)) {
      if (this.results.get(value) === undefined) this.inCycles.add(value);
      return this.results.get(value) ?? value;
    }
    if (!this.run.enter(value, depth)) return FAILED;
    this.results.set(value, undefined);
    const result =
      this.rules.mapStream(value, () => unlessFailed(this.visitContents(value, 0), this.run)) ??
      this.visitContents(value, depth);
    this.results.set(value, result);
    // The way back would lead to the original, with its instances unwritten.
    return result !== value && result !== FAILED && this.inCycles.has(value)
      ? this.run.fail(depth, 'is part of a cycle; leave out the property that points back')
      : result;
  }

  private visitContents(value: object, depth: number): unknown {
    const json = !isObject(value) || hasToJson(value) ? (value as { toJSON(): unknown }).toJSON() : value;
    if (json !== value) {
      const written = this.visit(json, depth + 1);
      if (written === FAILED) this.run.under(depth, 'toJSON()');
      return written === json ? value : written;
    }
    switch (kindOf(value)) {
      case 'map': {
        const encode: Convert = (each, _, below) => this.visit(each, below);
        const entries = new EntryWriter({ ...this.converters.any, encode }, this.converters);
        return entries.writeMap(value as Map<unknown, unknown>, this.run, depth);
      }
      case 'set':
        return this.visitElements([...(value as Set<unknown>)], depth);
      case 'array':
        return this.visitElements(value as unknown[], depth);
      default:
        return this.visitProperties(value as Properties, depth);
    }
  }

  private visitElements(elements: readonly unknown[], depth: number): unknown {
    let copy: unknown[] | undefined;
    for (const [index, element] of elements.entries()) {
      const written = this.visit(element, depth + 1);
      if (written === FAILED) return this.run.under(depth, index);
      if (!Object.is(written, element)) (copy ??= [...elements])[index] = written;
    }
    return copy ?? elements;
  }

  private visitProperties(object: Properties, depth: number): unknown {
    let copy: PropertyDescriptorMap | undefined;
    for (const [key, property] of Object.entries(object)) {
      const value = this.visit(property, depth + 1);
      if (value === FAILED) return this.run.under(depth, key);
      if (Object.is(value, property)) continue;
      copy ??= Object.getOwnPropertyDescriptors(object);
      copy[key] = { value, enumerable: true, writable: true, configurable: true };
    }
    // The copy keeps its class, for a serializer further out that hides properties by it.
    return copy ? Object.create(parentOf(object), copy) : object;
  }
}
