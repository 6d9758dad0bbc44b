import { isObject } from '../language/objects.js';
import { resolveType, typeName, type TypeSource, type ValueOf } from '../registry/field-type.js';
import { decodeError } from './call/errors.js';
import { REQUIRED } from './call/issues.js';
import type { SerializeOptions } from './call/options.js';
import { FAILED, Run } from './call/run.js';
import { convertersFor, type ConverterCache } from './converters/converter-cache.js';
import type { Convert } from './plan/converter.js';
import { surveyOf } from './plan/survey.js';
import { isDraft } from './reading/draft.js';
import { finishDraft } from './reading/finish-draft.js';

const LABEL = 'The input';

/** The decoded value, or `FAILED` with the problems in `run`. */
export function decode(type: unknown, plain: unknown, run: Run): unknown {
  const converters = convertersFor(run.options.naming);
  const read =
    (isObject(plain) ? converters.findCheckedReader(type) : undefined) ??
    readerFor(converters, type, plain, run);
  try {
    const value = read(plain, run, 0);
    return run.isDrafting && isDraft(value) ? finishDraft(value, run) : value;
  } catch (error) {
    return run.crashed(error);
  }
}

/** Checks the type, and sees to a value that a converter does not take. */
function readerFor(converters: ConverterCache, type: unknown, plain: unknown, run: Run): Convert {
  const converter = converters.converterAtTop(type, LABEL);
  if (plain === null && (converter.traits.nulls === 'declared' || converter === converters.any))
    return () => null;
  if ((plain === undefined || plain === null) && !converter.traits.schema)
    return () => run.refuse(0, REQUIRED, plain === null ? 'is required, got null' : 'is required');
  if (surveyOf(converter.traits, LABEL, converters).hasReferences) run.startDrafting();
  return converter.decode;
}

/**
 * Builds a checked value from plain data, or throws a `DecodeError` that lists all that is wrong. Only declared
 * fields come in, a missing key keeps the default, and the input is left as it is.
 *
 * @example
 * const user = fromPlain(User, { name: 'Ada', address: { city: 'Oslo' } });
 * user.address instanceof Address; // => true
 * fromPlain([User], [{ id: '7' }], { coerce: true })[0].id; // => 7
 */
export function fromPlain<const Type extends TypeSource>(
  type: Type,
  plain: unknown,
  options?: SerializeOptions,
): ValueOf<Type> {
  const run = new Run(options);
  const value = decode(type, plain, run);
  if (value === FAILED) throw decodeError(run, typeName(resolveType(type, LABEL)));
  return value as ValueOf<Type>;
}
