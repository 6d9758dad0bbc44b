import { decodeElement, type Convert, type Converter } from './converter.js';
import { compile, primitiveTest } from '../codegen.js';
import { FAILED, type Failed, type Run } from '../run.js';

/** The array to decode. A query string gives a lone value for a list of one. */
function openList(plain: unknown, run: Run, depth: number): readonly unknown[] | Failed {
  if (Array.isArray(plain)) return run.enter(plain, depth) ? plain : FAILED;
  if (!run.coerce || typeof plain !== 'string') return run.expected(depth, 'an array', plain);
  return /[,;|]/.test(plain)
    ? run.expected(
        depth,
        'an array (text with a separator is ambiguous: it may be one value or several)',
        plain,
      )
    : [plain];
}

/** For `[Type]`. Each direction is set up on its first use. */
export class List implements Converter {
  decode: Convert;
  encode: Convert;

  constructor(
    private readonly element: Converter,
    encodeAny: Convert,
  ) {
    this.decode = (plain, run, depth) =>
      (this.decode = compileReader(element) ?? reader(element))(plain, run, depth);
    this.encode = (value, run, depth, fit) =>
      (this.encode = compileWriter(element, encodeAny) ?? writer(element, encodeAny))(value, run, depth, fit);
  }

  checkDecodable(label: string, seen: Set<Converter>): void {
    this.element.checkDecodable?.(label, seen);
  }
}

function reader(element: Converter): Convert {
  return (plain, run, depth) => {
    const source = openList(plain, run, depth);
    if (source === FAILED) return FAILED;
    const failures = run.failures;
    const result = new Array<unknown>(source.length);
    for (let index = 0; index < source.length && !run.isStopped; index++) {
      const value = decodeElement(element, source[index], run, depth + 1);
      if (value === FAILED) run.under(depth, index);
      result[index] = value;
    }
    return run.failures === failures ? result : FAILED;
  };
}

function writer(element: Converter, encodeAny: Convert): Convert {
  return (source, run, depth, fit) => {
    if (!Array.isArray(source)) return encodeAny(source, run, depth);
    if (!run.enter(source, depth)) return FAILED;
    const result = new Array<unknown>(source.length);
    for (let index = 0; index < source.length; index++) {
      const value: unknown = source[index];
      const plain = value === undefined || value === null ? null : element.encode(value, run, depth + 1, fit);
      if (plain === FAILED) return run.under(depth, index);
      result[index] = plain;
    }
    return result;
  };
}

// The same two loops, compiled once for each element type so that the engine can inline its converter.

function compileReader(element: Converter): Convert | undefined {
  return compile(
    { element, openList, decodeElement },
    `(plain, run, depth) => {
      const source = Array.isArray(plain) && depth < run.freeDepth ? plain : openList(plain, run, depth);
      if (source === FAILED) return FAILED;
      const failures = run.failures;
      const result = new Array(source.length);
      for (let index = 0; index < source.length; index++) {
        let value = source[index];
        if (!(${primitiveTest(element, 'value')}) || run.coerce) {
          value = value === undefined || value === null
            ? decodeElement(element, value, run, depth + 1)
            : element.decode(value, run, depth + 1);
          if (value === FAILED) {
            run.under(depth, index);
            if (run.isStopped) break;
          }
        }
        result[index] = value;
      }
      return run.failures === failures ? result : FAILED;
    }`,
  );
}

function compileWriter(element: Converter, encodeAny: Convert): Convert | undefined {
  return compile(
    { element, encodeAny },
    `(source, run, depth, fit) => {
      if (!Array.isArray(source)) return encodeAny(source, run, depth);
      if (depth >= run.freeDepth && !run.enter(source, depth)) return FAILED;
      const result = new Array(source.length);
      for (let index = 0; index < source.length; index++) {
        let value = source[index];
        if (!(${primitiveTest(element, 'value')})) {
          value = value === undefined || value === null ? null : element.encode(value, run, depth + 1, fit);
          if (value === FAILED) return run.under(depth, index);
        }
        result[index] = value;
      }
      return result;
    }`,
  );
}
