import { dropIfPromise } from '../../reflect/drop-promise.js';
import { isObject, type Properties } from '../../registry/classes.js';
import type { StandardSchema } from '../../registry/standard-schema.js';
import { FAILED } from '../run.js';
import { CODEC_AS_KEY } from './codec.js';
import type { Convert, Converter } from './converter.js';

/** What a schema's `validate` gives. */
interface Verdict {
  readonly value?: unknown;
  readonly issues?: Iterable<{ readonly message: string; readonly path?: Iterable<unknown> }>;
}

/** For a Standard Schema. It sees the value as it came, also `null` and a missing one. */
export function schemaConverter(schema: StandardSchema, encode: Convert): Converter {
  const standard = schema['~standard'];
  const decode: Convert = (plain, run, depth) => {
    let verdict: Verdict;
    try {
      verdict = standard.validate(plain) as Verdict;
    } catch (error) {
      return run.threw(depth, 'its schema', error);
    }
    // Zod answers with a promise in both cases.
    if (dropIfPromise(verdict))
      return run.fail(
        depth,
        'got a promise from its schema, which is asynchronous or threw; make it synchronous, and let it report issues',
      );
    if (!verdict.issues) return verdict.value;
    const issues = [...verdict.issues];
    for (const { message, path = [] } of issues) run.failBelow(depth, Array.from(path, keyOf), message);
    return issues.length > 0 ? FAILED : run.fail(depth, 'was refused by its schema');
  };
  return { decode, encode, nulls: 'checked', isSchema: true, ...CODEC_AS_KEY };
}

function keyOf(step: unknown): string | number {
  const key = isObject(step) ? (step as Properties).key : step;
  return typeof key === 'number' ? key : String(key);
}
