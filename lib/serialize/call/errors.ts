import { isObject } from '../../language/objects.js';
import { badDeclaration, FieldError, shorten } from '../../registry/field-error.js';
import { sharedSymbol } from '../../registry/shared-state.js';
import { issueOf, type DecodeIssue } from './issues.js';
import type { Problem } from './problem.js';
import { FAILED, type Run } from './run.js';

const BRAND = sharedSymbol('decode-error');
const MOST_IN_MESSAGE = 10;
const LONGEST_PATH = 12;

/**
 * The input does not fit the type. Its `code` is `DECODE`.
 *
 * @example
 * try {
 *   fromPlain(User, { name: 7 });
 * } catch (error) {
 *   const issues = error instanceof DecodeError ? error.issues : [];
 *   issues; // => [{ path: ['name'], message: 'expected a string, got 7' }]
 * }
 */
export class DecodeError extends FieldError {
  override name = 'DecodeError';
  /** Everything that is wrong, up to 100 issues. */
  readonly issues: readonly DecodeIssue[];

  constructor(
    message: string,
    issues: readonly (DecodeIssue | Pick<DecodeIssue, 'path' | 'message'>)[],
    options?: { cause?: unknown },
  ) {
    super('DECODE', message, options);
    this.issues = issues;
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === DecodeError ? isObject(value) && BRAND in value : super[Symbol.hasInstance](value);
  }
}

/** The issues of a run that failed. A fault of the model is no issue, and is thrown. */
export function issuesOf(run: Run): DecodeIssue[] {
  throwIfFaulty(run);
  return (run.problems ?? []).map(({ path, text, quote, kind, field }) => {
    const issue = issueOf(path, text + quote, { ...kind, field });
    const message = run.options.messages?.(issue);
    return typeof message === 'string' ? issueOf(path, message, issue) : issue;
  });
}

export function decodeError(run: Run, subject: string): DecodeError {
  const problems = run.problems ?? [];
  const lines = problems.slice(0, MOST_IN_MESSAGE).map(lineOf);
  if (problems.length > lines.length)
    lines.push(`and ${problems.length - lines.length} more, listed in "issues"`);
  const message = `Cannot decode ${subject}:${lines.length > 1 ? '\n  ' : ' '}${lines.join('\n  ')}`;
  return new DecodeError(message, issuesOf(run), causeOf(problems));
}

/** What was written, or else the error. */
export function unlessFailed(plain: unknown, run: Run): unknown {
  if (plain !== FAILED) return plain;
  throwIfFaulty(run);
  const first = (run.problems ?? []).slice(0, 1);
  throw new FieldError('ENCODE', `Cannot encode ${first.map(lineOf).join('')}`, causeOf(first));
}

function throwIfFaulty({ fault }: Run): void {
  if (fault) throw badDeclaration(`Cannot convert ${lineOf(fault)}`);
}

function causeOf(problems: readonly Problem[]): { cause: unknown } | undefined {
  const cause = problems.find((problem) => problem.cause !== undefined)?.cause;
  return cause === undefined ? undefined : { cause };
}

function lineOf({ path, label, message, detail }: Problem): string {
  const steps = path.slice(0, LONGEST_PATH).map((key) => {
    if (typeof key === 'number') return `[${key}]`;
    return /^[\p{L}\p{N}_$-]+$/u.test(key) ? `.${shorten(key)}` : `[${JSON.stringify(shorten(key))}]`;
  });
  const place = steps.join('').replace(/^\./, '') + (path.length > LONGEST_PATH ? '…' : '');
  return `${place || 'the value'}${label === undefined ? '' : ` (${label})`}: ${message}${detail}`;
}
