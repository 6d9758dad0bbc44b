// What the annotations of fields, methods and classes have in common.
import { isPlainObject, parentOf, type Properties } from '../language/objects.js';
import { REPEATABLE, type AnnotationKey, type Annotations } from '../registry/facts.js';
import { badDeclaration, show } from '../registry/field-error.js';
import { checkDeclared, FLAG } from '../registry/option-rules.js';

export function checkAnnotationName(name: unknown, caller: string): void {
  if (typeof name !== 'string' || name === '')
    throw badDeclaration(`${caller} takes a name, such as "Column", got ${show(name)}.`);
}

/** A checked copy of an annotation's settings, each of which is a flag. */
export function checkAnnotationFlags(settings: unknown, names: readonly string[], name: string): Properties {
  if (settings === undefined) return {};
  if (isPlainObject(settings))
    return checkDeclared(new Map(names.map((each) => [each, FLAG])), settings, `@${name}`, 'option');
  throw badDeclaration(`@${name} has ${show(settings)} as its options. Write { repeatable: true }.`);
}

/** Makes a decorator factory the key under which its values are found. */
export function asAnnotationKey(factory: object, name: string, isRepeatable: boolean): AnnotationKey {
  if (isRepeatable) Object.defineProperty(factory, REPEATABLE, { value: true });
  // The key's other member exists for the compiler only.
  return Object.defineProperty(factory, 'name', { value: name }) as AnnotationKey;
}

/** One use of an annotation. */
export function annotationWith(annotation: AnnotationKey, value: unknown): Annotations {
  return new Map([[annotation, REPEATABLE in annotation ? Object.freeze([value]) : value]]);
}

/** Keeps one reader of an annotation from changing it for the others. */
export function frozenValue(value: unknown): unknown {
  if (Object.isFrozen(value)) return value;
  if (Array.isArray(value)) return Object.freeze(value.slice());
  if (!isPlainObject(value)) return value;
  return Object.freeze(Object.create(parentOf(value), Object.getOwnPropertyDescriptors(value)));
}
