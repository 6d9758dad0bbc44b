import type { Class } from '../language/classes.js';
import { missingAnnotation, type Annotated } from '../registry/annotated.js';
import { Cached } from '../registry/caches.js';
import type { AnnotationKey, Annotations } from '../registry/facts.js';
import { className } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { isSameMethod, type MethodDeclaration } from '../registry/marks.js';
import { marksOf } from '../registry/resolved-marks.js';

/** The annotations of a class or a method. It follows late declarations. */
export class AnnotationReader implements Annotated {
  readonly #owner: Class;
  readonly #method: MethodDeclaration | undefined;
  #known: Cached<Annotations> | undefined;

  constructor(owner: Class, method?: MethodDeclaration) {
    this.#owner = owner;
    this.#method = method;
  }

  hasAnnotation(annotation: AnnotationKey): boolean {
    return this.#current().has(annotation);
  }

  getAnnotation<Value>(annotation: AnnotationKey<Value>): Value {
    const value = this.findAnnotation(annotation);
    if (value !== undefined || this.hasAnnotation(annotation)) return value as Value;
    const member = this.#method ? `.${String(this.#method.key)}` : '';
    throw missingAnnotation(className(this.#owner) + member, annotation);
  }

  findAnnotation<Value>(annotation: AnnotationKey<Value>): Value | undefined {
    // The annotation's own signature is the only way in for a value.
    return this.#current().get(annotation) as Value | undefined;
  }

  getAnnotations(): ReturnType<Annotated['getAnnotations']> {
    return [...this.#current()].map(([annotation, value]) => ({ annotation, value }));
  }

  #current(): Annotations {
    return this.#known?.isCurrent() ? this.#known.value : this.#lookUp();
  }

  #lookUp(): Annotations {
    const layout = layoutOf(this.#owner);
    const marks = marksOf(layout);
    const method = this.#method;
    const own =
      method &&
      marks.methods.find((each) => each.owner === layout.owner && isSameMethod(each.declaration, method));
    this.#known = new Cached((own ?? marks).annotations, [layout]);
    return this.#known.value;
  }
}
