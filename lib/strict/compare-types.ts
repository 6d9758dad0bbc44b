/**
 * How a property's type relates to the values that its field type reads: `'same'`, `'lacks nullable'`, `'lacks enumOf'`
 * or `'differs'`. It looks through `null` and into collections. `Steps` ends the look into a recursive type.
 */
export type CompareTypes<Property, Value, Steps extends unknown[] = []> = unknown extends Value
  ? 'same'
  : unknown extends Property
    ? // `any` fits every type, and `unknown` is wider than all.
      SameIf<0 extends 1 & Property ? true : false>
    : Steps['length'] extends 6
      ? CompareWhole<Property, Value>
      : null extends Value
        ? null extends Property
          ? CompareContents<Exclude<Property, null>, Exclude<Value, null>, [...Steps, 0]>
          : 'differs'
        : null extends Property
          ? 'lacks nullable'
          : CompareContents<Property, Value, [...Steps, 0]>;

type SameIf<Condition> = Condition extends true ? 'same' : 'differs';

/** A property may be the read-only form of its collection. */
type CompareContents<Property, Value, Steps extends unknown[]> = [Value] extends [string | number]
  ? CompareScalars<Property, Value>
  : [Value] extends [(infer Element)[]]
    ? Element[] extends Value
      ? CompareLists<Property, Element, Steps>
      : CompareWhole<Property, Value>
    : [Value, Property] extends [Set<infer Element>, ReadonlySet<infer Held>]
      ? Within<Set<Held>, Property, CompareTypes<Held, Element, Steps>, Value>
      : [Value, Property] extends [Map<infer Key, infer Element>, ReadonlyMap<infer HeldKey, infer Held>]
        ? Within<
            Map<HeldKey, Held>,
            Property,
            FirstFault<CompareTypes<HeldKey, Key, Steps>, CompareTypes<Held, Element, Steps>>,
            Value
          >
        : string extends keyof Value & keyof Property
          ? CompareTypes<Property[string & keyof Property], Value[string & keyof Value], Steps>
          : // A record takes any key and requires none, though tsc lets it pass for one with fixed keys.
            string extends keyof Value
            ? 'differs'
            : CompareWhole<Property, Value>;

type FirstFault<First, Second> = First extends 'same' ? Second : First;

/** The elements decide, unless the property is a tuple or a subclass, which a plain collection cannot fill. */
type Within<Collection, Property, Elements, Value> = [Collection] extends [Property]
  ? Elements
  : CompareWhole<Property, Value>;

type CompareLists<Property, Element, Steps extends unknown[]> = [Property] extends [readonly (infer Held)[]]
  ? Within<Held[], Property, CompareTypes<Held, Element, Steps>, Element[]>
  : // An ORM's collection. Not a `Set`, which has a type of its own.
    [Property] extends [object & Iterable<infer Held> & { entries?: undefined }]
    ? CompareTypes<Held, Element, Steps>
    : 'differs';

/** Any number is assignable to a numeric enum, but not its text to the enum's text. */
type CompareScalars<Property, Value extends string | number> = [Property] extends [Value]
  ? [Value, `${Value}`] extends [Property, `${Property}`]
    ? SameIf<[`${Property}`] extends [`${Value}`] ? true : false>
    : [IsOpen<Value>, IsOpen<Property>] extends [true, false]
      ? 'lacks enumOf'
      : 'differs'
  : 'differs';

/** Whether a type has endless values, as `string`, a brand or a template has. A record of those requires no key. */
export type IsOpen<Scalar> =
  Partial<Record<Scalar & PropertyKey, unknown>> extends Record<Scalar & PropertyKey, unknown> ? true : false;

/** `Readonly<Class>` is how a property names a class that is defined later, and it loses the private members. */
type CompareWhole<Property, Value> = SameIf<
  [Value, Property] extends [Property, Value | Readonly<Value>] ? true : false
>;
