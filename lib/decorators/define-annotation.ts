import { isPlainObject, parentOf } from '../language/objects.js';
import { NO_FACTS, type AnnotationKey, type Facts } from '../registry/facts.js';
import { badDeclaration, show } from '../registry/field-error.js';
import { checkFieldOptions, type FieldOptions } from '../registry/field-options.js';
import type { AnyFieldDecorator } from './decorator-types.js';
import { decorate } from './protocols.js';

/** A decorator factory that declares a field and attaches a `Value` to it. */
export interface Annotation<Value> extends AnnotationKey<Value> {
  (...value: undefined extends Value ? [value?: Value] : [value: Value]): AnyFieldDecorator;
}

/** Makes an annotation whose value is computed from its arguments once the field is known. */
export function makeAnnotation(
  name: string,
  implied: FieldOptions,
  readValue: (args: unknown[], label: string) => unknown,
): AnnotationKey {
  const factory = (...args: unknown[]): unknown =>
    decorate(name, args, (given) => (label): Facts => {
      return { ...NO_FACTS, implied, annotations: new Map([[annotation, readValue(given, label)]]) };
    });
  // The key's other member exists for the compiler only.
  const annotation = Object.defineProperty(factory, 'name', { value: name }) as unknown as AnnotationKey;
  return annotation;
}

/** Keeps one reader of an annotation from changing it for the others. */
function frozenCopy(value: unknown): unknown {
  if (Object.isFrozen(value)) return value;
  if (Array.isArray(value)) return Object.freeze(value.slice());
  if (!isPlainObject(value)) return value;
  return Object.freeze(Object.create(parentOf(value), Object.getOwnPropertyDescriptors(value)));
}

/**
 * Makes a decorator of your own that declares a field and attaches a value to it.
 *
 * @param name - Shown in messages. Two annotations of one name stay distinct.
 * @param impliedOptions - Options that the field gets unless it says otherwise.
 * @example
 * const Column = defineAnnotation<{ length: number }>('Column');
 * // With `@Column({ length: 20 }) name` in User:
 * fields(User).name.getAnnotation(Column).length; // 20
 */
export function defineAnnotation<Value = void>(
  name: string,
  impliedOptions?: FieldOptions,
): Annotation<Value> {
  if (typeof name !== 'string' || name === '') {
    throw badDeclaration(`defineAnnotation takes a name, such as "Column", got ${show(name)}.`);
  }
  const implied = checkFieldOptions(impliedOptions, `@${name}`);
  return makeAnnotation(name, implied, ([value]) => frozenCopy(value)) as Annotation<Value>;
}
