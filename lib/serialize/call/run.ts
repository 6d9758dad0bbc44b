import { FieldError, reasonOf, show } from '../../registry/field-error.js';
import type { FieldRef } from '../../registry/field-ref.js';
import { checkCallOptions } from '../../registry/option-rules.js';
import { CUSTOM, overLimit, type IssueKind } from './issues.js';
import { SERIALIZE_RULES, type SerializeOptions } from './options.js';
import { conceal, reword, type Problem } from './problem.js';

/** What a converter returns once it has recorded a problem. */
export const FAILED: unique symbol = Symbol('failed');
export type Failed = typeof FAILED;

const MOST_PROBLEMS = 100;
const DEFAULT_MAX_DEPTH = 256;
/** A cycle soon goes deeper than this, so shallower objects need not be remembered. */
const UNWATCHED_DEPTH = 8;
const NO_OPTIONS: SerializeOptions = {};

/** The options and the problems of one call. */
export class Run {
  readonly options = NO_OPTIONS;
  // Copies of the options that the loops ask for. Each member costs every call some time.
  readonly groups: readonly string[] | undefined;
  readonly coerce: boolean = false;
  readonly isStructured: boolean = false;
  readonly rejectsUnknown: boolean = false;
  readonly isComplete: boolean = false;
  /**
   * Whether classes and collections are read into drafts. `create` may return an object that exists already,
   * and a reference may be to one that is not read yet.
   */
  isDrafting = false;
  /** Whether a compiled reader must leave the building to `finishInstance`. One flag, since each test there shows in the benchmark. */
  buildsLongWay = false;

  /** Whether the input is a patch, in which `null` never stands for a missing key. */
  isPatch = false;
  /** Whether `as` was given, so that nothing is written by what it is. */
  keepsToTypes = false;
  /** While the fields of a partial class are read. */
  notesDefaults = false;
  /** How many results of a `toJSON` are being written. */
  insideJson = 0;
  /** At any smaller depth, `enter` has nothing to do. */
  freeDepth = UNWATCHED_DEPTH;
  /** Counts problems, so a container can tell whether any arose inside it. */
  failures = 0;
  isStopped = false;
  problems: Problem[] | undefined;
  /** The problem, if there is one, that lies in the model and not in the data. */
  fault: Problem | undefined;
  private ancestors: unknown[] | undefined;

  constructor(options: SerializeOptions | undefined) {
    if (options === undefined) return;
    checkCallOptions(SERIALIZE_RULES, options);
    this.options = options;
    this.groups = options.groups;
    this.coerce = options.coerce === true;
    this.isStructured = options.structuredOutput === true;
    this.rejectsUnknown = options.unknown === 'reject';
    this.isComplete = options.complete === true;
    this.freeDepth = Math.min(this.maxDepth, UNWATCHED_DEPTH);
    if (options.create) this.startDrafting();
  }

  get maxDepth(): number {
    return this.options.maxDepth ?? DEFAULT_MAX_DEPTH;
  }

  startDrafting(): void {
    this.isDrafting = this.buildsLongWay = true;
  }

  /** Whether a field with these groups takes part. */
  includes(groups: readonly string[] | undefined): boolean {
    return groups === undefined || (this.groups?.some((group) => groups.includes(group)) ?? false);
  }

  /** Text as `coerce` sees it. */
  trim(plain: unknown): unknown {
    return this.coerce && typeof plain === 'string' ? plain.trim() : plain;
  }

  /** Whether this is an empty cell of a text source. */
  isBlank(plain: unknown): boolean {
    return this.coerce && this.trim(plain) === '';
  }

  /** Whether to go into an object or array. If not, the run is over. */
  enter(container: object, depth: number): boolean {
    if (depth < this.freeDepth) return true;
    if (this.isStopped) return false;
    const ancestors = (this.ancestors ??= []);
    const level = depth - UNWATCHED_DEPTH;
    // Brent's method: one comparison a level, against the ancestor at the last power of two.
    const isRepeat = level > 0 && ancestors[2 ** (31 - Math.clz32(level)) - 1] === container;
    if (!isRepeat && depth < this.maxDepth) {
      ancestors[level] = container;
      return true;
    }
    const kind = overLimit(this.maxDepth);
    if (isRepeat || new Set(ancestors.slice(0, level)).size < level)
      this.refuse(
        depth,
        kind,
        'is part of a cycle',
        'declare the field that points back with byId, or make it transient',
      );
    else
      this.refuse(
        depth,
        kind,
        `is nested deeper than ${this.maxDepth} levels`,
        'flatten it, or raise maxDepth',
      );
    this.stop();
    return false;
  }

  /** A problem in the same words for all, as in writing, where nobody has sent anything. */
  fail(depth: number, message: string, detail = ''): Failed {
    return this.refuse(depth, CUSTOM, message, undefined, detail);
  }

  /** An issue. Its sender reads `text` and `quote`, and only the programmer reads `advice`. */
  refuse(depth: number, kind: IssueKind, text: string, advice?: string, quote = ''): Failed {
    return this.failWith(depth, {
      kind,
      text,
      quote,
      message: advice === undefined ? text : `${text}; ${advice}`,
      detail: quote,
    });
  }

  /** An issue in the words of the user's code, at a place inside the value at this depth. The error puts `preface` before them. */
  failBelow(
    depth: number,
    path: readonly (string | number)[],
    words: string,
    kind: IssueKind,
    preface = '',
  ): void {
    this.failWith(depth + 1, { kind, text: '', quote: words, message: '', detail: preface + words });
    for (const problem of this.liftTo(depth)) problem.path.push(...path);
  }

  /** A value of the wrong type or form. */
  expected(depth: number, kind: IssueKind, what: string, got: unknown, advice?: string): Failed {
    // Such text may be a whole record, hidden fields and all.
    const isUnparsed = typeof got === 'string' && (what === 'an object' || looksLikeJson(got));
    const [text, shown] = [`expected ${what}`, isUnparsed ? 'text' : show(got)];
    const detail = `, got ${shown}${isUnparsed ? '; if it is JSON, parse it first' : ''}`;
    // The name of a class is the programmer's business.
    const quote = `, got ${/^(an instance of|the class) /.test(shown) ? 'something else' : shown}`;
    return this.failWith(depth, {
      kind,
      text,
      quote,
      message: advice === undefined ? text : `${text} (${advice})`,
      detail,
    });
  }

  /** The user's own code threw. A faulty model or container is not the data's fault, so those errors pass. */
  threw(depth: number, who: string, error: unknown): Failed {
    if (error instanceof FieldError && (error.code === 'BAD_DECLARATION' || error.code === 'INJECT'))
      throw error;
    const reason = reasonOf(error);
    // This library's own errors are for programmers.
    const words =
      error instanceof FieldError || reason === ''
        ? { text: 'is not valid', quote: '' }
        : { text: '', quote: reason };
    return this.failWith(depth, {
      ...words,
      message: `was refused by ${who}`,
      detail: `: ${reason}`,
      cause: error,
    });
  }

  /** The user's own code said no, and gave no reason. */
  saidNo(depth: number, message: string): Failed {
    return this.failWith(depth, { text: 'is not valid', message });
  }

  /** Records a problem. The other ways to fail word it, and end here. */
  failWith(depth: number, members: Pick<Problem, 'text' | 'message'> & Partial<Problem>): Failed {
    if (this.isStopped) return FAILED;
    (this.problems ??= []).push({ path: [], depth, kind: CUSTOM, quote: '', detail: '', ...members });
    if (++this.failures === MOST_PROBLEMS) this.stop();
    return FAILED;
  }

  /** Words the problems that arose since `failures` had this count. Without a message, it keeps a field around them from doing so. */
  rewordSince(failures: number, message?: string): Failed {
    for (const problem of this.problems?.slice(failures) ?? []) reword(problem, message);
    return FAILED;
  }

  /** A fault of the model that only a value could show. It ends the call as `BAD_DECLARATION`, with its path. */
  faulty(depth: number, message: string): Failed {
    if (this.isStopped) return FAILED;
    this.fail(depth, message);
    this.fault = this.problems?.at(-1);
    this.stop();
    return FAILED;
  }

  /** Says that the problems from below a container at this depth lie under this key. */
  under(depth: number, key: string | number): Failed {
    for (const problem of this.liftTo(depth)) problem.path.unshift(key);
    return FAILED;
  }

  /** As `under`, for a field. */
  within(
    depth: number,
    wire: Readonly<{ field: FieldRef; label: string; wireName: string; isSecret: boolean; nested: unknown }>,
  ): Failed {
    for (const problem of this.liftTo(depth)) {
      if (wire.isSecret) conceal(problem);
      if (!wire.nested) problem.path.unshift(wire.wireName);
      reword(problem, wire.field.options.message);
      problem.field ??= wire.field;
      problem.label ??= wire.label;
    }
    return FAILED;
  }

  /** Takes the data out of the problems that arose since `failures` had this count. */
  concealSince(failures: number): Failed {
    this.problems?.slice(failures).forEach(conceal);
    return FAILED;
  }

  /** Drops the problems that arose since `failures` had this count. */
  forgetSince(failures: number): void {
    this.problems?.splice(failures);
    this.failures = failures;
  }

  /** The result of a step whose problems do not count, or `FAILED`. */
  attempt(step: () => unknown): unknown {
    const { failures, isStopped, freeDepth } = this;
    const result = step();
    if (this.fault) return FAILED;
    this.forgetSince(failures);
    this.isStopped = isStopped;
    this.freeDepth = freeDepth;
    return result;
  }

  /** For what no step has caught: an iterator or a `Proxy` that throws, or the end of the call stack. */
  crashed(error: unknown): Failed {
    if (error instanceof FieldError) throw error;
    this.problems = [];
    this.isStopped = false;
    return /call stack|too much recursion/i.test(reasonOf(error))
      ? this.failWith(0, {
          kind: overLimit(this.maxDepth),
          text: 'is nested too deeply',
          message: 'is nested too deeply for the call stack; flatten it',
        })
      : this.failWith(0, {
          text: 'could not be read',
          message: 'threw while it was being read',
          detail: `: ${reasonOf(error)}`,
          cause: error,
        });
  }

  /** Takes the problems from below a container at this depth into it. They are the last ones. */
  private liftTo(depth: number): Problem[] {
    const problems = this.problems ?? [];
    let first = problems.length;
    while ((problems[first - 1]?.depth ?? depth) > depth) first--;
    const lifted = problems.slice(first);
    for (const problem of lifted) problem.depth = depth;
    return lifted;
  }

  private stop(): void {
    this.isStopped = true;
    this.freeDepth = 0;
  }
}

export function looksLikeJson(text: string): boolean {
  return /^\s*[[{]/.test(text);
}
