import { dropIfPromise } from '../../language/drop-promise.js';
import { DecodeError } from './errors.js';
import { kindOfIssue } from './issues.js';
import { FAILED, type Failed, type Run } from './run.js';

/** Runs a function of the user's on a value, and gives its result. An exception or a promise becomes a problem. */
export function callUser<Given>(
  who: string,
  work: (given: Given) => unknown,
  given: Given,
  run: Run,
  depth: number,
  keyOf?: KeyOf,
): unknown {
  let result: unknown;
  try {
    result = work(given);
  } catch (error) {
    return userThrew(who, error, run, depth, keyOf);
  }
  return dropIfPromise(result) ? gotPromise(who, run, depth) : result;
}

/** Gives the key for the first step of a path that a class's hook has named. */
type KeyOf = (step: string) => string;

/**
 * The issues of a `DecodeError`, as from a nested `fromPlain`, continue this path. A class's hook passes `keyOf`:
 * its issues are about that class's fields, so they keep their words.
 */
export function userThrew(who: string, error: unknown, run: Run, depth: number, keyOf?: KeyOf): Failed {
  if (!(error instanceof DecodeError) || error.issues.length === 0) return run.threw(depth, who, error);
  for (const issue of error.issues) {
    const steps = issue.path.map((step, index) =>
      keyOf && index === 0 && typeof step === 'string' ? keyOf(step) : step,
    );
    run.failBelow(depth, steps, issue.message, kindOfIssue(issue), keyOf ? '' : `was refused by ${who}: `);
  }
  return FAILED;
}

export function gotPromise(who: string, run: Run, depth: number): Failed {
  return run.faulty(depth, `got a promise from ${who}; make that synchronous`);
}
