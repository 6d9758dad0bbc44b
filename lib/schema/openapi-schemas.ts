// The schemas of one OpenAPI document. Unlike in `jsonSchemaOf`, a root, an Enum and a tagged base go by name too.
import { isClass, type Class } from '../language/classes.js';
import { getOrAdd, groupBy } from '../language/maps.js';
import { isPlainObject } from '../language/objects.js';
import { settingsOf } from '../registry/class-settings.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { className } from '../registry/field-error.js';
import { resolveType, type FieldType, type TypeSource } from '../registry/field-type.js';
import { layoutOf } from '../registry/layout.js';
import { isDerived, partialFieldsOf } from '../registry/partial-fields.js';
import type { Plan, WireField } from '../serialize/plan/plan.js';
import { surveyOf } from '../serialize/plan/survey.js';
import { isOfDataClasses } from '../serialize/plan/type-traits.js';
import { respell } from '../serialize/text/naming.js';
import { describeWireField } from '../serialize/wire-fields-of.js';
import { describe, type TypeDescription } from '../types/describe-type.js';
import { emptyBook, writtenName } from './definition-names.js';
import { Definitions } from './definitions.js';
import { DIALECTS } from './dialects.js';
import { checkOutsideRefs } from './foreign-schema.js';
import { visitorFor, type JsonSchemaOptions } from './json-schema-of.js';
import { mapSchemas, orNull, without, type JsonSchema, type SchemaTarget, type Side } from './json-schema.js';
import { choiceSchema, plainIdsOf } from './scalar-schemas.js';
import { ancestorWrittenAs, typeSchema } from './type-schema.js';
import { referTo, type Visitor } from './visitor.js';

export const COMPONENTS = '#/components/schemas/';
const LABEL = 'The type of a route';

/** What another library's decorators say of a class. */
export interface ClassNotes {
  readonly name?: string | undefined;
  readonly description?: string | undefined;
  /** Keywords that only describe, for a field. */
  keywordsOf(field: DeclaredField): JsonSchema;
  /** Whether the document leaves out a field that is read or written. Throws if what is said of it is untrue on that side. */
  hides(field: DeclaredField, side: Side, isRequired: boolean): boolean;
  /** The files of a form, which arrive beside the fields. */
  readonly files: readonly KeySchema[];
}

/** One key of an object. */
export interface KeySchema {
  readonly name: string;
  readonly schema: JsonSchema;
  readonly isRequired: boolean;
}

/** Gathers schemas, which hold placeholders until `finish` names all that they refer to. */
export class OpenApiSchemas {
  private readonly definitions = new Definitions();
  private readonly visitors = new Map<string, Visitor>();
  /** For the placeholder of a class's definition, that of the one with its notes. */
  private readonly noted = new Map<string, string>();
  private readonly unmade = new Set<string>();
  private hasUnions = false;

  constructor(
    private readonly target: SchemaTarget,
    private readonly notesOf: (owner: Class) => ClassNotes,
  ) {}

  /** The schema of a type's plain form. */
  describe(type: TypeSource, options: JsonSchemaOptions): JsonSchema {
    const visitor = getOrAdd(this.visitors, JSON.stringify(options), () => this.makeVisitor(options));
    const { converters, side, refs } = visitor;
    const { traits } = converters.converterAtTop(type, LABEL);
    // A survey covers all that a class leads to. One for each route would take quadratic time.
    const isCovered = !traits.isUntyped && traits.classes.every((owner) => refs.has(layoutOf(owner)));
    if (side === 'input' && !isCovered) surveyOf(traits, LABEL, converters);
    const position = {
      label: LABEL,
      isStrict: isOfDataClasses(traits),
      hasKeywords: false,
      showsDefault: true,
    };
    const schema = visitor.visit(resolveType(type, LABEL), position);
    // Iteration also visits what it adds. Afterwards `refs` has every class that the type leads to.
    for (const $ref of this.unmade) this.definitions.resolve({ $ref });
    this.unmade.clear();
    return schema;
  }

  /** The keys that an object may have, if its schema lists them. Of a union, those of all its variants. */
  findKeys(schema: JsonSchema): KeySchema[] | undefined {
    const { properties, required = [], oneOf } = this.definitions.resolve(schema);
    if (Array.isArray(oneOf)) return unite((oneOf as JsonSchema[]).map((each) => this.findKeys(each) ?? []));
    if (!isPlainObject(properties)) return undefined;
    return Object.entries(properties).map(([name, each]) => ({
      name,
      schema: each as JsonSchema,
      isRequired: (required as string[]).includes(name),
    }));
  }

  /** Fresh copies of the roots in their final form, and the components that they need. None gets a name that is `taken`. */
  finish(
    roots: readonly JsonSchema[],
    taken: Iterable<string>,
  ): { roots: JsonSchema[]; components: Record<string, JsonSchema> } {
    const { adapt } = DIALECTS[this.target];
    const resolve = (schema: JsonSchema): JsonSchema => this.definitions.resolve(schema);
    const { roots: finished, named } = this.definitions.finish(roots, {
      book: { ...emptyBook(), taken: new Set(taken) },
      prefix: COMPONENTS,
      adapt: (whole) => mapSchemas(whole, (each) => adapt(each, resolve)),
    });
    for (const visitor of this.visitors.values()) checkOutsideRefs({}, visitor);
    const complete = (whole: JsonSchema): JsonSchema =>
      this.hasUnions ? mapSchemas(whole, (each) => withMapping(each, named)) : whole;
    const components = Object.fromEntries([...named].map(([name, each]) => [name, complete(each)]));
    const text = JSON.stringify({ roots: finished.map(complete), components });
    return JSON.parse(text) as ReturnType<OpenApiSchemas['finish']>;
  }

  private makeVisitor(options: JsonSchemaOptions): Visitor {
    const visitor = visitorFor(this.definitions, { ...options, target: this.target });
    visitor.visit = (type, position) =>
      this.byName(type, typeSchema(type, position, visitor), position.label, visitor);
    return visitor;
  }

  /** A type's schema, in which each class, Enum and tagged base is a reference to its component. */
  private byName(type: FieldType, schema: JsonSchema, label: string, visitor: Visitor): JsonSchema {
    const described = describe(type, label);
    const within = (keyword: string, element: FieldType): JsonSchema => {
      const inner = schema[keyword];
      if (!isPlainObject(inner)) return schema;
      return { ...schema, [keyword]: this.byName(element, inner, label, visitor) };
    };
    const [value, nothing] = (schema.anyOf ?? []) as JsonSchema[];
    if (value && nothing?.type === 'null')
      return { ...schema, anyOf: [this.byName(type, value, label, visitor), nothing] };
    switch (described.kind) {
      case 'class':
        return this.classByName(described.owner, schema, visitor);
      case 'enum':
        return this.enumByName(described.owner, schema, visitor);
      case 'oneOf':
        return this.unionByName(type, described, schema, visitor);
      case 'list':
      case 'set':
        return within('items', described.element);
      case 'record':
      case 'map':
        return within('additionalProperties', described.element);
      case 'nullable':
        return this.byName(described.element, schema, label, visitor);
      default:
        return schema;
    }
  }

  private classByName(owner: Class, schema: JsonSchema, visitor: Visitor): JsonSchema {
    const { $ref } = schema;
    if (typeof $ref !== 'string') return schema;
    const make = (): JsonSchema => this.withNotes(owner, this.definitions.resolve({ $ref }), visitor);
    if (!this.noted.has($ref)) this.unmade.add($ref);
    const name = (): string => this.nameOf(owner) + (visitor.side === 'input' ? '' : 'Output');
    return { ...schema, $ref: getOrAdd(this.noted, $ref, () => this.definitions.add(name(), make)) };
  }

  /** Both sides have the same constants, and so one name. */
  private enumByName(owner: Class, schema: JsonSchema, visitor: Visitor): JsonSchema {
    const make = (): string =>
      this.definitions.add(this.nameOf(owner), () => choiceSchema(plainIdsOf(owner), visitor));
    const forms = getOrAdd(visitor.refs, owner, () => new Map<string, string>());
    const reference = { $ref: getOrAdd(forms, 'enum', make) };
    return Array.isArray(schema.enum) && schema.enum.includes(null) ? orNull(reference) : reference;
  }

  private unionByName(
    type: FieldType,
    { tagKey, variants }: Extract<TypeDescription, { kind: 'oneOf' }>,
    schema: JsonSchema,
    visitor: Visitor,
  ): JsonSchema {
    if (!Array.isArray(schema.oneOf)) return schema;
    const { converters } = visitor;
    const owners = [...ancestorWrittenAs(type, visitor), ...variants].map(([, owner]) => owner);
    const tags = isClass(type) ? converters.loopsOf(type).tags() : undefined;
    const union = {
      ...schema,
      oneOf: (schema.oneOf as JsonSchema[]).map((each, index) =>
        this.classByName(owners[index] as Class, each, visitor),
      ),
      discriminator: { propertyName: tags?.key ?? respell(tagKey, converters.naming) },
    };
    this.hasUnions = true;
    if (!isClass(type)) return union;
    return { $ref: referTo(type, 'union', this.nameOf(type), () => union, visitor) };
  }

  private nameOf(owner: Class): string {
    const layout = layoutOf(owner);
    return (
      settingsOf(layout).name ?? this.notesOf(owner).name ?? writtenName(className(owner), isDerived(layout))
    );
  }

  private withNotes(owner: Class, whole: JsonSchema, visitor: Visitor): JsonSchema {
    const { description, files } = this.notesOf(owner);
    const plan = visitor.converters.loopsOf(owner).plan();
    const hidden = this.hiddenKeysOf(plan, visitor);
    // What is written has the hidden keys all the same.
    const schema =
      hidden.length > 0 && visitor.side === 'output' ? without(whole, 'additionalProperties') : whole;
    const properties = without({ ...(schema.properties as JsonSchema) }, ...hidden) as Record<
      string,
      JsonSchema
    >;
    this.addFieldNotes(properties, plan);
    const uploads = visitor.side === 'input' ? files.filter(({ name }) => !(name in properties)) : [];
    for (const { name, schema: file } of uploads) properties[name] = file;
    const required = [
      ...((schema.required ?? []) as string[]).filter((key) => !hidden.includes(key)),
      ...uploads.filter(({ isRequired }) => isRequired).map(({ name }) => name),
    ];
    return {
      ...(description !== undefined && { description }),
      ...without(schema, 'required'),
      properties,
      ...(required.length > 0 && { required }),
    };
  }

  private hiddenKeysOf({ wires, layout }: Plan, visitor: Visitor): string[] {
    const { side, run } = visitor;
    return wires.flatMap((wire) => {
      const { isRead, isWritten, isRequired } = describeWireField(wire, run);
      if (!(side === 'input' ? isRead : isWritten)) return [];
      if (this.notesOf(layout.owner).hides(wire.field, side, isRequired)) return keysOf(wire);
      return wire.nested ? this.hiddenKeysOf(wire.nested, visitor) : [];
    });
  }

  private addFieldNotes(properties: Record<string, JsonSchema>, { wires, layout }: Plan): void {
    const notes = this.notesOf(layout.owner);
    for (const { field, wireName, nested } of wires) {
      if (nested) this.addFieldNotes(properties, nested);
      if (nested || !Object.hasOwn(properties, wireName)) continue;
      const keywords = notes.keywordsOf(field);
      // A client that filled in a default would overwrite what an update leaves out.
      const shown = partialFieldsOf(layout).has(field.key) ? without(keywords, 'default') : keywords;
      properties[wireName] = { ...shown, ...properties[wireName] };
    }
  }
}

function keysOf({ nested, wireName, aliases }: WireField): string[] {
  return nested ? [...nested.byKey.keys()] : [wireName, ...aliases];
}

/** A key is required if every variant requires it, and has the values of any. */
function unite(variants: readonly KeySchema[][]): KeySchema[] {
  return [...groupBy(variants.flat(), ({ name }) => name)].map(([name, keys]) => {
    const anyOf = [...new Map(keys.map(({ schema }) => [JSON.stringify(schema), schema])).values()];
    return {
      name,
      schema: anyOf.length === 1 ? (anyOf[0] as JsonSchema) : { anyOf },
      isRequired: keys.filter(({ isRequired }) => isRequired).length === variants.length,
    };
  });
}

/** Tells a discriminator which component each tag stands for. It can do so only for tags that are text. */
function withMapping(schema: JsonSchema, named: ReadonlyMap<string, JsonSchema>): JsonSchema {
  const { oneOf, discriminator } = schema;
  if (!Array.isArray(oneOf) || !isPlainObject(discriminator) || 'mapping' in discriminator) return schema;
  const entries = (oneOf as { $ref?: string }[]).map(({ $ref = '' }) => {
    const properties = named.get($ref.slice(COMPONENTS.length))?.properties as
      Record<string, { enum?: unknown[] } | undefined> | undefined;
    return [properties?.[discriminator.propertyName as string]?.enum?.[0], $ref] as const;
  });
  if (entries.some(([tag]) => typeof tag !== 'string')) return without(schema, 'discriminator');
  return { ...schema, discriminator: { ...discriminator, mapping: Object.fromEntries(entries) as object } };
}
