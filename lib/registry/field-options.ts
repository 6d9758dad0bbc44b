import { isPlainObject, type Properties } from '../language/objects.js';
import { show, suggest } from '../language/wording.js';
import { FieldError } from './field-error.js';
import { checkType, isCustomType, type TypeSource } from './field-type.js';
import { isStandardSchema } from './standard-schema.js';

/** Keywords of JSON Schema. */
export type Keywords = Readonly<Record<string, unknown>>;

/** How a field is listed, compared and serialized. A subclass that redeclares a field overrides these one by one. */
export interface FieldOptions<Type extends TypeSource = TypeSource> {
  /** What the field holds. Write `() => Type` for a class that is defined later or imported in a cycle. */
  readonly type?: Type;
  /** Moves the field in lists: lower comes first, and equal keeps source order. Default 0. */
  readonly order?: number;
  /** Listed, but never compared, copied or serialized. */
  readonly transient?: boolean;
  /** The key in plain data. The `naming` option leaves it as it is. */
  readonly wireName?: string;
  /** Further keys that are accepted on input. */
  readonly aliases?: readonly string[];
  /** Decoding refuses a missing or null value. */
  readonly required?: boolean;
  /** Encoded and decoded only when the call names one of these groups. */
  readonly groups?: readonly string[];
  /** `false`: never written to plain data nor quoted in a message, as for a password. */
  readonly encode?: boolean;
  /** `false`: never read from plain data, as for a role that the server sets. */
  readonly decode?: boolean;
  /** The nested class's keys stand in the parent, as in a row or the environment. Text is a prefix for them. */
  readonly flatten?: boolean | string;
  /** Text for people, as in JSON Schema. */
  readonly description?: string;
  /** Further keywords for the field's JSON Schema. They describe it, and check nothing. */
  readonly jsonSchema?: Keywords;
}

/** What an option must be, in words and as a test. */
export type OptionRule = readonly [expected: string, test: (value: unknown) => boolean];

const isString = (value: unknown): boolean => typeof value === 'string';
export const FLAG: OptionRule = ['true or false', (value) => typeof value === 'boolean'];
export const TEXT: OptionRule = ['a string', isString];
export const FUNCTION: OptionRule = ['a function', (value) => typeof value === 'function'];
export const STRINGS: OptionRule = [
  'an array of strings',
  (value) => Array.isArray(value) && value.every(isString),
];

/** `checkType` sees to it, and has more to say. */
export const TYPE: OptionRule = ['a type', () => true];

const RULES = new Map<string, OptionRule>([
  ['type', TYPE],
  ['order', ['a finite number', Number.isFinite]],
  ['transient', FLAG],
  ['wireName', TEXT],
  ['aliases', STRINGS],
  ['required', FLAG],
  ['groups', STRINGS],
  ['encode', FLAG],
  ['decode', FLAG],
  ['description', TEXT],
  ['jsonSchema', ['an object of keywords', isPlainObject]],
  ['flatten', ['true, false or a prefix', (value) => typeof value === 'boolean' || isString(value)]],
]);

export const NO_OPTIONS: FieldOptions = Object.freeze({});

/** A checked, frozen copy. A misspelt option is refused, since `encoded: false` would leak a password. */
export function checkOptions(options: unknown, label: string): FieldOptions {
  if (options === undefined) return NO_OPTIONS;
  if (!isPlainObject(options))
    throw new FieldError(
      'BAD_DECLARATION',
      `${label} has ${show(options)} as its options. Write { type: String }.`,
    );
  const checked = checkAgainst(RULES, options, label, 'option');
  if ('type' in options) checked.type = checkType(options.type, label);
  return Object.freeze(checked);
}

/** A copy of what was given, without `undefined`, if each name has a rule and each value meets it. */
export function checkAgainst(
  rules: ReadonlyMap<string, OptionRule>,
  given: Properties,
  label: string,
  noun: string,
): Properties {
  const refuse = (problem: string): FieldError => new FieldError('BAD_DECLARATION', `${label} ${problem}`);
  const checked: Properties = {};
  for (const [name, value] of Object.entries(given)) {
    const rule = rules.get(name);
    if (!rule) {
      const hint = suggest(name, rules.keys()) ?? `Use ${[...rules.keys()].join(', ')}.`;
      throw refuse(`has the unknown ${noun} ${show(name)}. ${hint}`);
    }
    if (value === undefined) continue;
    if (!rule[1](value)) throw refuse(`has ${name}: ${show(value)}. Give ${rule[0]}.`);
    checked[name] = frozenTree(value);
  }
  return checked;
}

/** A copy of nested arrays and plain objects that nobody can change. */
export function frozenTree(value: unknown): unknown {
  if (Array.isArray(value)) return Object.freeze(value.map(frozenTree));
  // A type is known by its identity, and is frozen or someone else's.
  if (!isPlainObject(value) || isCustomType(value) || isStandardSchema(value)) return value;
  return Object.freeze(
    Object.fromEntries(Object.entries(value).map(([key, each]) => [key, frozenTree(each)])),
  );
}
