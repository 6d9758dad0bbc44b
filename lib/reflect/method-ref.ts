import { isClass, isOrExtends, type Class } from '../language/classes.js';
import { getOrAdd } from '../language/maps.js';
import { isObject, type Properties } from '../language/objects.js';
import type { Annotated } from '../registry/annotated.js';
import type { Access } from '../registry/declarations.js';
import { badTarget, labelOf, show } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import type { MethodDeclaration } from '../registry/marks.js';
import type { ResolvedMethod } from '../registry/resolved-marks.js';
import { shared } from '../registry/shared-state.js';
import { AnnotationReader } from './annotation-reader.js';

/** One annotated method. It is the same object however it was reached, so it can key a `Map`. */
export interface MethodRef<Owner = object> extends Annotated {
  /** `'save'`; `'#save'` for a private method; `'Symbol(tag)'` for a symbol key. */
  readonly name: string;
  /** The property key. A private method has none, and gives its name. */
  readonly key: string | symbol;
  /** The nearest class that annotated the method. */
  readonly declaringClass: Class;
  /** Whether it is called on the class, and not on an instance. */
  readonly isStatic: boolean;
  /** Whether it is a `#private` method. TypeScript's `private` leaves no trace at run time. */
  readonly isPrivate: boolean;
  /** Calls the method, or the target's override of it. A static method is called on the target's class. */
  invoke(target: Owner, ...args: unknown[]): unknown;
}

class DeclaredMethod extends AnnotationReader implements MethodRef<unknown> {
  readonly name: string;
  readonly key: string | symbol;
  readonly declaringClass: Class;
  readonly isStatic: boolean;
  readonly isPrivate: boolean;
  readonly #access: Access | undefined;

  constructor({ owner, declaration }: ResolvedMethod) {
    super(owner, declaration);
    this.name = String(declaration.key);
    this.key = declaration.key;
    this.declaringClass = owner;
    this.isStatic = declaration.isStatic;
    this.isPrivate = declaration.access !== undefined;
    this.#access = declaration.access;
    Object.freeze(this);
  }

  invoke(target: unknown, ...args: unknown[]): unknown {
    const self = this.isStatic ? this.#classOf(target) : this.#instance(target);
    const method = self && (this.#access ? this.#access.get(self) : (self as Properties)[this.key]);
    if (typeof method === 'function') return Reflect.apply(method, self, args);
    throw badTarget(`${labelOf(this)} is no method of ${show(target)}. Give an instance of its class.`);
  }

  #instance(target: unknown): object | undefined {
    return isObject(target) && target instanceof this.declaringClass ? target : undefined;
  }

  #classOf(target: unknown): Class {
    const given = isObject(target) ? layoutOf(target).owner : target;
    // A subclass has none of its parent's `#private` statics.
    return !this.isPrivate && isClass(given) && isOrExtends(given, this.declaringClass)
      ? given
      : this.declaringClass;
  }
}

const refs = /* @__PURE__ */ shared(
  'method-refs',
  () => new WeakMap<MethodDeclaration, MethodRef<unknown>>(),
);

export function methodRefOf(method: ResolvedMethod): MethodRef<unknown> {
  return getOrAdd(refs, method.declaration, () => new DeclaredMethod(method));
}
