import { checkMappedType } from '../../derive/nestjs-mapped-types.js';
import { isClass, type Class } from '../../language/classes.js';
import { isObject, parentOf, type Properties } from '../../language/objects.js';
import type { TypeSource } from '../../registry/field-type.js';
import { layoutOf } from '../../registry/layout.js';
import { encodeError } from '../../serialize/call/errors.js';
import { FAILED, Run } from '../../serialize/call/run.js';
import type { Converters } from '../../serialize/plan/class-loops.js';
import type { Converter } from '../../serialize/plan/converter.js';
import { anyKeys } from '../../serialize/plan/key-converter.js';
import { encodeAs, type WriteOptions } from '../../serialize/to-plain.js';
import { encodeMap } from '../../serialize/writing/entries.js';
import { hasToJson } from '../../serialize/writing/to-json.js';
import { kindOf } from '../../types/value-kind.js';
import { disguise } from './disguise.js';
import { guardedConverters } from './foreign-decorators.js';
import { isObjectClass, isOwnClass } from './own-classes.js';
import { isBytes, mapStream } from './streams.js';

/** What went through a type. Its keys are wire names, so an interceptor further out must not do that again. */
const typed = new WeakSet();

/** How one route is written. */
export interface Route {
  readonly options: WriteOptions;
  /** The class that a `ClassSerializerInterceptor` further out would read the result into. */
  readonly expected: Class | undefined;
}

/** A handler's result, with nothing left in it that only this library knows how to write. */
export function writeResponse(value: unknown, route: Route): unknown {
  if (!mayHoldInstances(value) || isBytes(value) || typed.has(value)) return value;
  const { options, expected } = route;
  const { as } = options;
  if (as === undefined) return new Walk(route).write(value);
  if (isClass(as)) checkMappedType(as);
  const writeWhole = (): unknown =>
    writeAs(Array.isArray(value) && isObjectClass(as) ? [as] : as, value, options);
  const plain = mapStream(value, (chunk) => writeResponse(chunk, route), writeWhole) ?? writeWhole();
  if (isObject(plain)) typed.add(plain);
  if (expected) for (const each of disguise(plain, expected)) typed.add(each);
  return plain;
}

function writeAs(type: TypeSource, value: object, options: WriteOptions): unknown {
  const run = new Run(options);
  const plain = encodeAs(type, value, run, guardedConverters('encode', options.naming));
  if (plain === FAILED) throw encodeError(run);
  return plain;
}

/** `JSON.stringify` asks a function for its `toJSON` too. */
function mayHoldInstances(value: unknown): value is object {
  return (
    isObject(value) ||
    (typeof value === 'function' && 'toJSON' in value && typeof value.toJSON === 'function')
  );
}

/** Looks wherever `JSON.stringify` will, and into maps and sets. What holds nothing to write stays the same object. */
class Walk {
  private readonly run: Run;
  private readonly converters: Converters;
  /** `undefined` while an object is being visited. */
  private readonly results = new Map<object, unknown>();
  private readonly inCycles = new Set<object>();

  constructor(private readonly route: Route) {
    const { options } = route;
    this.run = new Run(options);
    this.converters = guardedConverters('encode', options.naming);
  }

  write(value: object): unknown {
    return this.finish(this.visit(value, 0));
  }

  private finish(result: unknown): unknown {
    if (result === FAILED) throw encodeError(this.run);
    return result;
  }

  private visit(value: unknown, depth: number): unknown {
    if (!mayHoldInstances(value) || typed.has(value)) return value;
    const isContainer = !isObject(value) || kindOf(value) === 'plain' || parentOf(value) === Array.prototype;
    if (!isContainer && isOwnClass(layoutOf(value).owner))
      return this.converters.any.encode(value, this.run, depth);
    if (isBytes(value)) return value;
    if (this.results.has(value)) {
      if (this.results.get(value) === undefined) this.inCycles.add(value);
      return this.results.get(value) ?? value;
    }
    if (!this.run.enter(value, depth)) return FAILED;
    this.results.set(value, undefined);
    const result =
      mapStream(
        value,
        (chunk) => writeResponse(chunk, this.route),
        () => this.finish(this.visitContents(value, 0)),
      ) ?? this.visitContents(value, depth);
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
        const values: Converter = {
          ...this.converters.any,
          encode: (each, _, below) => this.visit(each, below),
        };
        return encodeMap(
          value as Map<unknown, unknown>,
          anyKeys(this.converters.any),
          values,
          this.converters,
          this.run,
          depth,
        );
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
