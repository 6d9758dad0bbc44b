import type { Id } from '../registry/facts.js';
import { className, FieldError } from '../registry/field-error.js';
import { layoutOf, type Layout } from '../registry/layout.js';
import { expectInstance } from '../registry/targets.js';
import { entryOf, isConstant } from './constants.js';

export function noIdField(layout: Layout): FieldError {
  return new FieldError(
    'NO_SUCH_FIELD',
    `${className(layout.owner)} has no id field. Put @ItemId on the instance field or getter that holds its id.`,
  );
}

/**
 * The value of an object's instance `@ItemId` field, which is `undefined` until it is set, or an enum constant's id.
 *
 * @example
 * // Given `class Post { @ItemId(String) slug = 'hello' }`
 * getItemId(new Post()); // => 'hello'
 */
export function getItemId(object: object): Id | undefined {
  expectInstance(object, 'getItemId');
  const layout = layoutOf(object);
  if (layout.idField) return layout.idField.get(object) as Id | undefined;
  if (isConstant(object)) return entryOf(object).id;
  throw noIdField(layout);
}
