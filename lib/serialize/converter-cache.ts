import { kindOf } from '../reflect/value-kind.js';
import { isObject, parentOf, type Class } from '../registry/classes.js';
import { isListType, resolveType, saysTooLittle, type FieldType } from '../registry/field-type.js';
import { layoutOf } from '../registry/layout.js';
import { choicesOf, describe } from '../types/describe-type.js';
import { ClassLoops, type Classes } from './classes/class-loops.js';
import { wantCodegen } from './codegen.js';
import { anyConverter } from './converters/any-value.js';
import { enumConverter, literalConverter } from './converters/choice.js';
import { classConverter } from './converters/class.js';
import { codecConverter } from './converters/codec.js';
import type { Convert, Converter } from './converters/converter.js';
import { listConverter } from './converters/list.js';
import { mapConverter } from './converters/map.js';
import { encodeMisfit } from './converters/misfit.js';
import { nullableConverter } from './converters/nullable.js';
import { oneOfConverter } from './converters/one-of.js';
import { recordConverter } from './converters/record.js';
import { scalarConverter } from './converters/scalars.js';
import { schemaConverter } from './converters/schema.js';
import { setConverter } from './converters/set.js';
import { untypedConverter } from './converters/untyped.js';
import type { Naming } from './options.js';
import type { Run } from './run.js';

/** Finds and keeps the converter for each type. Every cache is weak, so a dropped class takes its loops along. */
class ConverterCache implements Classes {
  readonly encodeAny: Convert;
  private readonly any: Converter;
  private readonly byType = new WeakMap<object, Converter>();
  private readonly byPrototype = new WeakMap<object, ClassLoops>();
  private readonly lists = new WeakMap<Converter, Converter>();

  constructor(readonly naming: Naming | undefined) {
    this.any = anyConverter(this);
    this.encodeAny = this.any.encode;
  }

  converterOf(type: FieldType | undefined, label: string): Converter {
    return type === undefined ? untypedConverter(this.encodeAny) : this.converterFor(type, label);
  }

  /** For a type as the user wrote it. */
  converterFor(source: unknown, label: string): Converter {
    const known = this.byType.get(source as object);
    if (known) return known;
    // A list is often written in the call, so it is known by its element.
    if (isListType(source) && (source as readonly unknown[]).length === 1)
      return this.listOf(this.converterFor(source[0], label));
    const type = resolveType(source, label);
    if (type !== source) return this.converterFor(type, label);
    const converter = this.make(type, label);
    this.byType.set(type, converter);
    return converter;
  }

  encodeMisfit(value: unknown, element: Converter, run: Run, depth: number): unknown {
    return encodeMisfit(value, element, this, run, depth);
  }

  listOf(element: Converter): Converter {
    let list = this.lists.get(element);
    if (!list) this.lists.set(element, (list = listConverter(element, this)));
    return list;
  }

  loopsOf(owner: Class): ClassLoops {
    const loops = this.loopsAt(owner.prototype as object);
    // A class decorator may have put a Proxy in the class's place, which expects to see each `new`.
    return loops.owner === owner ? loops : new ClassLoops(owner, this);
  }

  findLoops(value: unknown): ClassLoops | undefined {
    const prototype = isObject(value) ? parentOf(value) : null;
    if (prototype === null || prototype === Object.prototype || prototype === Array.prototype)
      return undefined;
    const loops =
      this.byPrototype.get(prototype) ?? (kindOf(value) === 'enum' ? undefined : this.loopsAt(prototype));
    return loops?.plan().isDeclared === true ? loops : undefined;
  }

  private loopsAt(prototype: object): ClassLoops {
    let loops = this.byPrototype.get(prototype);
    if (!loops) {
      loops = new ClassLoops(layoutOf(Object.create(prototype)).owner, this);
      this.byPrototype.set(prototype, loops);
    }
    return loops;
  }

  private make(type: FieldType, label: string): Converter {
    const { encodeAny } = this;
    const inner = (element: FieldType): Converter => this.converterFor(element, label);
    const described = describe(type, label);
    switch (described.kind) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'bigint':
      case 'date':
        return scalarConverter(described.kind, encodeAny);
      case 'json':
        return this.any;
      case 'class':
        return saysTooLittle(described.owner)
          ? untypedConverter(encodeAny)
          : classConverter(this.loopsOf(described.owner), this);
      case 'enum':
        return enumConverter(described.owner, encodeAny);
      case 'literals':
        return literalConverter(choicesOf(type), encodeAny);
      case 'list':
        return this.listOf(inner(described.element));
      case 'set':
        return setConverter(this.listOf(inner(described.element)));
      case 'record':
        return recordConverter(inner(described.element), this);
      case 'nullable':
        return nullableConverter(inner(described.element));
      case 'map':
        return mapConverter(inner(described.element), inner(described.key), this, label);
      case 'oneOf':
        return oneOfConverter(described.tagKey, described.variants, this);
      case 'schema':
        return schemaConverter(described.schema, encodeAny);
      case 'codec':
        return codecConverter(described.codec, encodeAny);
    }
  }
}

let unnamed = new ConverterCache(undefined);
const named = new Map<Naming, ConverterCache>();

export function convertersFor(naming: Naming | undefined): ConverterCache {
  if (naming === undefined) return unnamed;
  let converters = named.get(naming);
  if (!converters) named.set(naming, (converters = new ConverterCache(naming)));
  return converters;
}

/**
 * Turns the compiled loops off or on. The results are the same either way. Where `new Function` is forbidden they
 * are off by themselves; calling `setCodegen(false)` first also spares a Content-Security-Policy its one report.
 */
export function setCodegen(isEnabled: boolean): void {
  if (!wantCodegen(isEnabled)) return;
  unnamed = new ConverterCache(undefined);
  named.clear();
}
