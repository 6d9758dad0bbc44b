import { isObject, type Properties } from '../../language/objects.js';
import type { FieldRef } from '../../registry/field-ref.js';
import type { TypeDescription } from '../../types/describe-type.js';
import type { Literal } from '../../types/made-type.js';

/** What the sender's mistake is, for programs, each with what a message needs to know of it. */
export type IssueKind =
  | {
      readonly code: 'required' | 'integer' | 'unknown-key' | 'reference' | 'ambiguous';
      readonly params: Readonly<Record<string, never>>;
    }
  | { readonly code: 'type'; readonly params: { readonly expected: TypeDescription['kind'] } }
  | { readonly code: 'choice'; readonly params: { readonly allowed: readonly (string | number | boolean)[] } }
  | {
      readonly code: 'min' | 'max';
      readonly params: { readonly limit: number; readonly of: 'value' | 'length' | 'size' };
    }
  | { readonly code: 'pattern'; readonly params: { readonly pattern: string } }
  | { readonly code: 'format'; readonly params: { readonly format: 'email' | 'uuid' | 'url' | 'date' } }
  | { readonly code: 'limit'; readonly params: { readonly limit: number } }
  | { readonly code: 'custom'; readonly params: { readonly code?: string } };

/** One thing that is wrong with the input. Only `path` and `message` are enumerable. */
export interface DecodeIssue {
  /** The way to the value, in wire names and array indexes. */
  readonly path: readonly (string | number)[];
  /** What is wrong there, for the person who sent it. */
  readonly message: string;
  /** What is wrong, for programs. An issue of your own that has none becomes `'custom'`. */
  readonly code?: IssueKind['code'];
  /** What goes with the code, such as a limit. It never holds any of the input. */
  readonly params?: Readonly<Record<string, unknown>>;
  /** The innermost field, if the value lies in one. */
  readonly field?: FieldRef | undefined;
}

/** An issue as the option `messages` gets it. Switch on `code`; later releases may add codes. */
export type CodedIssue = Pick<DecodeIssue, 'path' | 'message' | 'field'> & IssueKind;

const NONE = /* @__PURE__ */ Object.freeze({});
export const REQUIRED: IssueKind = { code: 'required', params: NONE };
export const INTEGER_ISSUE: IssueKind = { code: 'integer', params: NONE };
export const UNKNOWN_KEY: IssueKind = { code: 'unknown-key', params: NONE };
export const REFERENCE: IssueKind = { code: 'reference', params: NONE };
export const AMBIGUOUS: IssueKind = { code: 'ambiguous', params: NONE };
export const CUSTOM: IssueKind = { code: 'custom', params: NONE };

export const wrongType = (expected: TypeDescription['kind']): IssueKind => ({
  code: 'type',
  params: { expected },
});
export const noChoice = (allowed: readonly Literal[]): IssueKind => ({ code: 'choice', params: { allowed } });
export const overLimit = (limit: number): IssueKind => ({ code: 'limit', params: { limit } });

/** The kind of an issue that a schema or a hook gave. Only one of this library's own, as from a nested `fromPlain`, keeps its code. */
export function kindOfIssue(issue: object): IssueKind {
  const { code, params } = issue as Properties;
  if (isObject(params) && Object.getOwnPropertyDescriptor(issue, 'code')?.enumerable === false)
    return { code, params } as IssueKind;
  return typeof code === 'string' ? { code: 'custom', params: { code } } : CUSTOM;
}

/** An issue whose further members do not show where it is compared or sent. */
export function issueOf(
  path: DecodeIssue['path'],
  message: string,
  { code, params, field }: Omit<DecodeIssue, 'path' | 'message'>,
): CodedIssue {
  const hidden = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });
  const members = { code: hidden(code), params: hidden(Object.freeze(params)), field: hidden(field) };
  return Object.defineProperties({ path, message }, members) as CodedIssue;
}
