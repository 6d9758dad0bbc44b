import type { Constructor } from '../../language/classes.js';
import type { Naming } from '../../registry/class-settings.js';
import type { Id } from '../../registry/facts.js';
import {
  choiceRule,
  FLAG,
  FUNCTION,
  STRINGS,
  TYPE,
  type OptionRule,
  type OptionRules,
} from '../../registry/option-rules.js';
import type { CodedIssue } from './issues.js';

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
  /** Reads `null` as a missing key where a field would refuse it, as for SQL rows. `patch` and partial classes ignore it. */
  readonly nullAsMissing?: boolean | undefined;
  /**
   * For `schemaOf` and `jsonSchemaOf`: the input schema that the strict modes of OpenAI and Anthropic take. Every key
   * is required, so `null` stands for a missing one unless the field is nullable.
   */
  readonly structuredOutput?: boolean | undefined;
  /**
   * Gives each instance once all the input has been checked; the fields are then assigned. Return `undefined` for
   * `new Class()`. `plain` is the raw input, with its `decode: false` and unknown keys: never copy it into the instance.
   */
  readonly create?:
    ((owner: Constructor, plain: Readonly<Record<string, unknown>>) => object | undefined) | undefined;
  /** Finds the object for a `byId`. Return `undefined` to look for it in the input. It must be synchronous. */
  readonly resolve?: ((owner: Constructor, id: Id) => object | null | undefined) | undefined;
  /** Gives the text for an issue, as in the sender's language, or `undefined` to keep it. It runs last. */
  readonly messages?: ((issue: CodedIssue) => string | undefined) | undefined;
  /** For writing: a required field without a value is `ENCODE`, and the output's JSON Schema requires its key. */
  readonly complete?: boolean | undefined;
  /** How many objects and arrays may lie inside one another. Default 256. */
  readonly maxDepth?: number | undefined;
  /** Refuses a bigint with more digits, since converting one takes long. Default 100,000 in a data class, and no limit elsewhere. */
  readonly maxDigits?: number | undefined;
}

const LIMIT: OptionRule = ['a number from 1', (value) => typeof value === 'number' && value >= 1];

export const NAMING = /* @__PURE__ */ choiceRule('snake_case', 'kebab-case', 'PascalCase');
export const UNKNOWN = /* @__PURE__ */ choiceRule('ignore', 'reject');

export const SERIALIZE_RULES: OptionRules = new Map([
  ['groups', STRINGS],
  ['naming', NAMING],
  ['unknown', UNKNOWN],
  ['coerce', FLAG],
  ['nullAsMissing', FLAG],
  ['structuredOutput', FLAG],
  ['messages', FUNCTION],
  ['complete', FLAG],
  ['create', FUNCTION],
  ['resolve', FUNCTION],
  ['as', TYPE],
  ['maxDepth', LIMIT],
  ['maxDigits', LIMIT],
]);

/** The rules for a call that has further options of its own. */
export function withSerializeRules(own: Record<string, OptionRule>): OptionRules {
  return new Map([...SERIALIZE_RULES, ...Object.entries(own)]);
}
