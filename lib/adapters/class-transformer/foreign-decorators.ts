import { instanceToPlain, plainToClassFromExist, Type, type ClassTransformOptions } from 'class-transformer';
import type { Constructor } from '../../registry/classes.js';
import { FieldError } from '../../registry/field-error.js';
import { perLayout } from '../../registry/layout.js';
import { labelOf } from '../../registry/messages.js';

/** With these, class-transformer reads exactly the properties that carry its `@Expose` or `@Exclude`. */
const PROBING: ClassTransformOptions = {
  ignoreDecorators: true,
  excludeExtraneousValues: true,
  enableCircularCheck: true,
};

/**
 * Refuses a declared field that also has `@Expose` or `@Exclude`: ignoring an `@Exclude` would leak the field.
 * class-transformer has no public way to list its metadata, so this watches what it reads from a stand-in.
 */
export const checkNoForeignDecorators = perLayout(({ owner, instanceFields }): true => {
  class StandIn extends (owner as Constructor) {}
  const read = new Set<string | symbol>();
  // Every property leads back to the probe, so it is skipped as circular before any of the user's @Transform runs.
  const probe: object = new Proxy(
    {},
    {
      get(_, key) {
        if (key === 'constructor') return StandIn;
        if (key === 'then') return undefined;
        // Nor may the user's @Type callbacks run.
        if (!read.has(key)) Type(() => Object)(StandIn.prototype, key);
        read.add(key);
        return probe;
      },
    },
  );
  instanceToPlain(probe, PROBING);
  // The one way in that builds no instance.
  plainToClassFromExist({}, probe, PROBING);

  const shared = instanceFields.find((field) => read.has(field.key));
  if (!shared) return true;
  throw new FieldError(
    'BAD_DECLARATION',
    `${labelOf(shared)} is declared here and also has class-transformer's @Expose or @Exclude. Remove that, and say it in @Field: wireName, groups, encode: false, decode: false.`,
  );
});
