import { isPlainObject } from '../language/objects.js';
import { NO_FACTS, stack, type Facts } from '../registry/facts.js';
import { checkFieldOptions, type FieldOptions } from '../registry/field-options.js';
import { isCustomType, type TypeSource } from '../registry/field-type.js';
import { isStandardSchema } from '../registry/standard-schema.js';
import type { AnyFieldDecorator, DecoratorFor } from './decorator-types.js';
import { decorate, type Describe } from './protocols.js';

/** The ways to call `@Field`. */
export interface FieldFactory {
  /** Declares a field of this type. Write `() => Type` for a class that is defined later or imported in a cycle. */
  <const Type extends TypeSource>(type: Type, options?: Omit<FieldOptions, 'type'>): DecoratorFor<Type>;
  /** Declares a field. Without `type`, the compiler's `design:type` serves where there is one. */
  <const Type extends TypeSource = ObjectConstructor>(options?: FieldOptions<Type>): DecoratorFor<Type>;
}

/** Reads `()`, `(options)` or `(type, options?)`. */
export function readFieldArguments(args: unknown[], label: string): Facts {
  const [first, second] = args;
  const factsOf = (options: unknown): Facts => ({ ...NO_FACTS, options: checkFieldOptions(options, label) });
  const isOptions = isPlainObject(first) && !isCustomType(first) && !isStandardSchema(first);
  if (args.length === 0 || (isOptions && second === undefined)) return factsOf(first);
  return stack(factsOf({ type: first }), factsOf(second), label);
}

const read =
  (args: unknown[]): Describe =>
  (label) =>
    readFieldArguments(args, label);

/**
 * Declares an instance or static field, a getter or an `accessor`, so that it can be listed, looked up and serialized.
 * It takes a type, {@link FieldOptions}, or both.
 *
 * @example
 * // Given `class Post { @Field(String) title = ''; @Field(() => User, { required: true }) author!: User }`
 * getFields(Post).map((field) => field.name); // => ['title', 'author']
 * fields(Post).title.type; // => String
 */
export const Field = ((...args: unknown[]) => decorate('Field', args, read)) as AnyFieldDecorator &
  FieldFactory;
