// A type that is written in a call is made anew each time. Handing out the earlier one keeps all that was built for it.
import { isObject } from '../language/objects.js';
import { isListOfOne, type CustomType } from '../registry/field-type.js';
import { customType, type MadeType } from './made-type.js';

/** A tree with one step for each argument. It holds classes weakly, so it keeps none alive. */
interface Step {
  type?: CustomType;
  byObject?: WeakMap<object, Step>;
  byValue?: Map<unknown, Step>;
}

/** Bounds the memory of a program that makes types from its data. */
const MOST_VALUES = 256;
const LIST = Symbol('list');
const root: Step = {};

/** The type that was made of these arguments before, or else a new one. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the maker's signature says what the values are
export function reuse<Made extends CustomType>(args: readonly unknown[], make: () => MadeType): Made {
  const step = args.reduce(follow, root);
  return (step.type ??= customType(make())) as Made;
}

function follow(from: Step, arg: unknown): Step {
  if (isListOfOne(arg)) return follow(follow(from, LIST), arg[0]);
  const isWeak = isObject(arg) || typeof arg === 'function';
  const steps = (isWeak ? (from.byObject ??= new WeakMap()) : (from.byValue ??= new Map())) as Map<
    unknown,
    Step
  >;
  let step = steps.get(arg);
  if (step) return step;
  if (steps.size === MOST_VALUES) steps.clear();
  steps.set(arg, (step = {}));
  return step;
}
