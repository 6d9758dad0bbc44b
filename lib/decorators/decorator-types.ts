import type { ValueOf } from '../registry/field-type.js';

/** The members that standard decorators can declare, holding a `Value`. */
type MemberContext<Value> = {
  readonly kind: 'field' | 'getter' | 'accessor';
  readonly access: { get(object: never): Value };
};

/** A property may be narrower than its type (`'a' | 'b'` and `String`), or wider (`Animal` and `Dog`). */
type Narrower<Value> = Value | (Value extends unknown[] ? Readonly<Value> : never) | null | undefined;
type Wider<Property, Value> = [Value] extends [Property]
  ? unknown
  : { 'the type option contradicts the type of the property': Value };

/** A decorator for a field of any type, under legacy and standard decorators alike. */
export interface AnyFieldDecorator {
  (value: unknown, context: MemberContext<unknown>): void;
  (target: object, key: PropertyKey, descriptor?: PropertyDescriptor): void;
}

/** A decorator for a field that holds a `Value`, under legacy and standard decorators alike. */
export interface FieldDecorator<Value> {
  (value: unknown, context: MemberContext<Narrower<Value>>): void;
  <Key extends PropertyKey>(
    target: object & { readonly [K in Key]?: Narrower<Value> },
    key: Key,
    descriptor?: PropertyDescriptor,
  ): void;
  <Property>(value: unknown, context: MemberContext<Property> & Wider<Property, Value>): void;
  // Legacy decorators cannot see `private` and `protected` properties, so those pass.
  <Owner extends object, Key extends PropertyKey>(
    target: Owner,
    key: Key & (Key extends keyof Owner ? Wider<Owner[Key], Value> : unknown),
    descriptor?: PropertyDescriptor,
  ): void;
}

/** The decorator for a field type. `Object` fits every property. */
export type DecoratorFor<Type> =
  unknown extends ValueOf<Type> ? AnyFieldDecorator : FieldDecorator<ValueOf<Type>>;
