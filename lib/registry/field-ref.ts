import { defineValue, isObject, isReadOnly, type Class, type Properties } from './classes.js';
import type { Access, Declaration } from './declarations.js';
import { mergeOptions, override, type AnnotationKey, type Facts, type Id } from './facts.js';
import { FieldError } from './field-error.js';
import type { FieldOptions } from './field-options.js';
import { findEmittedType, resolveType, type FieldType } from './field-type.js';
import { className, labelOf, show } from './messages.js';

/** One declared field. A declaration is the same object however it was reached, so it can key a `Map`. */
export interface FieldRef<Owner = object, Value = unknown> {
  /** `'email'`; `'#balance'` for a private field; `'Symbol(tag)'` for a symbol key. */
  readonly name: string;
  /** The property key. A private field has none, and gives its name. */
  readonly key: string | symbol;
  /** The class that declared the field, or last redeclared it. */
  readonly declaringClass: Class;
  /** The `type` option with arrow functions called, else the compiler's `design:type` if that is specific. */
  readonly type: FieldType | undefined;
  /** The options, merged with those of the declarations that this one overrides. */
  readonly options: FieldOptions;
  /** Whether the class holds the value, and not each instance. */
  readonly isStatic: boolean;
  /** Whether it is marked with `@ItemId`. */
  readonly isId: boolean;
  /** Whether it is a `#private` field. TypeScript's `private` leaves no trace at run time. */
  readonly isPrivate: boolean;
  /** `false` for a getter without a setter. TypeScript's `readonly` leaves no trace at run time. */
  readonly isWritable: boolean;
  /** Reads the field. A static field reads its declaring class, whatever the target. */
  get(target: Owner): Value;
  /** Writes the field, or throws `NOT_WRITABLE`. A static field writes its declaring class. */
  set(target: Owner, value: Value): void;
  /** The value of an annotation. Throws `BAD_DECLARATION` if the field does not carry it. */
  getAnnotation<Annotated>(annotation: AnnotationKey<Annotated>): Annotated;
  /** The value of an annotation, or `undefined`. */
  findAnnotation<Annotated>(annotation: AnnotationKey<Annotated>): Annotated | undefined;
}

/** A `FieldRef` with what the library itself needs to know. */
export interface DeclaredField extends FieldRef<unknown> {
  /** Whether `holder[key]` reads and writes it correctly. */
  readonly isProperty: boolean;
  /** The id written in `@ItemId(id)`. */
  readonly itemId: Id | undefined;
  /** The annotations that it carries. */
  annotations(): AnnotationKey[];
}

export function notWritable(field: FieldRef<never>): FieldError {
  return new FieldError(
    'NOT_WRITABLE',
    `${labelOf(field)} is frozen or has no setter. Add one, or leave the field out.`,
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

/** A declaration joined with the one it overrides. Only layouts hold these, and they keep them current. */
export class Binding {
  readonly field: DeclaredField;
  facts: Facts;
  type: FieldType | undefined;

  constructor(
    readonly declaration: Declaration,
    owner: Class,
    refresh: (owner: Class) => unknown,
  ) {
    this.facts = declaration.facts;
    this.field = Object.freeze(new Ref(this, owner, refresh));
  }

  inherit(overridden: Binding | undefined): void {
    const own = this.declaration.facts;
    const flat = Object.keys(own.implied).length
      ? { ...own, options: mergeOptions(own.implied, own.options) }
      : own;
    this.facts = overridden ? override(overridden.facts, flat) : flat;
    this.type = undefined;
  }
}

class Ref implements DeclaredField {
  readonly name: string;
  readonly key: string | symbol;
  readonly declaringClass: Class;
  readonly isStatic: boolean;
  readonly isPrivate: boolean;
  readonly #binding: Binding;
  readonly #refresh: (owner: Class) => unknown;
  readonly #access: Access | undefined;
  readonly #isInstanceProperty: boolean;

  constructor(binding: Binding, owner: Class, refresh: (owner: Class) => unknown) {
    const { key, isStatic, isPrivate, access } = binding.declaration;
    this.name = String(key);
    this.key = key;
    this.declaringClass = owner;
    this.isStatic = isStatic;
    this.isPrivate = isPrivate;
    this.#binding = binding;
    this.#refresh = refresh;
    this.#access = access ?? shadowingAccess(key);
    this.#isInstanceProperty = !isStatic && !this.#access;
  }

  get type(): FieldType | undefined {
    const { type } = this.options;
    return (this.#binding.type ??= type
      ? resolveType(type, labelOf(this))
      : findEmittedType(this.#definer(), this.key));
  }

  get options(): FieldOptions {
    return this.#facts().options;
  }

  get isId(): boolean {
    return this.#facts().id !== undefined;
  }

  get itemId(): Id | undefined {
    const { id } = this.#facts();
    return id === true ? undefined : id;
  }

  get isProperty(): boolean {
    return !this.#access;
  }

  get isWritable(): boolean {
    const { access } = this.#binding.declaration;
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

  annotations(): AnnotationKey[] {
    return [...this.#facts().annotations.keys()];
  }

  getAnnotation<Annotated>(annotation: AnnotationKey<Annotated>): Annotated {
    if (!this.#facts().annotations.has(annotation)) {
      throw new FieldError(
        'BAD_DECLARATION',
        `${labelOf(this)} has no @${className(Object(annotation) as object)}. Add it, or use findAnnotation.`,
      );
    }
    return this.findAnnotation(annotation) as Annotated;
  }

  findAnnotation<Annotated>(annotation: AnnotationKey<Annotated>): Annotated | undefined {
    // The annotation's own signature is the only way in for a value.
    return this.#facts().annotations.get(annotation) as Annotated | undefined;
  }

  #facts(): Facts {
    this.#refresh(this.declaringClass);
    return this.#binding.facts;
  }

  /** Where the class body puts the member's accessors and metadata. */
  #definer(): object {
    return this.isStatic ? this.declaringClass : (this.declaringClass.prototype as object);
  }

  #holder(target: unknown): object {
    if (this.isStatic) return this.declaringClass;
    if (isObject(target) && (!this.isPrivate || target instanceof this.declaringClass)) return target;
    throw new FieldError(
      'BAD_TARGET',
      `${labelOf(this)} takes an instance of its class, got ${show(target)}.`,
    );
  }
}

/** As `isWritable`, for a subclass that may have overridden the accessor without redeclaring the field. */
export function isWritableIn(owner: Class, field: DeclaredField): boolean {
  return field.isPrivate ? field.isWritable : !isReadOnly(owner.prototype as object, field.key);
}
