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
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place; see `generate`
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
 * Makes a function from source text that can use the members of `scope`, or returns `undefined`
 * where code generation is off or forbidden. Users' text may enter the source only through `literal`.
 */
export function generate(scope: Record<string, unknown>, source: string, preamble = ''): unknown {
  if (!isWanted || !(isPossible ??= canGenerate())) return undefined;
  // Constants, unlike parameters, are folded into optimized code. The number keeps engines from
  // sharing one function, and its type feedback, between loops whose text is the same.
  const names = Object.keys(scope).join(', ');
  const body = `'use strict'; const { ${names} } = scope; ${preamble} return ${source}; // ${++compiled}`;
  return build(['scope'], body)(scope);
}

/** A string literal. */
export function literal(text: string): string {
  return JSON.stringify(text);
}
