import { isId, type Facts, type Id } from '../registry/facts.js';
import { badDeclaration, show } from '../registry/field-error.js';
import type { FieldOptions } from '../registry/field-options.js';
import type { TypeSource } from '../registry/field-type.js';
import type { AnyFieldDecorator, DecoratorFor } from './decorator-types.js';
import { readFieldArguments, type FieldFactory } from './field.js';
import { decorate, type Describe } from './protocols.js';

/** The ways to call `@ItemId`. */
export interface ItemIdFactory extends FieldFactory {
  /** Declares a static field that holds the item with this id. */
  <const Type extends TypeSource = ObjectConstructor>(
    id: Id,
    options?: FieldOptions<Type>,
  ): DecoratorFor<Type>;
}

/** Marks a field as an id (`true`), or as holding the item with a given id. */
export function withId(facts: Facts, id: unknown, label: string, isStatic: boolean): Facts {
  if (id === true || (isStatic && isId(id))) return { ...facts, id };
  throw badDeclaration(
    isStatic
      ? `${label} has the id ${show(id)}. Give a string, a finite number or a bigint.`
      : `${label} is an instance field, whose value is the id. Remove the id ${show(id)}, or make the field static.`,
  );
}

function read(args: unknown[]): Describe {
  const [first, options] = args;
  const hasId = isId(first) || typeof first === 'number';
  const rest = hasId ? [options ?? {}] : args;
  return (label, isStatic) => withId(readFieldArguments(rest, label), hasId ? first : true, label, isStatic);
}

/**
 * Declares a field and says what identifies an item. On an instance field or getter: this holds the object's id.
 * On a static field: this holds a named item, whose id is the argument, else the item's own id, else the field's name.
 *
 * @example
 * // Given `class Post { @ItemId(Number) id = 7 }`
 * // and `class Rating extends Enum { @ItemId('PG-13') static readonly PG13 = new Rating() }`
 * getItemId(new Post()); // => 7
 * Rating.getById('PG-13').name; // => 'PG13'
 */
export const ItemId = ((...args: unknown[]) => decorate('ItemId', args, read)) as AnyFieldDecorator &
  ItemIdFactory;
