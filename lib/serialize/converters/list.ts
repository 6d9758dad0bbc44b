import { isObject } from '../../language/objects.js';
import { AMBIGUOUS, wrongType } from '../call/issues.js';
import { FAILED, type Failed, type Run } from '../call/run.js';
import type { Converters } from '../plan/class-loops.js';
import { compile, converterScope, decodeCall, encodeCall, primitiveTest, readTest } from '../plan/codegen.js';
import { decodeElement, encodeElement, type Convert, type Converter } from '../plan/converter.js';
import { collectionTraitsOf } from '../plan/type-traits.js';
import { collect } from '../reading/draft.js';
import { misfitWriter } from '../writing/misfit-collections.js';
import { hasToJson } from '../writing/to-json.js';

const asIs = (values: unknown[]): unknown[] => values;

/** The array to decode. A query string gives a lone value for a list of one. */
function openList(plain: unknown, run: Run, depth: number): readonly unknown[] | Failed {
  if (Array.isArray(plain)) return run.enter(plain, depth) ? plain : FAILED;
  if (!run.coerce || typeof plain !== 'string')
    return run.expected(depth, wrongType('list'), 'an array', plain);
  return /[,;|]/.test(plain)
    ? run.expected(
        depth,
        AMBIGUOUS,
        'an array (text with a separator is ambiguous: it may be one value or several)',
        plain,
      )
    : [plain];
}

/** For `[Type]`. Each direction is set up on its first use. */
export function listConverter(element: Converter, converters: Converters): Converter {
  const misfit = misfitWriter('an array', element, converters);
  // Compiling pays where the engine can inline the element. Any other type may be one that is made for a single call.
  const isInlined = element.traits.primitive !== undefined || element.shortcut?.owner !== undefined;
  let read: Convert | undefined;
  let write: Convert | undefined;
  const shortcut = {
    reader: (): Convert =>
      (read ??= (isInlined ? compileListReader(element) : undefined) ?? listReader(element)),
    writer: (): Convert =>
      (write ??= (isInlined ? compileListWriter(element, misfit) : undefined) ?? listWriter(element, misfit)),
  };
  return {
    decode: (plain, run, depth) => shortcut.reader()(plain, run, depth),
    encode: (value, run, depth) => shortcut.writer()(value, run, depth),
    shortcut,
    traits: collectionTraitsOf('list', element.traits, converters),
  };
}

function listReader(element: Converter): Convert {
  return (plain, run, depth) => {
    const source = openList(plain, run, depth);
    if (source === FAILED) return FAILED;
    const failures = run.failures;
    const result = new Array<unknown>(source.length);
    const read = element.shortcut?.reader();
    for (let index = 0; index < source.length && !run.isStopped; index++) {
      const given = source[index];
      const value =
        read && isObject(given) ? read(given, run, depth + 1) : decodeElement(element, given, run, depth + 1);
      if (value === FAILED) run.under(depth, index);
      result[index] = value;
    }
    return run.failures === failures ? collect(result, asIs, run, depth) : FAILED;
  };
}

function listWriter(element: Converter, misfit: Convert): Convert {
  return (source, run, depth) => {
    if (!Array.isArray(source) || hasToJson(source)) return misfit(source, run, depth);
    if (!run.enter(source, depth)) return FAILED;
    const result = new Array<unknown>(source.length);
    const owner = element.shortcut?.owner;
    const write = owner && source.length > 0 ? element.shortcut.writer() : undefined;
    for (let index = 0; index < source.length; index++) {
      const value: unknown = source[index];
      const plain =
        write && isObject(value) && value.constructor === owner
          ? write(value, run, depth + 1)
          : encodeElement(element, value, run, depth + 1);
      if (plain === FAILED) return run.under(depth, index);
      result[index] = plain;
    }
    return result;
  };
}

// The same two loops, compiled once for each element type so that the engine can inline its converter.

function compileListReader(element: Converter): Convert | undefined {
  return compile(
    { ...converterScope(element, 'element'), openList, decodeElement, collect, asIs },
    `(plain, run, depth) => {
      const source = Array.isArray(plain) && depth < run.freeDepth ? plain : openList(plain, run, depth);
      if (source === FAILED) return FAILED;
      const failures = run.failures;
      const result = new Array(source.length);
      const read = source.length > 0 && elementLoops?.reader();
      for (let index = 0; index < source.length; index++) {
        let value = source[index];
        if (!(${readTest(element, 'element', 'value')}) || run.coerce) {
          value = value == null
            ? decodeElement(element, value, run, depth + 1)
            : ${decodeCall(element, 'element', 'value', 'read')};
          if (value === FAILED) {
            run.under(depth, index);
            if (run.isStopped) break;
          }
        }
        result[index] = value;
      }
      if (run.failures !== failures) return FAILED;
      return run.isDrafting ? collect(result, asIs, run, depth) : result;
    }`,
  );
}

function compileListWriter(element: Converter, misfit: Convert): Convert | undefined {
  return compile(
    { ...converterScope(element, 'element'), misfit, hasToJson, encodeElement },
    `(source, run, depth) => {
      if (!Array.isArray(source) || (source.toJSON !== undefined && hasToJson(source))) return misfit(source, run, depth);
      if (depth >= run.freeDepth && !run.enter(source, depth)) return FAILED;
      const result = new Array(source.length);
      const write = source.length > 0 && elementLoops?.writer();
      for (let index = 0; index < source.length; index++) {
        let value = source[index];
        if (!(${primitiveTest(element, 'value')})) {
          value = value == null
            ? encodeElement(element, value, run, depth + 1)
            : ${encodeCall(element, 'element', 'value', 'write')};
          if (value === FAILED) return run.under(depth, index);
        }
        result[index] = value;
      }
      return result;
    }`,
  );
}
