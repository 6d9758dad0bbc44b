import { isPlainObject } from '../language/objects.js';
import { badDeclaration, show } from './field-error.js';
import { checkType, type TypeSource } from './field-type.js';
import { checkDeclared, FLAG, STRINGS, TEXT, TYPE, type OptionRule } from './option-rules.js';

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
]);

export const NO_OPTIONS: FieldOptions = Object.freeze({});

/** A checked, frozen copy. */
export function checkFieldOptions(options: unknown, label: string): FieldOptions {
  if (options === undefined) return NO_OPTIONS;
  if (!isPlainObject(options))
    throw badDeclaration(`${label} has ${show(options)} as its options. Write { type: String }.`);
  const checked = checkDeclared(RULES, options, label, 'option');
  if ('type' in options) checked.type = checkType(options.type, label);
  return Object.freeze(checked);
}
