import { groupBy } from '../language/maps.js';
import { isPlainObject } from '../language/objects.js';
import { closedForm } from '../registry/exposure.js';
import { NO_FACTS, type AnnotationKey, type Facts } from '../registry/facts.js';
import { suggest } from '../registry/field-error.js';
import { checkFieldOptions, type FieldOptions } from '../registry/field-options.js';
import {
  annotationWith,
  asAnnotationKey,
  checkAnnotationFlags,
  checkAnnotationName,
  frozenValue,
} from './annotation-key.js';
import type {
  AnyFieldDecorator,
  IfBare,
  MemberContext,
  OnlyOn,
  OnlyOnDecorator,
  PropertyType,
  ValueArguments,
} from './decorator-types.js';
import { decorate } from './protocols.js';

/** A decorator factory that declares a field that holds a `Property`, and attaches a `Value` to it, which is read as `Read`. */
export interface Annotation<Value, Property = unknown, Read = Value> extends AnnotationKey<Read> {
  (value: unknown, context: MemberContext<Property | null | undefined> & IfBare<Value>): void;
  <Key extends PropertyKey>(
    target: object & { readonly [K in Key]?: Property | null } & IfBare<Value>,
    key: Key,
    descriptor?: PropertyDescriptor,
  ): void;
  <Owner extends object, Key extends PropertyKey>(
    target: Owner & IfBare<Value>,
    key: Key & OnlyOn<PropertyType<Owner, Key>, Property>,
    descriptor?: PropertyDescriptor,
  ): void;
  (...value: ValueArguments<Value>): unknown extends Property ? AnyFieldDecorator : OnlyOnDecorator<Property>;
}

/** How a field's annotation behaves, and the options that the field gets unless it says otherwise. */
interface AnnotationOptions<Repeatable> extends FieldOptions {
  /** `true`: a field may carry it several times, and its value is the list of those given. */
  readonly repeatable?: Repeatable;
  /** `false`: a field that nothing else declares is neither read from plain data nor written to it. */
  readonly exposes?: boolean;
}

const FLAGS = ['repeatable', 'exposes'];

/** Makes an annotation whose value is computed from its arguments once the field is known. */
export function makeAnnotation(
  name: string,
  implied: FieldOptions,
  readValue: (args: unknown[], label: string) => unknown,
  isRepeatable = false,
): AnnotationKey {
  const factory = (...args: unknown[]): unknown =>
    decorate(name, args, (given) => (label): Facts => {
      return { ...NO_FACTS, implied, annotations: annotationWith(annotation, readValue(given, label)) };
    });
  const annotation = asAnnotationKey(factory, name, isRepeatable);
  return annotation;
}

/**
 * Makes an annotation that a field may carry several times. Its value is the list of those given.
 *
 * @example
 * const Index = defineAnnotation<string>('Index', { repeatable: true });
 * defineFields(User, { name: { annotations: [Index('by_name')] } });
 * fields(User).name.getAnnotation(Index); // => ['by_name']
 */
export function defineAnnotation<Value = void, Property = unknown>(
  name: string,
  options: AnnotationOptions<true> & { readonly repeatable: true },
): Annotation<Value, Property, readonly Value[]>;
/**
 * Makes a decorator of your own that declares a field and attaches a value to it. A second type argument keeps it to
 * properties of that type.
 *
 * @param name - Shown in messages. Two annotations of one name stay distinct.
 * @param options - `exposes`, and options that the field gets unless it says otherwise.
 * @example
 * const Column = defineAnnotation<{ length: number }>('Column');
 * defineFields(User, { name: { annotations: [Column({ length: 20 })] } }); // or as a decorator
 * fields(User).name.getAnnotation(Column).length; // => 20
 */
export function defineAnnotation<Value = void, Property = unknown>(
  name: string,
  options?: AnnotationOptions<false>,
): Annotation<Value, Property>;
export function defineAnnotation(name: string, options?: unknown): AnnotationKey {
  checkAnnotationName(name, 'defineAnnotation');
  // A misspelt flag goes with the flags, where the error can name the right word.
  const entries = groupBy(Object.entries(isPlainObject(options) ? options : {}), ([key]) =>
    suggest(key, FLAGS) === undefined ? 'implied' : 'flags',
  );
  const [flags, rest] = (['flags', 'implied'] as const).map((part) =>
    Object.fromEntries(entries.get(part) ?? []),
  );
  const { repeatable, exposes } = checkAnnotationFlags(flags, FLAGS, name);
  const implied = checkFieldOptions(isPlainObject(options) ? rest : options, `@${name}`);
  return makeAnnotation(
    name,
    exposes === false ? closedForm(implied) : implied,
    ([value]) => frozenValue(value),
    repeatable === true,
  );
}
