// A mistake becomes the decorator's return type. tsc reports that in one line, where a refused argument would bring
// the text of every overload and of the decorator's context.

/** What a decorator must return. */
export type Passed = ReturnType<() => void>;

/** Carries its text into the error. A bare string literal would be printed as `string`. */
export interface Mistake<Text> {
  readonly mistake: Text;
}

/** Takes the two arguments of a decorator under either protocol. */
export type IsStatic<Owner, Member> = Member extends { static: infer Answer }
  ? Answer
  : 'prototype' extends keyof Owner
    ? true
    : false;

/**
 * The type itself, but tsc neither takes a union apart through it nor infers into it. Inferring a decorator's type
 * arguments from its place is slow, and so is the usual way to keep a union whole, `[Type]`.
 */
export type Whole<Type> = Type extends infer Same ? Same : never;
