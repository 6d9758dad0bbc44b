import { isClass, type Class } from '../../language/classes.js';
import type { FieldRules } from '../../registry/field-options.js';
import { isCustomType, type FieldType } from '../../registry/field-type.js';
import { choicesOf, describe } from '../../types/describe-type.js';
import type { Converters } from '../plan/class-loops.js';
import { converterWith, type Conversions, type Converter } from '../plan/converter.js';
import { mapKeysOf } from '../plan/key-converter.js';
import { untyped } from '../plan/survey.js';
import { collectionTraitsOf, traitsOf } from '../plan/type-traits.js';
import { byIdConversions } from './by-id.js';
import { enumConversions, literalConversions } from './choice.js';
import { classConversions } from './class.js';
import { codecConversions } from './codec.js';
import { mapConversions } from './map.js';
import { oneOfConversions } from './one-of.js';
import { recordConversions } from './record.js';
import { scalarConversions } from './scalars.js';
import { schemaConversions } from './schema.js';
import { setConversions } from './set.js';
import { withRules } from './with-rules.js';

/** The converter for a type. A new kind of type gets its case here. */
export function makeConverter(
  type: FieldType,
  label: string,
  converters: Converters,
  rules?: FieldRules,
): Converter {
  const { any } = converters;
  const described = describe(type, label);
  const traits = traitsOf(type, described, converters);
  const ruled = (converter: Converter): Converter => (rules ? withRules(converter, rules, label) : converter);
  const single = (conversions: Conversions): Converter => ruled(converterWith(conversions, traits));
  const inner = (element: FieldType): Converter => converters.converterOf(element, label, rules?.each);
  const collection = (held: FieldType, make: (element: Converter) => Conversions): Converter => {
    const element = inner(held);
    return ruled(
      converterWith(make(element), collectionTraitsOf(described.kind, element.traits, converters)),
    );
  };
  const ofClass = (): Converter =>
    single(classConversions(converters.loopsOf(type as Class), traits, converters));

  switch (described.kind) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'bigint':
    case 'date':
      return single(scalarConversions(described.kind, converters));
    case 'json':
      return ruled(any);
    case 'class':
      return traits.isUntyped ? single(untypedConversions(any)) : ofClass();
    case 'enum':
      return single(enumConversions(described.owner, converters));
    case 'byId':
      return single(byIdConversions(described.owner, converters));
    case 'literals':
      return single(literalConversions(choicesOf(type), converters));
    case 'list':
      return ruled(converters.listOf(inner(described.element)));
    case 'set':
      return collection(described.element, (element) => setConversions(converters.listOf(element)));
    case 'record':
      return collection(described.element, (element) => recordConversions(element, converters));
    case 'map':
      return collection(described.element, (element) =>
        mapConversions(element, mapKeysOf(described.key, label, converters), converters),
      );
    case 'nullable': {
      // Here even a codec may give null. The holder sees to `null` itself, so the rest is the element's.
      const isCodec = isCustomType(described.element) && described.element.kind === 'codec';
      const element = (isCodec ? converters.under(false) : converters).converterOf(
        described.element,
        label,
        rules,
      );
      return converterWith(element, { ...element.traits, nulls: 'declared' });
    }
    case 'oneOf':
      return traits.tags ? single(oneOfConversions(traits.tags, converters)) : ofClass();
    case 'schema':
      return single(schemaConversions(described.schema, converters));
    case 'codec':
      return isClass(type) ? ofClass() : single(codecConversions(described.codec, converters));
  }
}

/** Can write whatever it meets, but will not guess what to read. */
export function untypedConversions({ encode }: Converter): Conversions {
  return {
    encode,
    decode() {
      throw untyped('The input');
    },
  };
}
