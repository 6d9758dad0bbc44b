import type { AnnotationKey } from './facts.js';
import { badDeclaration, className, type FieldError } from './field-error.js';

/** What carries annotations: a field, a method or a class. */
export interface Annotated {
  /** Whether it carries the annotation, with a value or without. */
  hasAnnotation(annotation: AnnotationKey): boolean;
  /** The value of an annotation. Throws `BAD_DECLARATION` if it does not carry it. */
  getAnnotation<Value>(annotation: AnnotationKey<Value>): Value;
  /** The value of an annotation, or `undefined`. */
  findAnnotation<Value>(annotation: AnnotationKey<Value>): Value | undefined;
  /** All its annotations in source order, inherited ones first. A repeated one comes once, with its list. */
  getAnnotations(): readonly { readonly annotation: AnnotationKey; readonly value: unknown }[];
}

export function missingAnnotation(label: string, annotation: unknown): FieldError {
  return badDeclaration(
    `${label} has no @${className(Object(annotation) as object)}. Add it, or use findAnnotation.`,
  );
}
