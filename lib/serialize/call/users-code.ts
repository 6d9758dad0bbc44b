import { dropIfPromise } from '../../language/drop-promise.js';
import { DecodeError } from './errors.js';
import { FAILED, type Run } from './run.js';

/**
 * Runs a function of the user's on a value, and gives its result. An exception becomes a problem, and the issues of a
 * `DecodeError`, as from a nested `fromPlain`, continue this path. A class's hook passes `keyOf`: its issues are
 * about that class's fields, so they keep their words, and it gives the key for their first step.
 */
export function callUser<Given>(
  who: string,
  work: (given: Given) => unknown,
  given: Given,
  run: Run,
  depth: number,
  keyOf?: (step: string) => string,
): unknown {
  let result: unknown;
  try {
    result = work(given);
  } catch (error) {
    if (!(error instanceof DecodeError) || error.issues.length === 0) return run.threw(depth, who, error);
    for (const { path, message } of error.issues) {
      const steps = path.map((step, index) =>
        keyOf && index === 0 && typeof step === 'string' ? keyOf(step) : step,
      );
      run.failBelow(depth, steps, keyOf ? message : `was refused by ${who}: ${message}`);
    }
    return FAILED;
  }
  return dropIfPromise(result)
    ? run.faulty(depth, `got a promise from ${who}; make that synchronous`)
    : result;
}
