import { isPlainObject } from '../language/objects.js';
import { badDeclaration, show } from './field-error.js';
import { checkType, type TypeSource } from './field-type.js';
import {
  checkDeclared,
  choiceRule,
  FLAG,
  STRINGS,
  TEXT,
  TYPE,
  type OptionRule,
  type OptionRules,
} from './option-rules.js';

/** Keywords of JSON Schema. */
export type Keywords = Readonly<Record<string, unknown>>;

/** What a value must be like to be read. `null` and a missing value meet every rule. */
export interface FieldRules {
  /** The lowest number, the fewest characters of a string, or the fewest elements of a collection. */
  readonly min?: number;
  /** The highest number, the most characters of a string, or the most elements of a collection. */
  readonly max?: number;
  /** A number must be a safe integer. */
  readonly integer?: boolean;
  /** A string must match this. It runs with the flag `u`, and may have no other. */
  readonly pattern?: RegExp;
  /** A string must be an email address, a UUID, an http or https URL, or a date as `YYYY-MM-DD`. */
  readonly format?: 'email' | 'uuid' | 'url' | 'date';
  /** The rules for the elements of a collection. */
  readonly each?: FieldRules;
  /** The text of all its issues, but not of those inside a nested class. */
  readonly message?: string;
}

/** How a field is listed, compared and serialized. A subclass that redeclares a field overrides these one by one. */
export interface FieldOptions<Type extends TypeSource = TypeSource> extends FieldRules {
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

const BOUND: OptionRule = ['a number', (value) => typeof value === 'number' && !Number.isNaN(value)];

/** The options that are rules. */
export const RULE_OPTIONS: OptionRules = new Map([
  ['min', BOUND],
  ['max', BOUND],
  ['integer', FLAG],
  ['pattern', ['a RegExp', (value) => Object.prototype.toString.call(value) === '[object RegExp]']],
  ['format', choiceRule('email', 'uuid', 'url', 'date')],
  ['each', ['an object of rules', isPlainObject]],
  ['message', TEXT],
]);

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
  [
    'flatten',
    ['true, false or a prefix', (value) => typeof value === 'boolean' || typeof value === 'string'],
  ],
  ...RULE_OPTIONS,
]);

export const NO_OPTIONS: FieldOptions = Object.freeze({});

/** A checked, frozen copy. */
export function checkFieldOptions(options: unknown, label: string): FieldOptions {
  if (options === undefined) return NO_OPTIONS;
  if (!isPlainObject(options))
    throw badDeclaration(`${label} has ${show(options)} as its options. Write { type: String }.`);
  const checked = checkDeclared(RULES, options, label, 'option');
  if ('type' in options) checked.type = checkType(options.type, label);
  for (let { each } = checked as FieldRules; each; { each } = each)
    checkDeclared(RULE_OPTIONS, each, `${label}, in each,`, 'rule');
  return Object.freeze(checked);
}
