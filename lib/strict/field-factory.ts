import type { AnyFieldDecorator, MemberContext } from '../decorators/decorator-types.js';
import type { Class } from '../language/classes.js';
import type { Id } from '../registry/facts.js';
import type { FieldOptions, FieldRules } from '../registry/field-options.js';
import type { TypeSource, ValueOf } from '../registry/field-type.js';
import type { StrictFieldDecorator } from './field-decorator.js';
import type { MisfitOptions } from './misfit-options.js';
import type { IsStatic, Mistake, Passed, Whole } from './outcomes.js';

type OtherOptions = Omit<FieldOptions, 'type'>;

/** The options of a field that is read, with these rules. */
type OptionsWith<Rule extends keyof FieldRules> = {
  readonly [
    Key in Exclude<keyof OtherOptions, keyof FieldRules | 'required' | 'transient'> | Rule | 'message'
  ]?: OtherOptions[Key];
};
type StringOptions = OptionsWith<'min' | 'max' | 'pattern' | 'format'>;
type NumberOptions = OptionsWith<'min' | 'max' | 'integer'>;
interface WithRequired {
  readonly required: boolean;
}
interface StringOptionsWithRequired extends StringOptions, WithRequired {}

/** The ways to write the strict `@Field`. */
export interface StrictField {
  // First, since tsc goes on with the first signature after a faulty call, and `any` adds no second, false error.
  // Other calls pass it by at no cost, because they have fewer arguments.
  /** Declares a static getter or accessor, under legacy decorators. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
  (target: Class, key: PropertyKey, descriptor: PropertyDescriptor): any;

  // Fast paths for the commonest fields. They mean the same as the generic signatures, and need no inference.
  // Each one slows down the calls that it does not take.
  /** Declares a field that holds a string. */
  (type: StringConstructor, options?: StringOptions): StrictFieldDecorator<string, 'unsaid'>;
  /** Declares a field that holds a number. */
  (type: NumberConstructor, options?: NumberOptions): StrictFieldDecorator<number, 'unsaid'>;
  /** Declares a field that holds a string, and says whether it may be missing. */
  (type: StringConstructor, options: StringOptionsWithRequired): StrictFieldDecorator<string, 'said'>;

  /** Declares a field that holds anything, and says whether it may be missing. */
  (type: ObjectConstructor, options: OptionsWith<never> & WithRequired): AnyFieldDecorator;
  /** Declares a field of this type. Write `() => Type` for a class that is defined later or imported in a cycle. */
  <Type extends TypeSource>(
    type: Type,
  ): Whole<Checked<LateChoices<Type>, StrictFieldDecorator<ValueOf<Type>, 'unsaid'>>>;
  /** Declares a field of this type, with rules and other options. */
  <const Type extends TypeSource, Options extends OtherOptions = object>(
    type: Type,
    options: Options | undefined,
  ): Typed<Type, keyof Options, Options['transient'], Options['each']>;
  /** Declares a static field. */
  <Owner, Member extends PropertyKey | MemberContext<unknown>>(
    target: Owner,
    member: Member,
    descriptor?: PropertyDescriptor,
  ): IfStatic<Owner, Member>;
  /** Declares a field. Only a static or a transient one can do without `type`. */
  <const Options extends FieldOptions = object>(options?: Options): ByOptions<Options>;
  /** An enum is no type by itself: write `enumOf(Role)`. */
  // `TypeSource` is here since tsc reports the last signature, which must not blame the type for a faulty option.
  (type: TypeSource | Choices, options?: OtherOptions): Refusing<NoType>;
}

/** The ways to write the strict `@ItemId`. */
export interface StrictItemId extends StrictField {
  /** Declares a static field that holds the item with this id. */
  <const Options extends FieldOptions = object>(id: Id, options?: Options): ByOptions<Options>;
}

type Choices = Readonly<Record<string, string | number>> | readonly (string | number | Choices)[];
type NoType = 'An enum or a list of values is no type: use enumOf(...)';

/** A decorator that is a mistake wherever it stands. */
type Refusing<Text> = (target: unknown, member: unknown, descriptor?: PropertyDescriptor) => Mistake<Text>;

/** It takes the options apart, so that tsc can reuse the result for other fields. */
type Typed<Type, Keys, Transient, Each> = Whole<
  Checked<
    LateChoices<Type> | MisfitOptions<Type, Keys, Each>,
    StrictFieldDecorator<
      ValueOf<Type>,
      [Transient] extends [true] ? 'transient' : 'required' extends Keys ? 'said' : 'unsaid'
    >
  >
>;

/** Finds `() => Role`. Every function is a `TypeSource` to the compiler, and `Object()` returns `any`. */
type LateChoices<Type> = Type extends () => infer Late
  ? Type extends ObjectConstructor
    ? never
    : Late extends TypeSource
      ? never
      : Late extends Choices
        ? NoType
        : never
  : never;

/** The template makes tsc print the texts of several faults, and not the name of the type that found them. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-template-expression -- see above
type Checked<Fault, Decorator> = [Fault] extends [never] ? Decorator : Refusing<`${Fault & string}`>;

/** The decorator for a call whose type, if any, is among the options. */
type ByOptions<Options extends FieldOptions> = Options extends { type: unknown } | { transient: true }
  ? Typed<Options['type'], keyof Options, Options['transient'], Options['each']>
  : Checked<
      MisfitOptions<TypeSource, keyof Options, unknown>,
      <Owner, Member extends PropertyKey | MemberContext<unknown>>(
        target: Owner,
        member: Member,
        descriptor?: PropertyDescriptor,
      ) => IfStatic<Owner, Member>
    >;

type IfStatic<Owner, Member> =
  IsStatic<Owner, Member> extends true ? Passed : Mistake<'Write the type, as in @Field(String)'>;
