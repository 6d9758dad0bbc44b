import { dropIfPromise } from '../../language/drop-promise.js';
import { isObject, isPlainObject, put, type Properties } from '../../language/objects.js';
import type { StandardSchema } from '../../registry/standard-schema.js';
import { kindOfIssue, REQUIRED } from '../call/issues.js';
import { FAILED, type Run } from '../call/run.js';
import type { Converters } from '../plan/class-loops.js';
import type { Conversions, Convert } from '../plan/converter.js';
import { findExport } from '../plan/schema-exports.js';
import { withAllowedKeys } from '../writing/allowed-keys.js';
import { isCoercedUndefined } from './coerced-undefined.js';
import { readingsOf } from './text-for-schemas.js';

/** What a schema's `validate` gives. */
interface Verdict {
  readonly value?: unknown;
  readonly issues?: Iterable<{ readonly message: string; readonly path?: Iterable<unknown> }>;
}

/** For each schema from `schemaOf` or `outputSchemaOf`: what writes its type under the keys that it reads, and hides what that hides. */
export const ownWriters = /* @__PURE__ */ new WeakMap<object, Convert>();

/** For a Standard Schema. It sees the value as it came, also `null` and a missing one. */
export function schemaConversions(schema: StandardSchema, converters: Converters): Conversions {
  const standard = schema['~standard'];
  const validate: Convert = (plain, run, depth) => {
    // Many schemas give back the very object that they got.
    const copy = copyOf(plain, run, depth);
    if (copy === FAILED) return FAILED;
    let verdict: Verdict;
    try {
      verdict = standard.validate(copy) as Verdict;
    } catch (error) {
      return run.threw(depth, 'its schema', error);
    }
    // Zod answers with a promise in both cases.
    if (dropIfPromise(verdict))
      return run.saidNo(
        depth,
        'got a promise from its schema, which is asynchronous or threw; make it synchronous, and let it report issues',
      );
    if (!verdict.issues) {
      const isMadeUp =
        plain === undefined && verdict.value !== undefined && isCoercedUndefined(schema, verdict.value);
      return isMadeUp ? run.refuse(depth, REQUIRED, 'is required') : verdict.value;
    }
    const issues = [...verdict.issues];
    for (const issue of issues)
      run.failBelow(depth, Array.from(issue.path ?? [], keyOf), issue.message, kindOfIssue(issue));
    return issues.length > 0 ? FAILED : run.saidNo(depth, 'was refused by its schema');
  };
  const decode: Convert = (plain, run, depth) => {
    if (!run.coerce || (typeof plain !== 'string' && !Array.isArray(plain)))
      return validate(plain, run, depth);
    const failures = run.failures;
    let value = validate(plain, run, depth);
    const root = value === FAILED && !run.isStopped ? findExport(schema, 'input') : undefined;
    for (const reading of root ? readingsOf(plain, [root], converters, run) : []) {
      if (value !== FAILED) break;
      run.forgetSince(failures);
      value = validate(reading, run, depth);
    }
    return value;
  };
  const write = ownWriters.get(schema) ?? converters.any.encode;
  const encode: Convert = (value, run, depth) => withAllowedKeys(write(value, run, depth), schema);
  return { decode, encode };
}

function copyOf(plain: unknown, run: Run, depth: number): unknown {
  if (!Array.isArray(plain) && !isPlainObject(plain)) return plain;
  if (!run.enter(plain, depth)) return FAILED;
  const copy = (Array.isArray(plain) ? new Array<unknown>(plain.length) : {}) as Properties;
  for (const [key, value] of Object.entries(plain)) {
    const inner = copyOf(value, run, depth + 1);
    if (inner === FAILED) return run.under(depth, key);
    put(copy, key, inner);
  }
  return copy;
}

function keyOf(step: unknown): string | number {
  const key = isObject(step) ? (step as Properties).key : step;
  return typeof key === 'number' ? key : String(key);
}
