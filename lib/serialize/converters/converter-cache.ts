import type { Class } from '../../language/classes.js';
import { wantCodegen } from '../../language/generate.js';
import { getOrAdd } from '../../language/maps.js';
import { isObject, parentOf } from '../../language/objects.js';
import { settingsOf, type Naming } from '../../registry/class-settings.js';
import type { FieldRules } from '../../registry/field-options.js';
import { holdsItself, isListOfOne, resolveType, type FieldType } from '../../registry/field-type.js';
import { layoutOf } from '../../registry/layout.js';
import { kindOf } from '../../types/value-kind.js';
import type { ClassLoops, Converters } from '../plan/class-loops.js';
import { converterWith, type Convert, type Converter, type FieldOptionsHook } from '../plan/converter.js';
import { untyped } from '../plan/survey.js';
import { ANY_TRAITS, isOfDataClasses } from '../plan/type-traits.js';
import { anyConverter } from './any-value.js';
import { CurrentLoops } from './current-loops.js';
import { listConverter } from './list.js';
import { makeConverter, untypedConversions } from './make-converter.js';

/** Finds and keeps the converter for each type. Every cache is weak, so a dropped class takes its loops along. */
export class ConverterCache implements Converters {
  readonly isStrict: boolean;
  readonly isInDataClass: boolean;
  readonly any: Converter;
  /** The caches for the rules of a strict data class, and for an ordinary class that is met from here. */
  readonly #strict: ConverterCache;
  readonly #ordinary: ConverterCache;
  /** By prototype, and by the class itself where a `Proxy` stands in for it. */
  readonly #loops: WeakMap<object, ClassLoops>;
  readonly #byType = new WeakMap<object, Converter>();
  readonly #unfinished = new Set<FieldType>();
  readonly #lists = new WeakMap<Converter, Converter>();

  /** A call starts in the outermost cache. That makes one for strict data classes, which makes one for the ordinary classes in those. */
  constructor(
    readonly naming: Naming | undefined,
    readonly optionsHook?: FieldOptionsHook,
    outer?: ConverterCache,
  ) {
    this.isInDataClass = outer !== undefined;
    this.isStrict = outer?.isInDataClass === false;
    const sharer = outer?.isStrict ? outer : undefined;
    this.#loops = sharer ? sharer.#loops : new WeakMap<object, ClassLoops>();
    this.any = outer?.any ?? anyConverter(this);
    this.#strict = sharer ?? (this.isStrict ? this : new ConverterCache(naming, optionsHook, this));
    this.#ordinary = this.isStrict ? new ConverterCache(naming, optionsHook, this) : this;
  }

  under(isStrict: boolean): ConverterCache {
    return isStrict ? this.#strict : this.#ordinary;
  }

  /** For the type of a call. Data classes bring their rules to a collection of them. */
  converterAtTop(source: unknown, label: string): Converter {
    const converter = this.converterFor(source, label);
    return isOfDataClasses(converter.traits) ? this.#strict.converterFor(source, label) : converter;
  }

  /** The short way for the commonest call: the loop of a class that was found decodable and holds no references. */
  findCheckedReader(type: unknown): Convert | undefined {
    const loops = this.#byType.get(type as object)?.shortcut;
    return loops instanceof CurrentLoops && loops.isReady() ? loops.reader() : undefined;
  }

  converterOf(type: FieldType | undefined, label: string, rules?: FieldRules): Converter {
    if (rules && type === undefined) throw untyped(label);
    if (rules && type) return makeConverter(type, label, this, rules);
    if (type !== undefined) return this.converterFor(type, label);
    return converterWith(untypedConversions(this.any), { ...ANY_TRAITS, isUntyped: true });
  }

  /** For a type as the user wrote it. */
  converterFor(source: unknown, label: string): Converter {
    const known = this.#byType.get(source as object);
    if (known) return known;
    // A list is often written in the call, so it is known by its element.
    if (isListOfOne(source)) return this.listOf(this.converterFor(source[0], label));
    const type = resolveType(source, label);
    if (type !== source) return this.converterFor(type, label);
    if (this.#unfinished.has(type)) throw holdsItself(label);
    this.#unfinished.add(type);
    try {
      const converter = makeConverter(type, label, this);
      this.#byType.set(type, converter);
      return converter;
    } finally {
      this.#unfinished.delete(type);
    }
  }

  listOf(element: Converter): Converter {
    return getOrAdd(this.#lists, element, () => listConverter(element, this));
  }

  loopsOf(owner: Class): ClassLoops {
    const loops = this.#loopsAt(owner.prototype as object);
    // A class decorator may have put a Proxy in the class's place, which expects to see each `new`.
    return loops.owner === owner ? loops : getOrAdd(this.#loops, owner, () => this.#makeLoops(owner));
  }

  findLoops(value: unknown): ClassLoops | undefined {
    const prototype = isObject(value) ? parentOf(value) : null;
    if (prototype === null || prototype === Object.prototype || prototype === Array.prototype)
      return undefined;
    const loops =
      this.#loops.get(prototype) ?? (kindOf(value) === 'enum' ? undefined : this.#loopsAt(prototype));
    return loops?.plan().isDeclared === true ? loops : undefined;
  }

  #loopsAt(prototype: object): ClassLoops {
    return getOrAdd(this.#loops, prototype, () => this.#makeLoops(layoutOf(Object.create(prototype)).owner));
  }

  /** A strict data class has the same loops wherever it is met. */
  #makeLoops(owner: Class): ClassLoops {
    const isForStrict = !this.isInDataClass && settingsOf(layoutOf(owner)).isStrict;
    return isForStrict ? this.#strict.loopsOf(owner) : new CurrentLoops(owner, this);
  }
}

let unnamed = new ConverterCache(undefined);
const named = new Map<Naming, ConverterCache>();

export function convertersFor(naming: Naming | undefined): ConverterCache {
  return naming === undefined ? unnamed : getOrAdd(named, naming, () => new ConverterCache(naming));
}

/**
 * Turns the compiled loops off or on. The results are the same either way. Where `new Function` is forbidden they
 * are off by themselves; calling `setCodegen(false)` first also spares a Content-Security-Policy its one report.
 *
 * @example
 * setCodegen(false);
 * fromPlain(User, { name: 'Ada' }).name; // => 'Ada'
 */
export function setCodegen(isEnabled: boolean): void {
  if (!wantCodegen(isEnabled)) return;
  unnamed = new ConverterCache(undefined);
  named.clear();
}
