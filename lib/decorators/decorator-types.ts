import type { DeclaresNull, ValueOf } from '../registry/field-type.js';

/** The members that standard decorators can declare, holding a `Value`. */
export type MemberContext<Value> = {
  readonly kind: 'field' | 'getter' | 'accessor';
  readonly access: { get(object: never): Value };
};

/** A property may be narrower than its type (`'a' | 'b'` and `String`), or wider (`Animal` and `Dog`). */
type Narrower<Value> = Value | (Value extends (infer Element)[] ? ListOf<Element> : never) | null | undefined;
/** An array, or an ORM's collection. Not a `Set`, which has a type of its own. */
type ListOf<Element> = readonly Element[] | (object & Iterable<Element> & { entries?: undefined });
type Wider<Property, Value> = [Value] extends [Property]
  ? unknown
  : { 'the type option contradicts the type of the property': Value };

/** Legacy decorators cannot see `private` and `protected` properties, so those pass as `unknown`. */
export type PropertyType<Owner, Member> =
  Member extends MemberContext<infer Property>
    ? Property
    : Member extends keyof Owner
      ? Owner[Member]
      : unknown;

/** A decorator for a field of any type, under legacy and standard decorators alike. */
export interface AnyFieldDecorator {
  (value: unknown, context: MemberContext<unknown>): void;
  (target: object, key: PropertyKey, descriptor?: PropertyDescriptor): void;
}

/** Whether a property allows for `null` wherever the value may hold one. `Steps` ends the look into a recursive type. */
type TakesNulls<Property, Value, Steps extends unknown[] = []> = unknown extends Property
  ? true
  : Steps['length'] extends 6
    ? true
    : [null] extends [Value]
      ? [null] extends [Property]
        ? TakesNulls<NonNullable<Property>, NonNullable<Value>, Steps>
        : false
      : [Held<Value>] extends [never]
        ? true
        : TakesNulls<Held<Property>, Held<Value>, [...Steps, 0]>;
type Held<Collection> = 0 extends 1 & Collection
  ? never
  : Collection extends string
    ? never
    : Collection extends
          ReadonlyMap<unknown, infer Element> | ReadonlySet<infer Element> | readonly (infer Element)[]
      ? Element
      : string extends keyof Collection
        ? Collection[keyof Collection]
        : never;

type Fits<Property, Value> = [Property] extends [Narrower<Value>] ? unknown : Wider<Property, Value>;
/** Without `strictNullChecks`, every property takes `null`. */
type FitsWithNulls<Property, Value> = (
  [null] extends [string] ? true : TakesNulls<Property, Value>
) extends true
  ? Fits<Property, Value>
  : { 'the type option allows null, and the type of the property does not': Value };

/** A decorator for a field that holds a `Value`, under legacy and standard decorators alike. */
export interface FieldDecorator<Value, ChecksNull extends boolean = false> {
  (
    value: unknown,
    context: MemberContext<Narrower<Value>> & (ChecksNull extends true ? never : unknown),
  ): void;
  <Key extends PropertyKey>(
    target: object & { readonly [K in Key]?: Narrower<Value> } & (ChecksNull extends true ? never : unknown),
    key: Key,
    descriptor?: PropertyDescriptor,
  ): void;
  // One signature for both protocols, because tsc reports the last one, and this one says what is wrong.
  <Owner, Member extends PropertyKey | MemberContext<unknown>>(
    target: Owner,
    member: Member &
      (ChecksNull extends true
        ? FitsWithNulls<PropertyType<Owner, Member>, Value>
        : Wider<PropertyType<Owner, Member>, Value>),
    descriptor?: PropertyDescriptor,
  ): void;
}

/** The decorator for a field type. `Object` fits every property. */
export type DecoratorFor<Type> =
  unknown extends ValueOf<Type>
    ? AnyFieldDecorator
    : DeclaresNull<Type> extends true
      ? FieldDecorator<ValueOf<Type>, true>
      : FieldDecorator<ValueOf<Type>>;

/** Refuses a property that the compiler can see. */
export type OnlyOn<Property, Allowed> = unknown extends Property
  ? unknown
  : { 'the annotation is for properties of another type': Allowed };

/** A decorator for a property that holds an `Allowed` or nothing. */
export interface OnlyOnDecorator<Allowed> {
  (value: unknown, context: MemberContext<Allowed | null | undefined>): void;
  <Key extends PropertyKey>(
    target: object & { readonly [K in Key]?: Allowed | null },
    key: Key,
    descriptor?: PropertyDescriptor,
  ): void;
  // For what legacy decorators cannot see, and for the message.
  <Owner, Member extends PropertyKey | MemberContext<unknown>>(
    target: Owner,
    member: Member & OnlyOn<PropertyType<Owner, Member>, Allowed>,
    descriptor?: PropertyDescriptor,
  ): void;
}

/** The arguments of an annotation. */
export type ValueArguments<Value> = undefined extends Value ? [value?: Value] : [value: Value];

/** Lets an annotation stand without parentheses if it needs no value. */
export type IfBare<Value> = undefined extends Value ? unknown : never;
