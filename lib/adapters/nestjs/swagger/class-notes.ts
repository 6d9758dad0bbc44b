// Tested on @nestjs/swagger 11.4 and 12.1.
//
// What `@ApiSchema`, `@ApiProperty` and Swagger's compiler plugin say of a class, beside what its fields declare.
import type { Class } from '../../../language/classes.js';
import { getOrAdd } from '../../../language/maps.js';
import { isPlainObject, type Properties } from '../../../language/objects.js';
import { layoutOf, type Layout } from '../../../registry/layout.js';
import { shared } from '../../../registry/shared-state.js';
import type { JsonSchema } from '../../../schema/json-schema.js';
import type { ClassNotes, KeySchema } from '../../../schema/openapi-schemas.js';
import { SWAGGER_KEYS } from './swagger-metadata.js';

const KEPT = ['description', 'example', 'default', 'deprecated'];
const PLUGIN = '_OPENAPI_METADATA_FACTORY';

const derivedSources = shared('derived-sources', () => new WeakMap<object, readonly Class[]>());

/** The options of each documented property. */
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
    files: [...properties].flatMap(([key, options]) => filesOf(String(key), options)),
  };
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
