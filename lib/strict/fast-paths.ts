// Quick ways to see that a property is right, one for each protocol. On any doubt they refuse, and the full comparison
// decides. Both test that the property is no wider than `Value | Missing`, and no narrower than `Probe<Value>`.
import type { Whole } from './outcomes.js';

/** For standard decorators: the context of such a field. It needs no inference. */
export interface ExactContext<Value, Missing> {
  readonly access: {
    readonly get: (object: never) => Value | Missing;
    readonly set: ChecksParameters extends true ? (object: never, value: Probe<Value>) => void : never;
  };
}

/** For legacy decorators: `unknown` for such a property, and else `never`. */
export type IfExact<Property, Value, Missing> =
  Whole<Property> extends Value | Missing ? (Probe<Value> extends Property ? unknown : never) : never;

/** Whether `strictFunctionTypes` is on. */
type ChecksParameters = ((value: 'a') => void) extends (value: string) => void ? false : true;

/**
 * The values themselves, where assignability tells enough, and else `unknown`. `number` and a numeric enum are
 * assignable to each other, so a number that no enum has stands for all. Sets and maps are told by their `size`, which
 * is far quicker than comparing with `Iterable`.
 */
type Probe<Value> = Value extends number
  ? `${number}` extends `${Value}`
    ? 0.123456789
    : unknown
  : Value extends string
    ? Value
    : Value extends unknown[]
      ? Value[number][] extends Value
        ? Probe<Value[number]>[]
        : unknown
      : Value extends { size: number } | Record<string, unknown>
        ? unknown
        : Value;
