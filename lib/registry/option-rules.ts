import { isObject, isPlainObject, type Properties } from '../language/objects.js';
import { badDeclaration, badTarget, show, showSome, suggest } from './field-error.js';
import { isCustomType } from './field-type.js';
import { isStandardSchema } from './standard-schema.js';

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

/** The rule for each option that something takes. */
export type OptionRules = ReadonlyMap<string, OptionRule>;

export function choiceRule(...allowed: readonly unknown[]): OptionRule {
  return [`one of ${showSome(allowed)}`, (value) => allowed.includes(value)];
}

/** What is wrong with the first option that has no rule or breaks it. A misspelt one counts, since `encoded: false` would leak a password. */
function findFault(rules: OptionRules, given: object, noun: string): string | undefined {
  for (const name in given) {
    const value = (given as Properties)[name];
    const rule = rules.get(name);
    if (!rule) {
      const hint = suggest(name, rules.keys()) ?? `Use ${[...rules.keys()].join(', ')}.`;
      return `the unknown ${noun} ${show(name)}. ${hint}`;
    }
    if (value !== undefined && !rule[1](value)) return `${name}: ${show(value)}. Give ${rule[0]}.`;
  }
  return undefined;
}

export function checkCallOptions(rules: OptionRules, given: unknown): void {
  const fault = isObject(given)
    ? findFault(rules, given, 'option')
    : `${show(given)} as its options. Give an object.`;
  if (fault !== undefined) throw badTarget(`The call has ${fault}`);
}

/** For the options of a field or a class. Gives a copy without `undefined`, whose contents are frozen. */
export function checkDeclared(rules: OptionRules, given: object, label: string, noun: string): Properties {
  const own = Object.assign(Object.create(null) as Properties, given);
  const fault = findFault(rules, own, noun);
  if (fault !== undefined) throw badDeclaration(`${label} has ${fault}`);
  return Object.fromEntries(
    Object.entries(own).flatMap(([name, value]) => (value === undefined ? [] : [[name, frozenTree(value)]])),
  );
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
