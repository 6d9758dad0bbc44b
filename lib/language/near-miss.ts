/** Whether at most `edits` insertions, deletions or replacements turn one text into the other. */
export function isWithin(a: string, b: string, edits: number): boolean {
  if (Math.abs(a.length - b.length) > edits) return false;
  if (a === b) return true;
  let start = 0;
  while (a[start] === b[start]) start++;
  const rest = (inA: number, inB: number): boolean =>
    isWithin(a.slice(start + inA), b.slice(start + inB), edits - 1);
  return rest(1, 1) || rest(1, 0) || rest(0, 1);
}
