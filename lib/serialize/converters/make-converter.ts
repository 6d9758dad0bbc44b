import { isClass } from '../../language/classes.js';
import { isCustomType, saysTooLittle, type FieldType } from '../../registry/field-type.js';
import { choicesOf, describe } from '../../types/describe-type.js';
import type { Converter } from '../plan/converter.js';
import { byIdConverter } from './by-id.js';
import { enumConverter, literalConverter } from './choice.js';
import type { Converters } from './class-loops.js';
import { classConverter } from './class.js';
import { codecConverter, OPAQUE_KEY } from './codec.js';
import { mapConverter } from './map.js';
import { nullableConverter } from './nullable.js';
import { oneOfConverter } from './one-of.js';
import { recordConverter } from './record.js';
import { scalarConverter } from './scalars.js';
import { schemaConverter } from './schema.js';
import { setConverter } from './set.js';
import { untypedConverter } from './untyped.js';

/** The converter for a type, before the rule for `null` is added. A new kind of type gets its case here. */
export function makeConverter(type: FieldType, label: string, converters: Converters): Converter {
  const { encodeAny } = converters;
  const inner = (element: FieldType): Converter => converters.converterOf(element, label);
  const described = describe(type, label);
  switch (described.kind) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'bigint':
    case 'date':
      return scalarConverter(described.kind, converters);
    case 'json':
      return converters.any;
    case 'class':
      return saysTooLittle(described.owner)
        ? untypedConverter(encodeAny)
        : classConverter(converters.loopsOf(described.owner), converters);
    case 'enum':
      return enumConverter(described.owner, converters);
    case 'byId':
      return byIdConverter(described.owner, converters);
    case 'literals':
      return literalConverter(choicesOf(type), converters);
    case 'list':
      return converters.listOf(inner(described.element));
    case 'set':
      return setConverter(converters.listOf(inner(described.element)));
    case 'record':
      return recordConverter(inner(described.element), converters);
    case 'nullable':
      // Here even a codec may give null.
      return nullableConverter(
        isCustomType(described.element) && described.element.kind === 'codec'
          ? converters.under(false).converterOf(described.element, label)
          : inner(described.element),
      );
    case 'map':
      return mapConverter(
        inner(described.element),
        keyConverter(described.key, label, converters),
        converters,
        label,
      );
    case 'oneOf':
      return isClass(type)
        ? classConverter(converters.loopsOf(type), converters)
        : oneOfConverter(described.tagKey, described.variants, converters);
    case 'schema':
      return schemaConverter(described.schema, encodeAny);
    case 'codec':
      return isClass(type)
        ? classConverter(converters.loopsOf(type), converters)
        : codecConverter(described.codec, encodeAny, converters.isStrict);
  }
}

/** A class's converter serves whatever the class may become, so only here is it known to be a codec. */
function keyConverter(key: FieldType, label: string, converters: Converters): Converter {
  const converter = converters.converterOf(key, label);
  return describe(key, label).kind === 'codec' ? { ...converter, ...OPAQUE_KEY } : converter;
}
