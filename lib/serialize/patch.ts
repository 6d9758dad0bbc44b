import { isPlainObject } from '../language/objects.js';
import { badTarget, className, FieldError, show } from '../registry/field-error.js';
import { expectInstance } from '../registry/targets.js';
import { decodeError } from './call/errors.js';
import { noChoice } from './call/issues.js';
import type { SerializeOptions } from './call/options.js';
import { FAILED, Run } from './call/run.js';
import { convertersFor } from './converters/converter-cache.js';
import { findMergeData } from './patching/find-merge.js';
import { instanceAsInput, sharesFields, sources } from './patching/instance-input.js';
import { Merger } from './patching/merger.js';
import type { Converters } from './plan/class-loops.js';
import type { Tags } from './plan/tags.js';
import { finishDraft } from './reading/finish-draft.js';

/**
 * Changes only the fields that are given, in plain data or in an instance of a partial class, and returns the object. It merges into nested instances and
 * replaces collections. If any value is bad it throws a `DecodeError` and changes nothing.
 *
 * @example
 * const user = new User('Ada');
 * patch(user, { address: { city: 'Oslo' } });
 * user.address?.city; // => 'Oslo'
 * user.name; // => 'Ada'
 */
export function patch<T extends object>(object: T, plain: unknown, options?: SerializeOptions): T {
  expectInstance(object, 'patch');
  const run = new Run(options);
  mergeInto(object, plain, run, convertersFor(options?.naming));
  return object;
}

/** `patch`, with these converters. If `run` has a problem already, nothing is changed. */
export function mergeInto(object: object, plain: unknown, run: Run, converters: Converters): void {
  const loops = converters.findLoops(object);
  if (!loops || loops.plan().settings.codec) {
    const mend = isPlainObject(object) ? 'Pass the instance, and not its plain data.' : 'Add @Field.';
    throw badTarget(
      `patch takes an instance with declared fields, got ${show(object)}. ${loops ? 'Its class has a codec, so decode a new one.' : mend}`,
    );
  }
  if (loops.plan().settings.constructed) {
    throw new FieldError(
      'NOT_WRITABLE',
      `${className(loops.owner)} is built by its construct, so patch cannot change it. Use withFields, or patch the object that holds it.`,
    );
  }

  run.isPatch = true;
  try {
    const source = sharesFields(plain, loops.plan()) ? plain : undefined;
    if (source) sources.set(run, source);
    const data = findMergeData(
      loops,
      source ? instanceAsInput(source, loops.plan(), converters) : plain,
      run,
    );
    if (data === undefined && plain !== undefined) {
      const { nearestTag } = loops.plan().settings;
      run.failWith(1, {
        kind: noChoice(nearestTag === undefined ? [] : [nearestTag]),
        text: 'cannot be changed',
        message: `is not the tag of ${className(loops.owner)}, and a patch cannot change an object's class; decode a new object`,
      });
      run.under(0, (loops.tags() as Tags).key);
    } else {
      const draft = new Merger(loops.converters, run).draft(
        { object, mode: 'inPlace', source },
        loops,
        data,
        0,
      );
      if (draft !== FAILED) finishDraft(draft, run);
    }
  } catch (error) {
    run.crashed(error);
  }
  if (run.failures > 0) throw decodeError(run, className(loops.owner));
}
