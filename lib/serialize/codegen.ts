import type { Convert, Converter } from './converters/converter.js';
import { FAILED } from './run.js';

let isWanted = true;
let isPossible: boolean | undefined;
let compiled = 0;

/** Returns whether that is a change. */
export function wantCodegen(wanted: boolean): boolean {
  const isChange = wanted !== isWanted;
  isWanted = wanted;
  return isChange;
}

function build(names: string[], body: string): (...values: unknown[]) => unknown {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place; see `compile`
  return new Function(...names, body) as (...values: unknown[]) => unknown;
}

function canGenerate(): boolean {
  try {
    build([], '');
    return true;
  } catch {
    return false;
  }
}

/**
 * Makes a function from source text that can use `FAILED` and the members of `scope`, or returns `undefined`
 * where code generation is off or forbidden. Users' text may enter the source only through `literal`.
 */
export function compile(scope: Record<string, unknown>, source: string, preamble = ''): Convert | undefined {
  if (!isWanted || !(isPossible ??= canGenerate())) return undefined;
  // Constants, unlike parameters, are folded into optimized code. The number keeps engines from
  // sharing one function, and its type feedback, between loops whose text is the same.
  const names = ['FAILED', ...Object.keys(scope)].join(', ');
  const body = `'use strict'; const { ${names} } = scope; ${preamble} return ${source}; // ${++compiled}`;
  return build(['scope'], body)({ ...scope, FAILED }) as Convert;
}

/** A string literal. */
export function literal(text: string): string {
  return JSON.stringify(text);
}

/** `isPrimitive` as an expression. */
export function primitiveTest({ primitive }: Converter, variable: string): string {
  if (primitive === undefined) return 'false';
  return primitive === 'number'
    ? `Number.isFinite(${variable})`
    : `typeof ${variable} === ${literal(primitive)}`;
}

/** What `decodeCall` and `encodeCall` need in scope for a converter of this name. */
export function converterScope(converter: Converter, name: string): Record<string, unknown> {
  const { shortcut } = converter;
  return { [name]: converter, [`${name}Loops`]: shortcut, [`${name}Class`]: shortcut?.owner };
}

// Each call of another loop is written out, so that it has a call site of its own and the engine can inline it.

/** Writes `converter0Loops.reader()(value0, run, depth + 1)`. */
export function decodeCall({ shortcut }: Converter, name: string, variable: string): string {
  return `${shortcut ? `${name}Loops.reader()` : `${name}.decode`}(${variable}, run, depth + 1)`;
}

/** Writes `(value0.constructor === converter0Class ? converter0Loops.writer()(…) : converter0.encode(…))`. */
export function encodeCall({ shortcut }: Converter, name: string, variable: string): string {
  const general = `${name}.encode(${variable}, run, depth + 1)`;
  const direct = `${name}Loops.writer()(${variable}, run, depth + 1)`;
  if (!shortcut?.owner) return shortcut ? direct : general;
  return `(${variable}.constructor === ${name}Class ? ${direct} : ${general})`;
}
