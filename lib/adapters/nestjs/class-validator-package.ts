// What is used of class-validator, which NestJS loads. Tested on 0.15.1.
import type { ValidationError, ValidationPipeOptions } from '@nestjs/common';
import type { Class } from '../../language/classes.js';
import type { TypeDescription } from '../../types/describe-type.js';

/** One of its decorators on a property. */
export interface ValidatorRule {
  readonly type: string;
  /** As the key in an error's `constraints`. */
  readonly name?: string;
  readonly propertyName: string;
  readonly message?: unknown;
}

/** Whether the rule was given a message that is made from the value. */
export function mayQuoteValue({ message }: ValidatorRule): boolean {
  return typeof message === 'function' || (typeof message === 'string' && message.includes('$value'));
}

/** The options that choose among the rules. */
interface RuleChoice {
  readonly always?: boolean | undefined;
  readonly strictGroups?: boolean | undefined;
  readonly groups?: string[] | undefined;
}

export interface Validator {
  readonly ValidationTypes: Readonly<
    Record<'CONDITIONAL_VALIDATION' | 'NESTED_VALIDATION' | 'WHITELIST', string>
  >;
  validate(object: object, options: ValidationPipeOptions): Promise<ValidationError[]>;
  getMetadataStorage(): {
    getTargetValidationMetadatas(
      owner: Class,
      schema: string,
      always: boolean,
      strictGroups: boolean,
      groups?: string[],
    ): ValidatorRule[];
  };
}

/** The decorators of a class, with those that it inherits: all of them, or those that apply under these options. */
export function validatorRulesOf(
  validator: Validator,
  owner: Class,
  { always = false, strictGroups = false, groups }: RuleChoice = {},
): ValidatorRule[] {
  return validator.getMetadataStorage().getTargetValidationMetadatas(owner, '', always, strictGroups, groups);
}

const FOR_TEXT = [
  'isString',
  'isDateString',
  'isIso8601',
  'isRFC3339',
  'isNumberString',
  'isBooleanString',
  'isDecimal',
  'matches',
  'isLength',
  'minLength',
  'maxLength',
];
const FOR_PRIMITIVES = [...FOR_TEXT, 'isNumber', 'isInt', 'min', 'max', 'isPositive', 'isNegative'];

/** For a kind of type, the rules that may have passed its plain form, and pass none of its decoded values. */
export const RULES_FOR_PLAIN: Readonly<Partial<Record<TypeDescription['kind'], readonly string[]>>> = {
  number: FOR_TEXT,
  boolean: FOR_TEXT,
  bigint: FOR_PRIMITIVES,
  date: FOR_PRIMITIVES,
  enum: FOR_PRIMITIVES,
};
