import { isClass, type Class } from '../language/classes.js';
import { getOrAdd } from '../language/maps.js';
import { isObject } from '../language/objects.js';
import { badDeclaration, className, show, type FieldError } from './field-error.js';
import { sharedSymbol } from './shared-state.js';
import { isStandardSchema, type StandardSchema } from './standard-schema.js';

declare const VALUE: unique symbol;

/** A type made by `declared-fields/serialize`, such as `setOf(String)`, whose values are `Value`. */
export interface CustomType<Value = unknown> {
  /** The function that made it. */
  readonly kind: string;
  /** For the compiler only. */
  readonly [VALUE]: Value;
}

/** What a field holds: `String`, `Number`, `Boolean`, `BigInt`, `Date`, `Object`, a class, `[Type]` or a custom type. */
export type FieldType = Class<unknown> | CustomType | readonly [FieldType];

/** A type or a Standard Schema, or an arrow function that returns one and is called when the type is first needed. */
export type TypeSource =
  Class<unknown> | CustomType | StandardSchema | readonly TypeSource[] | (() => TypeSource);

/** The TypeScript type of the values that a field type describes. */
export type ValueOf<Type> = TypeSource extends Type ? unknown : ValueOfEach<Type>;

/** `BigIntConstructor` itself is missing where the consumer's `lib` is below es2020, and would match everything. */
interface BigIntLike {
  asUintN(bits: number, value: bigint): bigint;
}

/** The built-in types can be called and a class cannot, which spares tsc six comparisons for each class. */
type ValueOfEach<Type> = Type extends (...args: never) => unknown
  ? ValueOfCallable<Type>
  : ValueOfOther<Type>;

type ValueOfCallable<Type> = Type extends StringConstructor
  ? string
  : Type extends NumberConstructor
    ? number
    : Type extends BooleanConstructor
      ? boolean
      : Type extends BigIntLike
        ? bigint
        : Type extends DateConstructor
          ? Date
          : Type extends ObjectConstructor
            ? unknown
            : ValueOfOther<Type>;

type ValueOfOther<Type> = Type extends readonly unknown[]
  ? ValueOf<Type[number]>[]
  : Type extends CustomType
    ? Type[typeof VALUE]
    : Type extends abstract new (...args: never) => unknown
      ? InstanceOf<Type>
      : Type extends StandardSchema
        ? OutputOf<Type>
        : InstanceOf<Type>;

type InstanceOf<Type> = Type extends () => infer Late
  ? ValueOf<Late>
  : Type extends { prototype: infer Instance }
    ? Instance
    : unknown;
type OutputOf<Schema> = Schema extends { '~standard': { types?: { output: infer Output } | undefined } }
  ? Output
  : unknown;

/** Whether a type says where `null` may stand, at any depth of its collections, so that its property must allow for it. */
export type DeclaresNull<Type> = [TypeSource] extends [Type]
  ? false
  : 'declaresNull' extends keyof Type
    ? true
    : Type extends readonly (infer Element)[]
      ? DeclaresNull<Element>
      : Type extends abstract new (...args: never) => unknown
        ? false
        : Type extends StandardSchema
          ? true
          : Type extends () => infer Late
            ? DeclaresNull<Late>
            : false;

/** Passes `DeclaresNull` from an element to its collection. For the compiler only. */
export type NullMarkOf<Element> =
  DeclaresNull<Element> extends true ? { readonly declaresNull?: true } : unknown;

export const CUSTOM_TYPE = sharedSymbol('type');

/** Whether this is a collection's class, which does not tell what the collection holds. */
export function saysTooLittle(type: unknown): boolean {
  return type === Array || type === Set || type === Map;
}

export function isCustomType(value: unknown): value is CustomType {
  return isObject(value) && CUSTOM_TYPE in value;
}

export function isListType(type: unknown): type is readonly [FieldType] {
  return Array.isArray(type);
}

/** As `isListType`, for a type that is not checked yet. */
export function isListOfOne(source: unknown): source is readonly [unknown] {
  return Array.isArray(source) && source.length === 1;
}

/** Whether this is an arrow function that stands for a class, and not the class. */
export function isLate(value: unknown): value is () => unknown {
  if (typeof value !== 'function' || '~standard' in value) return false;
  // A build for ES5 turns an arrow into an ordinary function, named after its property if it has one.
  const prototype = Object.getOwnPropertyDescriptor(value, 'prototype');
  return !prototype || (prototype.writable === true && (value.name === '' || value.name === 'type'));
}

/** Calls a late type or token, and explains the usual failure. */
export function callLate(late: () => unknown, label: string): unknown {
  try {
    return late();
  } catch (cause) {
    throw badDeclaration(
      `${label} has an arrow function that threw. Use the field once its class has loaded.`,
      { cause },
    );
  }
}

const schemaTypes = new WeakMap<StandardSchema, CustomType>();

/** A checked, frozen copy of a type as the user wrote it. Arrow functions stay uncalled, and a schema becomes a custom type. */
export function checkType(source: unknown, label: string): TypeSource {
  if (isStandardSchema(source)) {
    const made: unknown = { kind: 'schema', schema: source, [CUSTOM_TYPE]: true };
    // The value type exists for the compiler only.
    return getOrAdd(schemaTypes, source, () => Object.freeze(made) as CustomType);
  }
  if (typeof source === 'function' || isCustomType(source)) return source;
  if (isListOfOne(source)) {
    return Object.freeze([checkType(source[0], label)]);
  }
  throw badDeclaration(
    source === undefined
      ? `${label} has undefined as its type. In an import cycle, write () => Type. Use the field once its class has loaded.`
      : `${label} has ${show(source)} as its type. Use a class, such as String, or [Type], or enumOf.`,
  );
}

/** More lists and arrow functions inside one another than this are taken for a type that holds itself. */
const DEEPEST_TYPE = 1000;

export function holdsItself(label: string): FieldError {
  return badDeclaration(`${label} has a type that holds itself. Put a class between, or use Object.`);
}

/** A type with all its arrow functions called. */
export function resolveType(source: unknown, label: string, depth = 0): FieldType {
  if (depth > DEEPEST_TYPE) throw holdsItself(label);
  const type = checkType(source, label);
  if (isLate(type)) return resolveType(callLate(type, label), label, depth + 1);
  return isListType(type)
    ? Object.freeze([resolveType(type[0], label, depth + 1)] as const)
    : (type as FieldType);
}

/** The type that the compiler emitted, if it says enough. */
export function findEmittedType(holder: object, key: string | symbol): FieldType | undefined {
  // Absent when a bundler has dropped the decorators, and reflect-metadata with them.
  const reflect = Reflect as { getOwnMetadata?(name: string, holder: object, key: string | symbol): unknown };
  const type = reflect.getOwnMetadata?.('design:type', holder, key);
  return isClass(type) && type !== Object && !saysTooLittle(type) ? type : undefined;
}

export function typeName(type: FieldType): string {
  if (isListType(type)) return `[${typeName(type[0])}]`;
  return isCustomType(type) ? type.kind : className(type);
}
