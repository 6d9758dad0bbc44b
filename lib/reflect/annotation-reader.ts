import type { Class } from '../language/classes.js';
import { missingAnnotation, type Annotated } from '../registry/annotated.js';
import type { AnnotationKey, Annotations } from '../registry/facts.js';
import { className } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { isSameMethod, type MethodDeclaration } from '../registry/marks.js';
import { marksOf } from '../registry/resolved-marks.js';
import { clock, UNTRUSTED } from '../registry/shared-state.js';

/** The annotations of a class or a method. It follows late declarations. */
export class AnnotationReader implements Annotated {
  readonly #owner: Class;
  readonly #method: MethodDeclaration | undefined;
  /** When the pairs were last known to be current. */
  #epoch = UNTRUSTED;
  #source: Annotations | undefined;
  /** Each annotation, followed by its value. There are few, so a search is quicker than a `Map`. */
  #pairs: unknown[] = [];

  constructor(owner: Class, method?: MethodDeclaration) {
    this.#owner = owner;
    this.#method = method;
  }

  hasAnnotation(annotation: AnnotationKey): boolean {
    return this.#current().some((each, at) => at % 2 === 0 && each === annotation);
  }

  getAnnotation<Value>(annotation: AnnotationKey<Value>): Value {
    const value = this.findAnnotation(annotation);
    if (value !== undefined || this.hasAnnotation(annotation)) return value as Value;
    const member = this.#method ? `.${String(this.#method.key)}` : '';
    throw missingAnnotation(className(this.#owner) + member, annotation);
  }

  findAnnotation<Value>(annotation: AnnotationKey<Value>): Value | undefined {
    const pairs = this.#current();
    for (let at = 0; at < pairs.length; at += 2) {
      // The annotation's own signature is the only way in for a value.
      if (pairs[at] === annotation) return pairs[at + 1] as Value;
    }
    return undefined;
  }

  getAnnotations(): ReturnType<Annotated['getAnnotations']> {
    return [...this.#lookUp()].map(([annotation, value]) => ({ annotation, value }));
  }

  #current(): readonly unknown[] {
    if (this.#epoch !== clock.epoch) this.#lookUp();
    return this.#pairs;
  }

  #lookUp(): Annotations {
    const layout = layoutOf(this.#owner);
    const marks = marksOf(layout);
    const method = this.#method;
    const own =
      method &&
      marks.methods.find((each) => each.owner === layout.owner && isSameMethod(each.declaration, method));
    const { annotations } = own ?? marks;
    if (annotations !== this.#source) this.#pairs = [...annotations].flat();
    this.#source = annotations;
    this.#epoch = layout.epoch;
    return annotations;
  }
}
