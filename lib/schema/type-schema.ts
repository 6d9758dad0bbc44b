import { isClass, type Class } from '../language/classes.js';
import { settingsOf, type Tag } from '../registry/class-settings.js';
import type { FieldType } from '../registry/field-type.js';
import { layoutOf } from '../registry/layout.js';
import { respell } from '../serialize/text/naming.js';
import { describe, type TypeDescription } from '../types/describe-type.js';
import { classSchema, valueSchema } from './class-schema.js';
import { adopt, vendorSchema } from './foreign-schema.js';
import { among, orNull, withoutNullValue, type JsonSchema } from './json-schema.js';
import { ruleKeywords } from './rule-keywords.js';
import { bigintSchema, choiceSchema, dateSchema, findKeySchema, plainIdsOf } from './scalar-schemas.js';
import type { Position, Visitor } from './visitor.js';

/** The schema of a type's values. It takes `null` only if the type itself does. */
export function typeSchema(type: FieldType, position: Position, visitor: Visitor): JsonSchema {
  const described = describe(type, position.label);
  const schema = kindSchema(type, described, position, visitor);
  return position.rules ? { ...schema, ...ruleKeywords(position.rules, described.kind) } : schema;
}

function kindSchema(
  type: FieldType,
  described: TypeDescription,
  position: Position,
  visitor: Visitor,
): JsonSchema {
  switch (described.kind) {
    case 'string':
    case 'number':
    case 'boolean':
      return { type: described.kind };
    case 'bigint':
      return bigintSchema(position, visitor);
    case 'date':
      return dateSchema(visitor);
    case 'json':
      return {};
    case 'class':
      return singleClassSchema(described.owner, visitor);
    case 'enum':
      return choiceSchema(plainIdsOf(described.owner), visitor);
    case 'byId':
      return idSchema(described.owner, position, visitor);
    case 'literals':
      return among(described.values);
    case 'list':
    case 'set':
      return { type: 'array', items: elementSchema(described.element, position, visitor) };
    case 'record':
      return { type: 'object', additionalProperties: elementSchema(described.element, position, visitor) };
    case 'nullable':
      return orNull(typeSchema(described.element, position, visitor));
    case 'map': {
      const propertyNames = findKeySchema(described.key, { ...position, rules: undefined }, visitor);
      const additionalProperties = elementSchema(described.element, position, visitor);
      return { type: 'object', ...(propertyNames && { propertyNames }), additionalProperties };
    }
    case 'oneOf': {
      const tags = isClass(type) ? visitor.converters.loopsOf(type).tags() : undefined;
      const key = tags?.key ?? respell(described.tagKey, visitor.converters.naming);
      const oneOf = [...ancestorWrittenAs(type, visitor), ...described.variants].map(([tag, owner]) =>
        classSchema(owner, { key, tag, isRequired: true }, visitor),
      );
      if (oneOf.length === 0) return { type: 'object', ...descriptionOf(type), not: {} };
      // The SDKs of OpenAI and Anthropic close an object that lists no keys. OpenAPI's `nullable` needs a type.
      return { ...(visitor.target === 'openapi-3.0' && { type: 'object' }), ...descriptionOf(type), oneOf };
    }
    case 'codec': {
      const own = adopt(described.codec.jsonSchema ?? {}, described.codec, position, visitor);
      // A codec is never given `null`. Its field decides on that.
      return { ...descriptionOf(type), ...(visitor.side === 'input' ? withoutNullValue(own) : own) };
    }
    case 'schema':
      return vendorSchema(described.schema, position, visitor);
  }
}

/** A class without a tag of its own is written as the nearest one above it that has one. */
export function ancestorWrittenAs(type: FieldType, { side }: Visitor): [Tag, Class][] {
  if (side !== 'output' || !isClass(type)) return [];
  const { tag, tagged, nearestTag } = settingsOf(layoutOf(type));
  return tag === undefined && tagged && nearestTag !== undefined ? [[nearestTag, tagged]] : [];
}

function elementSchema(type: FieldType, position: Position, visitor: Visitor): JsonSchema {
  const schema = typeSchema(type, { ...position, showsDefault: true, rules: position.rules?.each }, visitor);
  const { nulls } = visitor.converters.under(position.isStrict).converterOf(type, position.label).traits;
  return nulls === 'kept' && !visitor.isStructured ? orNull(schema) : schema;
}

function singleClassSchema(owner: Class, visitor: Visitor): JsonSchema {
  const loops = visitor.converters.loopsOf(owner);
  const { isDeclared, settings } = loops.plan();
  // It cannot be read, and is written by its toJSON or as the collection that it is.
  if (!isDeclared) return {};
  const key = loops.tags()?.key;
  const { tag } = settings;
  const isRequired = visitor.side === 'output';
  return classSchema(
    owner,
    key === undefined || tag === undefined ? undefined : { key, tag, isRequired },
    visitor,
  );
}

function idSchema(owner: Class, position: Position, visitor: Visitor): JsonSchema {
  const { settings, id } = visitor.converters.loopsOf(owner).plan();
  if (!id?.field.type) return { anyOf: [{ type: 'string' }, { type: 'number' }] };
  const hasKeywords = position.hasKeywords || id.field.options.jsonSchema !== undefined;
  // The default for a new object's id is none for a reference.
  const { isStrict } = settings;
  return valueSchema(id.field, { label: id.label, isStrict, hasKeywords, showsDefault: false }, visitor);
}

function descriptionOf(type: FieldType): JsonSchema {
  const { description } = isClass(type) ? settingsOf(layoutOf(type)) : { description: undefined };
  return description === undefined ? {} : { description };
}
