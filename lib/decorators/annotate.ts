import type { Class } from '../language/classes.js';
import { findHolder, isPlainObject } from '../language/objects.js';
import { stackAnnotations, type Annotations } from '../registry/facts.js';
import { badDeclaration, className, show, type FieldError } from '../registry/field-error.js';
import { marksToChange, overrideMarks, type Marks } from '../registry/marks.js';
import { shared } from '../registry/shared-state.js';
import { expectClass } from '../registry/targets.js';
import { memberKindOf } from './sites.js';

/** A decorator for a class, under legacy and standard decorators alike. */
export type AnyClassDecorator = (owner: Class, context?: { readonly kind: 'class' }) => void;

export type AnyMethod = (...args: never) => unknown;

/** A decorator for a method, under legacy and standard decorators alike. `Guard` is `never` where it may not be applied. */
export interface AnyMethodDecorator<Guard = unknown> {
  (method: AnyMethod & Guard, context: { readonly kind: 'method' }): void;
  <Method extends AnyMethod>(
    target: object & Guard,
    key: PropertyKey,
    descriptor: TypedPropertyDescriptor<Method>,
  ): void;
}

/** What `Table({…})` and `BeforeSave()` stand for. */
const uses = /* @__PURE__ */ shared('annotation-uses', () => ({
  class: new WeakMap<object, Annotations>(),
  method: new WeakMap<object, Annotations>(),
}));

/** Makes the decorator for one use of an annotation, which `annotate` also takes. */
export function decoratorWith(
  annotations: Annotations,
  kind: 'class' | 'method',
  apply: (applied: unknown[]) => void,
  refuseBare: () => FieldError,
): object {
  function decorator(...applied: unknown[]): void {
    // A legacy `@Name class …` looks like `Name(Class)`, and this function ends up in the class's place.
    if (new.target as unknown) throw refuseBare();
    apply(applied);
  }
  uses[kind].set(decorator, annotations);
  return decorator;
}

/**
 * Annotates a class and its methods without decorator syntax: all of them or none. It overrides what the class already
 * has of the same annotations. An instance method hides a static one, unless the last argument is `{ static: true }`.
 *
 * @example
 * const Table = defineClassAnnotation<string>('Table');
 * const BeforeSave = defineMethodAnnotation('BeforeSave');
 * class Post { touch() {} }
 * annotate(Post, [Table('posts')], { touch: [BeforeSave()] });
 * annotationsOf(Post).getAnnotation(Table); // => 'posts'
 */
export function annotate<Owner extends Class>(
  owner: Owner,
  annotations: readonly AnyClassDecorator[],
  methods?: Readonly<Record<string | symbol, readonly AnyMethodDecorator[]>>,
  options?: { readonly static?: boolean },
): Owner {
  expectClass(owner, 'annotate');
  const name = className(owner);
  const byKey: unknown = methods === undefined ? {} : methods;
  if (!isPlainObject(byKey)) {
    throw badDeclaration(
      `${name} has ${show(byKey)} as its methods. Write an object, such as { save: [BeforeSave()] }.`,
    );
  }
  const added: Marks = {
    annotations: readUses(annotations, 'class', name),
    methods: Reflect.ownKeys(byKey)
      .map((key) => {
        const label = `${name}.${String(key)}`;
        const isStatic = isStaticMethod(owner, key, options?.static, label);
        return { key, isStatic, access: undefined, annotations: readUses(byKey[key], 'method', label) };
      })
      .filter((method) => method.annotations.size > 0),
  };
  overrideMarks(marksToChange(owner), added);
  return owner;
}

function readUses(decorators: unknown, kind: 'class' | 'method', label: string): Annotations {
  let all: Annotations = new Map();
  for (const decorator of Array.isArray(decorators) ? decorators : [undefined]) {
    const annotations = uses[kind].get(decorator as object);
    if (!annotations) {
      throw badDeclaration(
        `${label} is given something other than the annotations of a ${kind}. Call each, in an array: [${kind === 'class' ? 'Table({ … })' : 'BeforeSave()'}].`,
      );
    }
    all = stackAnnotations(all, annotations, label);
  }
  return all;
}

function isStaticMethod(
  owner: Class,
  key: string | symbol,
  wanted: boolean | undefined,
  label: string,
): boolean {
  const side = (wanted === undefined ? [false, true] : [wanted]).find((isStatic) => {
    const holder = findHolder(isStatic ? owner : (owner.prototype as object), key);
    const isBuiltIn = holder === Function.prototype || holder === Object.prototype;
    return holder && !isBuiltIn && memberKindOf(Object.getOwnPropertyDescriptor(holder, key)) === 'method';
  });
  if (side !== undefined && key !== 'constructor') return side;
  throw badDeclaration(`${label} is no method. Mend the name, or annotate a field with defineFields.`);
}
