import type { Class } from '../language/classes.js';
import type { Tag } from '../registry/class-settings.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { className } from '../registry/field-error.js';
import { isDerived, partialFieldsOf } from '../registry/partial-fields.js';
import { mustBeWritten, rejectsUnknown, type Plan, type WireField } from '../serialize/plan/plan.js';
import { hasNullAsMissing, isNullMissing } from '../serialize/reading/null-as-missing.js';
import { describeWireField, type WireFieldDescription } from '../serialize/wire-fields-of.js';
import { describe, withoutNull } from '../types/describe-type.js';
import { writtenName } from './definition-names.js';
import { adopt } from './foreign-schema.js';
import { among, orNull, type JsonSchema } from './json-schema.js';
import { ruleKeywords } from './rule-keywords.js';
import { closedTo, mayAllBeNull, namesNull, structuredSchema, unstatable } from './structured-output.js';
import { referTo, type Position, type Visitor } from './visitor.js';

/** The tag that stands beside a class's fields. */
export interface TagProperty {
  readonly key: string;
  readonly tag: Tag;
  readonly isRequired: boolean;
}

/** What some fields add to an object's schema. */
interface Parts {
  readonly properties: [key: string, schema: JsonSchema][];
  readonly required: string[];
  readonly allOf: JsonSchema[];
}

/** A reference to a class's definition. With each tag that it may have, it is another one. */
export function classSchema(owner: Class, tag: TagProperty | undefined, visitor: Visitor): JsonSchema {
  const plan = visitor.converters.loopsOf(owner).plan();
  const name = plan.settings.name ?? writtenName(className(owner), isDerived(plan.layout));
  const form = JSON.stringify(tag ?? null);
  return { $ref: referTo(plan.layout, form, name, () => objectSchema(plan, tag, visitor), visitor) };
}

function objectSchema(plan: Plan, tag: TagProperty | undefined, visitor: Visitor): JsonSchema {
  const { properties, required, allOf } = visitor.isStructured
    ? { properties: structuredProperties(plan, visitor), required: [], allOf: [] }
    : partsOf(plan, true, visitor);
  const { name, description } = plan.settings;
  if (tag) {
    // A field that holds the tag decides its type, since the keys of a oneOf are all text.
    const isNumber = plan.byKey.get(tag.key)?.primitive === 'number';
    const own = among([isNumber ? Number(tag.tag) : tag.tag]);
    const takesNull =
      !visitor.isStructured &&
      !tag.isRequired &&
      !required.includes(tag.key) &&
      hasNullAsMissing(plan.settings, visitor.run);
    const property: [string, JsonSchema] = [tag.key, takesNull ? orNull(own) : own];
    const index = properties.findIndex(([key]) => key === tag.key);
    properties.splice(Math.max(index, 0), Number(index >= 0), property);
    if (tag.isRequired && !required.includes(tag.key)) required.unshift(tag.key);
  }
  return {
    type: 'object',
    ...(name !== undefined && { title: name }),
    ...(description !== undefined && { description }),
    properties: Object.fromEntries(properties),
    ...conditions({ required, allOf }),
    ...(rejectsUnknown(plan, visitor.run) && { additionalProperties: false }),
    ...(visitor.isStructured && closedTo(properties.map(([key]) => key))),
  };
}

/** Under `structuredOutput`, each field has one key, and takes `null` if it may be left out. */
function structuredProperties(plan: Plan, visitor: Visitor): Parts['properties'] {
  return plan.read.flatMap((wire): Parts['properties'] => {
    const { label, nested, field, converter, isStrict } = wire;
    const { isRead, isRequired } = describeWireField(wire, visitor.run);
    if (!isRead) return [];
    if (wire.isPartial)
      throw unstatable(
        label,
        'it belongs to a partial class, where null is not a missing key',
        'Use PickClass, or declare it with { required: false }',
      );
    if (nested) {
      const inner = structuredProperties(nested, visitor);
      return isRequired ? inner : mayAllBeNull(inner, label);
    }
    const { description, jsonSchema } = field.options;
    const position = { label, isStrict, hasKeywords: jsonSchema !== undefined, showsDefault: true };
    const own = valueSchema(field, position, visitor);
    const takesNull = !isRequired || converter.traits.nulls === 'declared';
    const schema = {
      ...(takesNull && !namesNull(own) ? orNull(own) : own),
      ...(description !== undefined && { description }),
    };
    return [[wire.wireName, structuredSchema(schema, label, visitor)]];
  });
}

/** `isAlwaysThere` is false inside an optional flattened field, which any of its keys would bring into being. */
function partsOf(plan: Plan, isAlwaysThere: boolean, visitor: Visitor): Parts {
  const parts: Parts = { properties: [], required: [], allOf: [] };
  const isInput = visitor.side === 'input';
  for (const wire of plan.wires) {
    const described = describeWireField(wire, visitor.run);
    if (!(isInput ? described.isRead : described.isWritten)) continue;
    const isRequired = described.isRequired || (!isInput && isPromised(wire, visitor));
    if (wire.nested) {
      addFlattened(parts, partsOf(wire.nested, isAlwaysThere && isRequired, visitor), isRequired, isInput);
      continue;
    }
    const keys = [...new Set([wire.wireName, ...(isInput ? wire.aliases : [])])];
    // A default that is filled in under one key would clash with a value under another.
    const showsDefault = isAlwaysThere && keys.length === 1 && takesDefault(wire, plan);
    const { isStrict } = plan.settings;
    const schema = fieldSchema(wire, described, { isStrict, showsDefault }, visitor);
    parts.properties.push(...keys.map((key): [string, JsonSchema] => [key, schema]));
    if (keys.length > 1)
      parts.allOf.push({ oneOf: [...eachRequired(keys), ...(isRequired ? [] : [noneOf(keys)])] });
    else if (isRequired) parts.required.push(wire.wireName);
  }
  return parts;
}

/** A partial class has no defaults, and a schema's own is not used for a field with `required: true`. */
function takesDefault({ field, converter, asksSchema }: WireField, { layout }: Plan): boolean {
  return converter.traits.schema ? asksSchema : !partialFieldsOf(layout).has(field.key);
}

/**
 * Whether a written field has a value, though no input has to give one. Unless the output is complete, the rule of a
 * data class is not enough: a field that is not read may well be empty in a decoded instance.
 */
function isPromised(wire: WireField, { run }: Visitor): boolean {
  return run.isComplete ? mustBeWritten(wire, run) : wire.field.options.required === true;
}

/** A flattened class is there if any of its keys is, and only then do its own conditions hold. */
function addFlattened(parts: Parts, inner: Parts, isRequired: boolean, isInput: boolean): void {
  const keys = inner.properties.map(([key]) => key);
  parts.properties.push(...inner.properties);
  if (isRequired) {
    parts.required.push(...inner.required);
    parts.allOf.push(...inner.allOf);
    if (isInput && inner.required.length === 0)
      parts.allOf.push(keys.length > 0 ? { anyOf: eachRequired(keys) } : { not: {} });
  } else if (isInput && keys.length > 0 && inner.required.length + inner.allOf.length > 0) {
    parts.allOf.push({ anyOf: [conditions(inner), noneOf(keys)] });
  }
}

function fieldSchema(
  wire: WireField,
  { isNullable, isRequired }: WireFieldDescription,
  rules: Pick<Position, 'isStrict' | 'showsDefault'>,
  visitor: Visitor,
): JsonSchema {
  const { field, label, converter } = wire;
  const { description, jsonSchema } = field.options;
  const position = { ...rules, label, hasKeywords: jsonSchema !== undefined };
  const type = withoutNull(field.type ?? Object, label);
  const own = valueSchema(field, position, visitor);
  const isNullOmission = visitor.side === 'input' && !isRequired && isNullMissing(wire, visitor.run);
  const schema = isNullOmission || (isNullable && converter.traits.nulls !== 'checked') ? orNull(own) : own;
  return {
    ...schema,
    ...(type === Object && !isNullable && !isNullOmission && { not: { enum: [null] } }),
    ...(description !== undefined && { description }),
  };
}

/** The schema of a field's type, `null` aside, with the field's own keywords and rules. */
export function valueSchema(field: DeclaredField, position: Position, visitor: Visitor): JsonSchema {
  const { type = Object, options } = field;
  const { jsonSchema } = options;
  const rules = visitor.side === 'input' ? options : undefined;
  const inner = withoutNull(type, position.label);
  return {
    ...visitor.visit(inner, { ...position, rules }),
    ...(jsonSchema && adopt(jsonSchema, jsonSchema, position, visitor)),
    // Keywords that only describe must not loosen what is checked.
    ...(jsonSchema && rules && ruleKeywords(rules, describe(inner, position.label).kind)),
  };
}

function conditions({ required, allOf }: Omit<Parts, 'properties'>): JsonSchema {
  return { ...(required.length > 0 && { required }), ...(allOf.length > 0 && { allOf }) };
}

function eachRequired(keys: readonly string[]): JsonSchema[] {
  return keys.map((key) => ({ required: [key] }));
}

function noneOf(keys: readonly string[]): JsonSchema {
  return { not: { anyOf: eachRequired(keys) } };
}
