import type { FieldOptions, FieldRules } from '../registry/field-options.js';
import type { CustomType, TypeSource } from '../registry/field-type.js';
import type { StandardSchema } from '../registry/standard-schema.js';
import type { IsOpen } from './compare-types.js';

/** What is wrong with options that have these keys and this `each`, as text, or `never`. */
export type MisfitOptions<Type, Keys, Each> =
  | NoSuch<Exclude<Keys, keyof FieldOptions>, 'option'>
  | ([Keys & Rule] extends [never]
      ? never
      : // A type that is only known to be some type may take any rule.
        CustomType extends Type
        ? never
        : MisfitRules<NonNullable<RuledValue<Type>>, Keys, Each>);

type Rule = Exclude<keyof FieldRules, 'message'>;

/** The keys of `any` are all strings, and name nothing. */
type NoSuch<Name, What extends string> = string extends Name
  ? never
  : Name extends string
    ? `There is no ${What} ${Name}`
    : never;

/**
 * The values as rules see them: `unknown` for a class or a schema, whatever those give. Of the custom types, only
 * `nullable` has rules for a string, a number or a list; without `null`, those come from a codec or `enumOf`.
 */
type RuledValue<Type> = [TypeSource] extends [Type] ? unknown : RuledValueOfEach<Type>;
type RuledValueOfEach<Type> = Type extends StringConstructor
  ? string
  : Type extends NumberConstructor
    ? number
    : Type extends readonly (infer Element)[]
      ? RuledValue<Element>[]
      : Type extends CustomType<infer Value>
        ? [Value] extends [string | number | readonly unknown[]]
          ? null extends Value
            ? Value
            : unknown
          : Value
        : Type extends StandardSchema
          ? unknown
          : Type extends () => infer Late
            ? RuledValue<Late>
            : unknown;

/** What `rulesFor` refuses at run time. Keys that name every rule are those of a variable, and say nothing. */
type MisfitRules<Value, Keys, Each> = [Rule] extends [Keys]
  ? never
  : [Value, IsOpen<Value>] extends [string, true]
    ? Misfit<Keys & ('integer' | 'each'), 'a string. Use min, max, pattern or format'>
    : [Value, IsOpen<Value>] extends [number, true]
      ? Misfit<Keys & ('pattern' | 'format' | 'each'), 'a number. Use min, max or integer'>
      : [ElementOf<Value>] extends [never]
        ? Misfit<Keys & Rule, 'this type. Rules are for String, Number and collections'>
        : | Misfit<
              Keys & ('integer' | 'pattern' | 'format'),
              'a collection. Use min or max, or put it in each'
            >
          | (Each extends FieldRules
              ? | NoSuch<Exclude<keyof Each, keyof FieldRules>, 'rule'>
                | MisfitRules<NonNullable<ElementOf<Value>>, keyof Each, Each['each']>
              : never);

type Misfit<Name extends Rule, Mend extends string> = `${Name} does not fit ${Mend}`;

type ElementOf<Value> =
  Value extends ReadonlyMap<unknown, infer Element>
    ? Element
    : Value extends readonly (infer Element)[] | ReadonlySet<infer Element>
      ? Element
      : string extends keyof Value
        ? Value[keyof Value]
        : never;
