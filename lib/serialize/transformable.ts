// What a data class must know of the class-transformer bridge, since either decorator may come first.
import type { Class } from '../language/classes.js';
import { badDeclaration, className, type FieldError } from '../registry/field-error.js';
import { shared } from '../registry/shared-state.js';

/** The prototypes of the `@Transformable` classes. */
export const transformable = /* @__PURE__ */ shared('transformable', () => new WeakSet());

export function codecClash(owner: Class): FieldError {
  return badDeclaration(
    `${className(owner)} has a codec, so it cannot be @Transformable: class-transformer would pass its plain form by. Hold it in a declared field, which needs no mark.`,
  );
}
