import type { Class } from '../language/classes.js';
import {
  defineValue,
  findHolder,
  isObject,
  isReadOnly,
  parentOf,
  type Properties,
} from '../language/objects.js';
import { missingAnnotation, type Annotated } from './annotated.js';
import type { Access, Declaration } from './declarations.js';
import type { AnnotationKey, Facts, Id } from './facts.js';
import { badTarget, FieldError, labelOf, show } from './field-error.js';
import type { FieldOptions } from './field-options.js';
import type { FieldRef } from './field-ref.js';
import { findEmittedType, resolveType, type FieldType } from './field-type.js';

export function notWritable(field: FieldRef<never>): FieldError {
  return new FieldError(
    'NOT_WRITABLE',
    `${labelOf(field)} is frozen or has no setter. Add one, leave the field out, or build the class with @DataClass({ construct }).`,
  );
}

/** For a field named like a member of `Object.prototype`, which must neither show through nor be replaced. */
function shadowingAccess(key: string | symbol): Access | undefined {
  if (!(key in Object.prototype)) return undefined;
  return {
    get(target) {
      if (Object.hasOwn(target, key)) return (target as Properties)[key];
      const inherited = key === '__proto__' ? undefined : (target as Properties)[key];
      return typeof inherited === 'function' ? undefined : inherited;
    },
    set(target, value) {
      if (key === '__proto__') defineValue(target, key, value);
      else (target as Properties)[key] = value;
    },
  };
}

/** What holds for a field once inheritance is resolved. Its layout keeps this current. */
export interface Inherited {
  readonly declaration: Declaration;
  readonly facts: Facts;
  type: FieldType | undefined;
}

/** The one implementation of `FieldRef`, with what the library itself needs to know. */
export class DeclaredField implements FieldRef<unknown> {
  readonly name: string;
  readonly key: string | symbol;
  readonly declaringClass: Class;
  readonly isStatic: boolean;
  readonly isPrivate: boolean;
  readonly #inherited: Inherited;
  readonly #refresh: (owner: Class) => unknown;
  readonly #access: Access | undefined;
  readonly #isInstanceProperty: boolean;

  constructor(inherited: Inherited, owner: Class, refresh: (owner: Class) => unknown) {
    const { key, isStatic, isPrivate, access } = inherited.declaration;
    this.name = String(key);
    this.key = key;
    this.declaringClass = owner;
    this.isStatic = isStatic;
    this.isPrivate = isPrivate;
    this.#inherited = inherited;
    this.#refresh = refresh;
    this.#access = access ?? shadowingAccess(key);
    this.#isInstanceProperty = !isStatic && !this.#access;
    Object.freeze(this);
  }

  get type(): FieldType | undefined {
    const { type } = this.options;
    return (this.#inherited.type ??= type
      ? resolveType(type, labelOf(this))
      : findEmittedType(this.#definer(), this.key));
  }

  get options(): FieldOptions {
    return this.#facts().options;
  }

  get isId(): boolean {
    return this.#facts().id !== undefined;
  }

  /** The id written in `@ItemId(id)`. */
  get itemId(): Id | undefined {
    const { id } = this.#facts();
    return id === true ? undefined : id;
  }

  /** Whether `holder[key]` reads and writes it correctly. */
  get isProperty(): boolean {
    return !this.#access;
  }

  get isWritable(): boolean {
    const { access } = this.#inherited.declaration;
    return access ? access.set !== undefined : !isReadOnly(this.#definer(), this.key);
  }

  get(target: unknown): unknown {
    if (this.#isInstanceProperty && typeof target === 'object' && target !== null) {
      return (target as Properties)[this.key];
    }
    const holder = this.#holder(target);
    return this.#access ? this.#access.get(holder) : (holder as Properties)[this.key];
  }

  set(target: unknown, value: unknown): void {
    const holder = this.#holder(target);
    if (!this.#access) {
      if (!Reflect.set(holder, this.key, value)) throw notWritable(this);
    } else if (this.#access.set && (this.isPrivate || !isReadOnly(holder, this.key))) {
      this.#access.set(holder, value);
    } else {
      throw notWritable(this);
    }
  }

  /** The annotations that it carries. */
  annotations(): AnnotationKey[] {
    return [...this.#facts().annotations.keys()];
  }

  hasAnnotation(annotation: AnnotationKey): boolean {
    return this.annotations().includes(annotation);
  }

  getAnnotation<Value>(annotation: AnnotationKey<Value>): Value {
    if (!this.#facts().annotations.has(annotation)) throw missingAnnotation(labelOf(this), annotation);
    return this.findAnnotation(annotation) as Value;
  }

  findAnnotation<Value>(annotation: AnnotationKey<Value>): Value | undefined {
    // The annotation's own signature is the only way in for a value.
    return this.#facts().annotations.get(annotation) as Value | undefined;
  }

  getAnnotations(): ReturnType<Annotated['getAnnotations']> {
    return this.annotations().map((annotation) => ({ annotation, value: this.findAnnotation(annotation) }));
  }

  #facts(): Facts {
    this.#refresh(this.declaringClass);
    return this.#inherited.facts;
  }

  /** Where the class body puts the member's accessors and metadata. */
  #definer(): object {
    return this.isStatic ? this.declaringClass : (this.declaringClass.prototype as object);
  }

  #holder(target: unknown): object {
    if (this.isStatic) return this.declaringClass;
    if (isObject(target) && (!this.isPrivate || target instanceof this.declaringClass)) return target;
    throw badTarget(`${labelOf(this)} takes an instance of its class, got ${show(target)}.`);
  }
}

/** Gives the refs of an older installed copy the methods that came later. Those must do without `#private` members. */
export function addLaterMethods(field: DeclaredField): void {
  for (const name of ['hasAnnotation', 'getAnnotations']) {
    const method = Object.getOwnPropertyDescriptor(DeclaredField.prototype, name) as PropertyDescriptor;
    if (!(name in field)) Object.defineProperty(parentOf(field), name, method);
  }
}

/** As `isWritable`, for a subclass that may have overridden the accessor without redeclaring the field. */
export function isWritableIn(owner: Class, field: DeclaredField): boolean {
  return field.isPrivate ? field.isWritable : !isReadOnly(owner.prototype as object, field.key);
}

/** The key of a field that is an ordinary property of the class's instances, with no getter or setter on the prototype. */
export function findProperty(owner: Class, { isProperty, key }: DeclaredField): string | symbol | undefined {
  return isProperty && !findHolder(owner.prototype as object, key) ? key : undefined;
}
