// class-transformer's decorators leave no trace on a class, and this entry point must work without that package.
// So its metadata is looked for among the modules that Node has loaded already. Under Jest or in a bundle there are none.
import type { Class } from '../../language/classes.js';
import { className } from '../../language/wording.js';
import { perLayout } from '../../registry/caches.js';
import type { Naming } from '../../registry/class-settings.js';
import type { DeclaredField } from '../../registry/declared-field.js';
import { FieldError } from '../../registry/field-error.js';
import { ConverterCache } from '../../serialize/converters/converter-cache.js';
import { transformable } from '../../serialize/transformable.js';

type Direction = 'decode' | 'encode';

interface Metadata {
  readonly options?: Readonly<Record<string, unknown>>;
}

/** What is used of class-transformer's `MetadataStorage`. */
interface Storage {
  getStrategy(owner: Class): string;
  getExcludedProperties(owner: Class, type: number): unknown[];
  getExposedProperties(owner: Class, type: number): unknown[];
  findExposeMetadata(owner: Class, key: unknown): Metadata | undefined;
  findTransformMetadatas(owner: Class, key: unknown, type: number): unknown[];
}

type Modules = Record<string, { exports?: { defaultMetadataStorage?: Storage } } | undefined>;

declare const process: {
  readonly execPath: string;
  getBuiltinModule?(name: 'module'): { createRequire(from: string): { cache?: Modules } };
};

const STORAGE_FILE = /class-transformer[\\/]cjs[\\/]storage\.js$/;
/** Its `TransformationType`. */
const TYPES = { decode: 0, encode: 1 };

/** Asked for each class, which may be the first to have loaded the package. */
const storagesFor = perLayout((): Storage[] => {
  const modules = process.getBuiltinModule?.('module').createRequire(process.execPath).cache ?? {};
  return Object.keys(modules)
    .filter((file) => STORAGE_FILE.test(file))
    .flatMap((file) => modules[file]?.exports?.defaultMetadataStorage ?? []);
});

const caches = new Map<string, ConverterCache>();

/** FieldConverters that refuse a field which class-transformer would have hidden, renamed or changed in that direction. */
export function guardedConverters(direction: Direction, naming: Naming | undefined): ConverterCache {
  const name = direction + (naming ?? '');
  const known = caches.get(name);
  if (known) return known;
  const converters = new ConverterCache(naming, (field, holder) => {
    if (field.options[direction] === false) return field.options;
    for (const storage of storagesFor(holder)) {
      const decorator = findDecorator(storage, holder.owner, field, TYPES[direction]);
      if (decorator === undefined) continue;
      throw new FieldError(
        'BAD_DECLARATION',
        `${className(holder.owner)}.${field.name} goes by its @Field, which would ignore class-transformer's ${decorator}. Remove that, and say it in @Field: wireName, groups, encode: false, decode: false or a codec.`,
      );
    }
    return field.options;
  });
  caches.set(name, converters);
  return converters;
}

function findDecorator(
  storage: Storage,
  owner: Class,
  { key }: DeclaredField,
  type: number,
): string | undefined {
  if (storage.getExcludedProperties(owner, type).includes(key)) return '@Exclude';
  if (storage.findTransformMetadatas(owner, key, type).length > 0) return '@Transform';
  const { name, groups, since, until } = storage.findExposeMetadata(owner, key)?.options ?? {};
  if ((name ?? groups ?? since ?? until) !== undefined) return '@Expose';
  // @Transformable excludes the class itself.
  const isAllowList =
    storage.getStrategy(owner) === 'excludeAll' && !transformable.has(owner.prototype as object);
  return isAllowList && !storage.getExposedProperties(owner, type).includes(key)
    ? '@Exclude on the class'
    : undefined;
}
