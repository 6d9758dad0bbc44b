import { instanceToPlain, plainToClassFromExist, Type, type ClassTransformOptions } from 'class-transformer';
import type { Constructor } from '../../language/classes.js';
import { className } from '../../language/wording.js';
import { perLayout } from '../../registry/caches.js';
import type { DeclaredField } from '../../registry/declared-field.js';
import { FieldError } from '../../registry/field-error.js';
import type { Layout } from '../../registry/layout.js';

/** With these, class-transformer reads exactly the properties that carry its `@Expose` or `@Exclude`. */
const PROBING: ClassTransformOptions = {
  ignoreDecorators: true,
  excludeExtraneousValues: true,
  enableCircularCheck: true,
};

/**
 * The properties of a class that have `@Expose` or `@Exclude`.
 * class-transformer has no public way to list its metadata, so this watches what it reads from a probe.
 */
export const decoratedKeysOf = perLayout(({ owner }): ReadonlySet<string | symbol> => {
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
        if (!read.has(key)) Type(() => Object)(Probed.prototype, key);
        read.add(key);
        return probe;
      },
    },
  );
  instanceToPlain(probe, PROBING);
  // The one way in that builds no instance.
  plainToClassFromExist({}, probe, PROBING);
  return read;
});

/** Refuses a declared field whose holder has `@Expose` or `@Exclude` on it: ignoring those could leak the field. */
export function checkNoForeignDecorator(field: DeclaredField, holder: Layout): void {
  if (!decoratedKeysOf(holder).has(field.key)) return;
  throw new FieldError(
    'BAD_DECLARATION',
    `${className(holder.owner)}.${field.name} goes by its @Field, and also has class-transformer's @Expose or @Exclude. Remove that, and say it in @Field: wireName, groups, encode: false, decode: false.`,
  );
}
