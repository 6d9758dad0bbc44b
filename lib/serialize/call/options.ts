import type { Constructor } from '../../language/classes.js';
import { isObject } from '../../language/objects.js';
import { show, showSome, suggest } from '../../language/wording.js';
import type { Naming } from '../../registry/class-settings.js';
import type { Id } from '../../registry/facts.js';
import { FieldError } from '../../registry/field-error.js';
import { FLAG, FUNCTION, STRINGS, TYPE, type OptionRule } from '../../registry/field-options.js';

/** For `toPlain`, `fromPlain`, `patch` and `schemaOf`. One object serves both directions. */
export interface SerializeOptions {
  /** Includes the fields that belong to any of these groups. */
  readonly groups?: readonly string[] | undefined;
  /** Respells the name of every field that has no `wireName`. */
  readonly naming?: Naming | undefined;
  /** What decoding does with a key that belongs to no field. Default `'ignore'`. */
  readonly unknown?: 'ignore' | 'reject' | undefined;
  /** Reads text sources (query strings, environment, CSV rows): converts text and matches keys loosely. */
  readonly coerce?: boolean | undefined;
  /**
   * Gives each instance once all the input has been checked; the fields are then assigned. Return `undefined` for
   * `new Class()`. `plain` is the raw input, with its `decode: false` and unknown keys: never copy it into the instance.
   */
  readonly create?:
    ((owner: Constructor, plain: Readonly<Record<string, unknown>>) => object | undefined) | undefined;
  /** Finds the object for a `byId`. Return `undefined` to look for it in the input. It must be synchronous. */
  readonly resolve?: ((owner: Constructor, id: Id) => object | null | undefined) | undefined;
  /** How many objects and arrays may lie inside one another. Default 256. */
  readonly maxDepth?: number | undefined;
  /** Refuses a bigint with more digits, since converting one takes long. Default 100,000 in a data class, and no limit elsewhere. */
  readonly maxDigits?: number | undefined;
}

const NAMINGS: readonly unknown[] = ['snake_case', 'kebab-case', 'PascalCase'];

const LIMIT: OptionRule = ['a number from 1', (value) => typeof value === 'number' && value >= 1];

export const NAMING: OptionRule = [
  '"snake_case", "kebab-case" or "PascalCase"',
  (value) => NAMINGS.includes(value),
];
export const UNKNOWN: OptionRule = [
  '"ignore" or "reject"',
  (value) => value === 'ignore' || value === 'reject',
];

const RULES = new Map<string, OptionRule>([
  ['groups', STRINGS],
  ['naming', NAMING],
  ['unknown', UNKNOWN],
  ['coerce', FLAG],
  ['create', FUNCTION],
  ['resolve', FUNCTION],
  ['as', TYPE],
  ['maxDepth', LIMIT],
  ['maxDigits', LIMIT],
]);

/** `more` has the rules for the caller's own options. */
export function checkSerializeOptions(options: unknown, more?: ReadonlyMap<string, OptionRule>): void {
  if (!isObject(options))
    throw new FieldError('BAD_TARGET', `The options must be an object, got ${show(options)}.`);
  for (const name in options) {
    const value = (options as Record<string, unknown>)[name];
    const rule = RULES.get(name) ?? more?.get(name);
    if (!rule) {
      const names = [...RULES.keys(), ...(more?.keys() ?? [])];
      const hint = suggest(name, names) ?? `Use ${showSome(names)}.`;
      throw new FieldError('BAD_TARGET', `There is no option ${show(name)}. ${hint}`);
    }
    if (value !== undefined && !rule[1](value)) {
      throw new FieldError('BAD_TARGET', `The option ${name} is ${show(value)}. Give ${rule[0]}.`);
    }
  }
}
