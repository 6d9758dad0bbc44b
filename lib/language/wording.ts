const LONGEST_TEXT = 60;
const MOST_LISTED = 8;

/** A class's name for a message. */
export function className(owner: object): string {
  // A static member may have taken the place of the name.
  const { name } = owner as { name?: unknown };
  return typeof name === 'string' && name !== '' ? name : '(anonymous class)';
}

export function shorten(text: string, length = LONGEST_TEXT): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** A value for a message: short, and never the contents of an object. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (typeof value === 'bigint') return shorten(`${value}n`);
  if (typeof value === 'function') return value.prototype ? `the class ${className(value)}` : 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  const owner = (Object.getPrototypeOf(value) as object | null)?.constructor ?? Object;
  return owner.name === 'Object' ? 'an object' : `an instance of ${className(owner)}`;
}

/** The first few values. Takes the same time however many there are. */
export function showSome(values: Iterable<unknown>, most = MOST_LISTED): string {
  const shown: string[] = [];
  for (const value of values) {
    if (shown.length === most) return `${shown.join(', ')}, …`;
    shown.push(show(value));
  }
  return shown.join(', ') || 'none';
}

/** The message of something that was thrown. */
export function reasonOf(error: unknown): string {
  const reason = (error as { message?: unknown } | null | undefined)?.message ?? error;
  return typeof reason === 'string' ? shorten(reason, 300) : show(reason);
}

/** `Did you mean "email"?` if one of the names is a slip of the hand away from `name`. */
export function suggest(name: string, names: Iterable<string>): string | undefined {
  const all = [...names];
  for (let edits = 0; edits < (name.length > 3 ? 3 : 2); edits++) {
    const best = all.find((each) => isWithin(name.toLowerCase(), each.toLowerCase(), edits));
    if (best !== undefined) return `Did you mean ${show(best)}?`;
  }
  return undefined;
}

/** Whether at most `edits` insertions, deletions or replacements turn one text into the other. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (Math.abs(a.length - b.length) > edits) return false;
  if (a === b) return true;
  let start = 0;
  while (a[start] === b[start]) start++;
  const rest = (inA: number, inB: number): boolean =>
    isWithin(a.slice(start + inA), b.slice(start + inB), edits - 1);
  return rest(1, 1) || rest(1, 0) || rest(0, 1);
}
