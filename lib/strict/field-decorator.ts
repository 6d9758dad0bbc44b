import type { FieldDecorator, MemberContext, PropertyType } from '../decorators/decorator-types.js';
import type { CompareTypes } from './compare-types.js';
import type { ExactContext, IfExact } from './fast-paths.js';
import type { IsStatic, Mistake, Passed } from './outcomes.js';

/** What the options say of a missing value. A transient field is never read, so little is asked of it. */
export type Presence = 'unsaid' | 'said' | 'transient';

/**
 * A decorator for a property whose type is exactly `Value`, under legacy and standard decorators alike.
 * Where a type parameter keeps the compiler from deciding, the main entry's signatures take over.
 */
export interface StrictFieldDecorator<Value, Said extends Presence> extends FieldDecorator<Value> {
  // The first two are fast paths, one for each protocol. What they do not take goes on to the third, which decides.
  (value: undefined, context: ExactContext<Value, Missing[Said]>): void;
  <Owner extends Indexable, Key extends string>(
    target: Owner,
    key: Key & IfExact<Owner[Key], Value, Missing[Said]>,
  ): void;
  <Owner, Member extends PropertyKey | MemberContext<unknown>>(
    target: Owner,
    member: Member & IfDecided<Verdict<Owner, Member, Value, Said>>,
    descriptor?: PropertyDescriptor,
  ): Verdict<Owner, Member, Value, Said>;
}

/** Spares tsc from listing the keys of the class for each of its fields. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only with `any` does every class fit
type Indexable = Record<string, any>;

/** What a property may hold beside its value. */
interface Missing {
  unsaid: never;
  said: undefined;
  transient: undefined;
}

/** Takes anything once `Result` is known, and nothing before. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- without `infer`, tsc would see that it is always true
type IfDecided<Result> = Result extends infer _ ? unknown : never;

/** Legacy decorators cannot see `private` and `protected` properties, so those pass. */
type Verdict<Owner, Member, Value, Said> = Member extends keyof Owner | object
  ? Judge<PropertyType<Owner, Member>, Value, IsStatic<Owner, Member> extends true ? 'transient' : Said>
  : Passed;

/** `Passed`, or the first mistake: one of the type comes before a missing `required: false`. */
type Judge<Property, Value, Said> = Said extends 'transient'
  ? Overlaps<NonNullable<Property>, Value> extends true
    ? Passed
    : Explain<'differs', Property, Value>
  : CompareTypes<Defined<Property>, Defined<Value>> extends infer Fit
    ? Fit extends 'same'
      ? [Said, IsOptional<Property>, IsOptional<Value>] extends ['unsaid', true, false]
        ? Mistake<'The property is optional: add { required: false }'>
        : [Said, IsOptional<Property>, IsOptional<Value>, unknown extends Property ? true : false] extends [
              'unsaid',
              false,
              true,
              false,
            ]
          ? Mistake<'The type may give undefined: add ? to the property, or { required: false } if it has a default'>
          : Passed
      : Explain<Fit, Property, Value>
    : never;

type Defined<Type> = Exclude<Type, undefined>;

/** `unknown` says nothing of it, and without `strictNullChecks` no type does. */
type IsOptional<Type> = unknown extends Type
  ? false
  : undefined extends string
    ? false
    : undefined extends Type
      ? true
      : false;

/** What is never read may be narrower than its type, as `static readonly MAX = 5` is, or wider. */
type Overlaps<Property, Value> = [Property] extends [Readonly<Value> | Value]
  ? true
  : [NonNullable<Value>] extends [Property]
    ? true
    : CompareTypes<Property, Value> extends 'same'
      ? true
      : false;

type Explain<Fit, Property, Value> = Fit extends 'lacks nullable'
  ? Mistake<'The property allows null: use nullable(Type) there'>
  : Fit extends 'lacks enumOf'
    ? Mistake<'The property allows only some values: use enumOf(Enum) or enumOf([...])'>
    : { 'the declared type reads': Value; 'but the property is': Property };
