// Finds class-transformer's decorators on a declared field, since ignoring one could leak the field. Tested on 0.5.1.
//
// They leave no trace on a class, and the package has no public way to list them. A caller that has imported it can watch
// what it reads from a probe. That works in a bundle too, but does not show a @Transform. A caller that must work without
// it looks for its internal storage among the modules that Node has loaded. Under Jest or in a bundle there are none.
import type * as ClassTransformer from 'class-transformer';
import type { Class, Constructor } from '../language/classes.js';
import { perLayout } from '../registry/caches.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { badDeclaration, className, type FieldError } from '../registry/field-error.js';
import type { Layout } from '../registry/layout.js';
import { transformable, type FieldOptionsHook } from '../serialize/for-adapters.js';

/** The key that the bridge exposes for its own use. No `excludePrefixes` that is meant for real properties matches it. */
export const HOOK = ' declared fields';

export function ignoredDecorator(field: DeclaredField, holder: Layout, decorator: string): FieldError {
  return badDeclaration(
    `${className(holder.owner)}.${field.name} goes by its @Field, which would ignore class-transformer's ${decorator}. Remove that, and say it in @Field: wireName, groups, encode: false, decode: false or a codec.`,
  );
}

type Probing = Pick<typeof ClassTransformer, 'instanceToPlain' | 'plainToClassFromExist' | 'Type'>;

/** With these, class-transformer reads exactly the properties that carry its `@Expose` or `@Exclude`. */
const PROBING: ClassTransformer.ClassTransformOptions = {
  ignoreDecorators: true,
  excludeExtraneousValues: true,
  enableCircularCheck: true,
};

/** The properties of a class that have `@Expose` or `@Exclude`. */
export function probeDecoratedKeys(owner: Class, library: Probing): ReadonlySet<string | symbol> {
  class Probed extends (owner as Constructor) {}
  const read = new Set<string | symbol>();
  // Every property leads back to the probe, so it is skipped as circular before any of the user's @Transform runs.
  const probe: object = new Proxy(
    {},
    {
      get(_, key) {
        if (key === 'constructor') return Probed;
        if (key === 'then') return undefined;
        // Nor may the user's @Type callbacks run.
        if (!read.has(key)) library.Type(() => Object)(Probed.prototype, key);
        read.add(key);
        return probe;
      },
    },
  );
  library.instanceToPlain(probe, PROBING);
  // The one way in that builds no instance.
  library.plainToClassFromExist({}, probe, PROBING);
  return read;
}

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

/** Refuses a field which class-transformer would have hidden, renamed or changed in that direction. */
export function refusingDecorators(direction: Direction): FieldOptionsHook {
  return (field, holder) => {
    for (const storage of field.options[direction] === false ? [] : storagesFor(holder)) {
      const decorator = findDecorator(storage, holder.owner, field, TYPES[direction]);
      if (decorator !== undefined) throw ignoredDecorator(field, holder, decorator);
    }
    return field.options;
  };
}

/** What class-transformer would write of a class because it has `@Expose`, each with the groups that it is limited to. */
export function exposedProperties(layout: Layout): { key: string; groups: readonly string[] | undefined }[] {
  const { owner } = layout;
  return storagesFor(layout).flatMap((storage) => {
    const excluded = storage.getExcludedProperties(owner, TYPES.encode);
    return (storage.getExposedProperties(owner, TYPES.encode) as string[])
      .filter((key) => key !== HOOK && !excluded.includes(key))
      .map((key) => ({
        key,
        groups: storage.findExposeMetadata(owner, key)?.options?.groups as string[] | undefined,
      }));
  });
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
