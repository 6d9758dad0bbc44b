import { kindOf } from '../reflect/value-kind.js';
import { isObject, parentOf, type Class } from '../registry/classes.js';
import { FieldError } from '../registry/field-error.js';
import { ENUM_BRAND, isCustomType, isListType, resolveType, type FieldType } from '../registry/field-type.js';
import { layoutOf } from '../registry/layout.js';
import { show } from '../registry/messages.js';
import type { MadeType } from '../types/made-type.js';
import { Model } from './classes/class-converter.js';
import { wantCodegen } from './codegen.js';
import { anyConverter, type Classes } from './converters/any-value.js';
import { enumConverter, literalConverter } from './converters/choice.js';
import { codecConverter } from './converters/codec.js';
import type { Convert, Converter, Dialect } from './converters/converter.js';
import { List } from './converters/list.js';
import { mapConverter } from './converters/map.js';
import { Union } from './converters/one-of.js';
import { recordConverter } from './converters/record.js';
import { scalarConverters } from './converters/scalars.js';
import { setConverter } from './converters/set.js';
import type { Naming } from './options.js';
import { respell } from './text/naming.js';

/** Finds and keeps the converter for each type. Every cache is weak, so a dropped class takes its loops along. */
export class Converters implements Dialect, Classes {
  readonly encodeAny: Convert;
  private readonly byType = new WeakMap<object, Converter>();
  private readonly byPrototype = new WeakMap<object, Model>();
  private readonly lists = new WeakMap<Converter, Converter>();
  private readonly untyped: Converter;

  constructor(readonly naming: Naming | undefined) {
    const any = anyConverter(this);
    this.encodeAny = any.encode;
    this.untyped = untypedConverter(any.encode);
    for (const [type, converter] of scalarConverters(any.encode)) this.byType.set(type as object, converter);
    for (const type of [Array, Set, Map]) this.byType.set(type, this.untyped);
    this.byType.set(Object, any);
  }

  /** For a type as the user wrote it. */
  converterFor(source: unknown, label: string): Converter {
    const known = this.byType.get(source as object);
    if (known) return known;
    return isListType(source) && (source as readonly unknown[]).length === 1
      ? this.listOf(this.converterFor(source[0], label))
      : this.converterOf(resolveType(source, label), label);
  }

  converterOf(type: FieldType | undefined, label: string): Converter {
    if (type === undefined) return this.untyped;
    if (isListType(type)) return this.listOf(this.converterOf(type[0], label));
    let converter = this.byType.get(type);
    // Only types.ts makes custom types, and each is a recipe.
    converter ??= isCustomType(type) ? this.follow(type as unknown as MadeType, label) : this.forClass(type);
    this.byType.set(type, converter);
    return converter;
  }

  listOf(element: Converter): Converter {
    let list = this.lists.get(element);
    if (!list) this.lists.set(element, (list = new List(element, this.encodeAny)));
    return list;
  }

  modelOf(prototype: object): Model {
    let model = this.byPrototype.get(prototype);
    if (!model)
      this.byPrototype.set(prototype, (model = new Model(layoutOf(Object.create(prototype)).owner, this)));
    return model;
  }

  findDeclared(value: unknown): Model | undefined {
    const prototype = isObject(value) ? parentOf(value) : null;
    if (prototype === null || prototype === Object.prototype || prototype === Array.prototype)
      return undefined;
    const model =
      this.byPrototype.get(prototype) ?? (kindOf(value) === 'enum' ? undefined : this.modelOf(prototype));
    return model?.plan.isDeclared === true ? model : undefined;
  }

  private forClass(owner: Class): Converter {
    const prototype = owner.prototype as object;
    if (ENUM_BRAND in prototype) return enumConverter(owner, this.encodeAny);
    const model = this.modelOf(prototype);
    // A class decorator may have put a Proxy in the class's place, which expects to see each `new`.
    return model.owner === owner ? model : new Model(owner, this);
  }

  private follow(recipe: MadeType, label: string): Converter {
    const { encodeAny } = this;
    const inner = (source: unknown): Converter => this.converterFor(source, label);
    switch (recipe.kind) {
      case 'setOf':
        return setConverter(this.listOf(inner(recipe.element)), encodeAny);
      case 'recordOf':
        return recordConverter(inner(recipe.element), encodeAny);
      case 'mapOf':
        return mapConverter(inner(recipe.element), inner(recipe.key), encodeAny, label);
      case 'enumOf':
        return literalConverter(recipe.choices, encodeAny);
      case 'codec':
        return codecConverter(recipe.codec, encodeAny);
      case 'oneOf': {
        const variants = recipe.variants.map(([tag, source]): [string, Model] => {
          const model = inner(source);
          if (model instanceof Model) return [tag, model];
          throw new FieldError(
            'BAD_DECLARATION',
            `${label} has a oneOf whose ${show(tag)} is no class of yours. Give one.`,
          );
        });
        return new Union(respell(recipe.tagKey, this.naming), new Map(variants), (each) =>
          this.modelOf(each),
        );
      }
    }
  }
}

/** Can write whatever it meets, but will not guess what to read. */
function untypedConverter(encode: Convert): Converter {
  const checkDecodable = (label: string): never => {
    const name = label.slice(label.indexOf('.') + 1);
    throw new FieldError(
      'BAD_DECLARATION',
      `${label} has no type to decode it by. Write @Field(String) ${name}, with its real type in place of String: ` +
        'Number, Boolean, Date, a class, [Type], setOf(Type), mapOf(Type), or Object for any JSON.',
    );
  };
  return { encode, checkDecodable, decode: () => checkDecodable('The input') };
}

let unnamed = new Converters(undefined);
const named = new Map<Naming, Converters>();

export function convertersFor(naming: Naming | undefined): Converters {
  if (naming === undefined) return unnamed;
  let converters = named.get(naming);
  if (!converters) named.set(naming, (converters = new Converters(naming)));
  return converters;
}

/**
 * Turns the compiled loops off or on. The results are the same either way. Where `new Function` is forbidden they
 * are off by themselves; calling `setCodegen(false)` first also spares a Content-Security-Policy its one report.
 */
export function setCodegen(isEnabled: boolean): void {
  if (!wantCodegen(isEnabled)) return;
  unnamed = new Converters(undefined);
  named.clear();
}
