// Tested on @nestjs/swagger 11.4 and 12.1.
//
// What `@ApiSchema`, `@ApiProperty` and Swagger's compiler plugin say of a class, beside what its fields declare.
import type { Class } from '../../../language/classes.js';
import { getOrAdd } from '../../../language/maps.js';
import { isPlainObject, type Properties } from '../../../language/objects.js';
import type { DeclaredField } from '../../../registry/declared-field.js';
import { badDeclaration, labelOf } from '../../../registry/field-error.js';
import { layoutOf, type Layout } from '../../../registry/layout.js';
import { shared } from '../../../registry/shared-state.js';
import type { JsonSchema, Side } from '../../../schema/json-schema.js';
import type { ClassNotes, KeySchema } from '../../../schema/openapi-schemas.js';
import { SWAGGER_KEYS } from './swagger-metadata.js';

const KEPT = ['description', 'example', 'default', 'deprecated', 'readOnly', 'writeOnly'];
const PLUGIN = '_OPENAPI_METADATA_FACTORY';

const derivedSources = shared('derived-sources', () => new WeakMap<object, readonly Class[]>());

/** The options of each documented property, with `isHidden` for `@ApiHideProperty`. */
type ApiProperties = ReadonlyMap<string | symbol, Properties>;

/** Gives a function that reads each class once. */
export function classNotesReader(): (owner: Class) => ClassNotes {
  const known = new Map<Class, ClassNotes>();
  return (owner) => getOrAdd(known, owner, () => readNotes(owner));
}

function readNotes(owner: Class): ClassNotes {
  const schemas = Reflect.getOwnMetadata(SWAGGER_KEYS.schema, owner) as Partial<ClassNotes>[] | undefined;
  const { name, description } = schemas?.at(-1) ?? {};
  const properties = apiPropertiesOf(layoutOf(owner));
  return {
    name,
    description,
    keywordsOf: ({ key }) => keptOf(properties.get(key)),
    hides: (field, side, isRequired) => hides(field, properties.get(field.key) ?? {}, side, isRequired),
    files: [...properties].flatMap(([key, options]) => filesOf(String(key), options)),
  };
}

/** Only the field decides what is read and written, so the document must not say otherwise. */
function hides(field: DeclaredField, options: Properties, side: Side, isRequired: boolean): boolean {
  const { isHidden, readOnly, writeOnly } = options;
  const refuse = (fault: string): never => {
    throw badDeclaration(`${labelOf(field)} has ${fault}.`);
  };
  if (side === 'output' && writeOnly === true)
    refuse('writeOnly in its @ApiProperty, but is written in a response. Add encode: false to its @Field');
  if (side === 'input' && readOnly === true)
    refuse('readOnly in its @ApiProperty, but is read from a request. Add decode: false to its @Field');
  if (side === 'input' && isHidden === true && isRequired)
    refuse(
      '@ApiHideProperty, but a request must give it. Add required: false or decode: false to its @Field',
    );
  return isHidden === true;
}

/** A class's own options come over those of its parent, and of the classes that it was derived from. */
function apiPropertiesOf(layout: Layout): ApiProperties {
  const { owner, parent, instanceFields } = layout;
  const prototype = owner.prototype as object;
  const taken = (derivedSources.get(prototype) ?? [])
    .flatMap((source) => [...apiPropertiesOf(layoutOf(source))])
    .filter(([key]) => instanceFields.some((field) => field.key === key));
  const plugin = Object.hasOwn(owner, PLUGIN) ? (Reflect.get(owner, PLUGIN) as () => object).call(owner) : {};
  const listed = (Reflect.getMetadata(SWAGGER_KEYS.propertyList, prototype) ?? []) as string[];
  const decorated = listed
    .map((entry) => entry.slice(':'.length))
    .map(
      (key) => [key, Reflect.getOwnMetadata(SWAGGER_KEYS.property, prototype, key)] as [string, Properties],
    );

  const all = new Map(parent && apiPropertiesOf(parent));
  for (const [key, options] of [
    ...taken,
    ...(Object.entries(plugin) as [string, Properties][]),
    ...decorated,
  ])
    all.set(key, { ...all.get(key), ...options });
  for (const { key } of instanceFields) {
    // As in Swagger, a subclass's @ApiProperty shows what its parent hides.
    const isHidden = Reflect.hasOwnMetadata(SWAGGER_KEYS.hidden, prototype, key);
    if (isHidden || Reflect.hasOwnMetadata(SWAGGER_KEYS.property, prototype, key))
      all.set(key, { ...all.get(key), isHidden });
  }
  return all;
}

/** The keywords that only describe a value. */
export function keptOf(options: Properties = {}): JsonSchema {
  return Object.fromEntries(
    KEPT.filter((key) => options[key] !== undefined).map((key) => [key, options[key]]),
  );
}

/** A file is no field, since an interceptor takes it. Swagger's way to name it is a property with `format: 'binary'`. */
function filesOf(key: string, options: Properties): KeySchema[] {
  const { format, items, isArray, name = key, required } = options;
  const hasFileItems = isPlainObject(items) && items.format === 'binary';
  if (format !== 'binary' && !hasFileItems) return [];
  const file = { type: 'string', format: 'binary' };
  const schema = hasFileItems || isArray === true ? { type: 'array', items: file } : file;
  return [
    { name: name as string, schema: { ...schema, ...keptOf(options) }, isRequired: required !== false },
  ];
}
