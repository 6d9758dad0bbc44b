/** As in a `Set`: `NaN` is `NaN`, and `0` is `-0`. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** Identity, but element by element for arrays. */
export function isSame(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b)
    ? a.length === b.length && a.every((element, index) => isSame(element, b[index]))
    : a === b;
}
