import { dropIfPromise } from '../reflect/drop-promise.js';
import { DecodeError } from './errors.js';
import { FAILED, type Run } from './run.js';

/**
 * Runs a function of the user's on a value, and gives its result. An exception becomes a problem, and the issues of a
 * `DecodeError`, as from a nested `fromPlain`, continue this path.
 */
export function callUser<Given>(
  who: string,
  work: (given: Given) => unknown,
  given: Given,
  run: Run,
  depth: number,
): unknown {
  let result: unknown;
  try {
    result = work(given);
  } catch (error) {
    if (!(error instanceof DecodeError) || error.issues.length === 0) return run.threw(depth, who, error);
    for (const { path, message } of error.issues)
      run.failBelow(depth, path, who === 'its codec' ? `was refused by its codec: ${message}` : message);
    return FAILED;
  }
  return dropIfPromise(result)
    ? run.faulty(depth, `got a promise from ${who}; make that synchronous`)
    : result;
}
