import type { FieldRef } from '../../registry/field-ref.js';
import type { IssueKind } from './issues.js';

/** A problem on its way up. Each container that it passes adds its key, so success pays nothing for paths. */
export interface Problem {
  readonly path: (string | number)[];
  /** The depth of the value that `path` starts from. */
  depth: number;
  kind: IssueKind;
  /** For the sender. `text` never holds any of the data, and is empty where the user's code wrote all of it. `quote` may. */
  text: string;
  quote: string;
  /** The same two for the programmer, in the error that is thrown. */
  message: string;
  detail: string;
  /** The innermost field, and the `Class.field` or class that the error names. */
  field?: FieldRef;
  label?: string;
  cause?: unknown;
  /** Whether the `message` of a field around it leaves it alone: it has one, or it arose inside a class. */
  isWorded?: boolean;
}

/** Takes all data out of a problem. The path goes too, since the keys of a map are data. */
export function conceal(problem: Problem): void {
  problem.path.length = 0;
  problem.text ||= 'is not valid';
  problem.message ||= 'was refused by its rules';
  problem.quote = problem.detail = '';
  problem.cause = undefined;
}

/** Gives a problem the `message` of its field, unless one further in has had its say. */
export function reword(problem: Problem, message: string | undefined): void {
  if (message !== undefined && !problem.isWorded)
    Object.assign(problem, { text: message, quote: '', message, detail: '' });
  problem.isWorded = true;
}
