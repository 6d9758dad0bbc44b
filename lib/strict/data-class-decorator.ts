import type { Class } from '../language/classes.js';
import type { ClassContext, DataClassSettings } from '../serialize/data-class.js';
import type { Mistake, Passed } from './outcomes.js';

interface Settings<T, Answer> extends DataClassSettings<T> {
  /** Runs on the finished instance. Throw to refuse it; the issues of a `DecodeError` go under the instance's path. */
  readonly check?: (instance: T) => Answer;
}

/** The ways to write the strict `@DataClass`. */
export interface StrictDataClass {
  // Comparing with `Class` would take tsc through every member of `Function`, for each class.
  /** Makes a data class with the default settings. */
  (owner: { readonly prototype: object }, context?: ClassContext): void;
  /** Makes a data class with these settings. */
  <T extends object, Answer = unknown>(
    settings?: Settings<T, Answer>,
  ): (owner: Class<T>, context?: ClassContext) => UnlessText<Answer>;
}

/** Empty text, which `name && age > 0` may give, refuses the instance. Other text would let it pass. */
type UnlessText<Answer> = unknown extends Answer
  ? Passed
  : [Exclude<Extract<Answer, string>, ''>] extends [never]
    ? [Extract<Answer, Promise<unknown>>] extends [never]
      ? Passed
      : Mistake<'A check cannot wait: make it synchronous'>
    : Mistake<'Text from check refuses nothing: throw an error, or return a boolean or nothing'>;
