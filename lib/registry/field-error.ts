// The library's error, and the words that its messages are made of.
import { isWithin } from '../language/near-miss.js';
import { sharedSymbol } from './shared-state.js';

/** What went wrong. Codes are stable across releases; messages are for people and may be reworded. */
export type FieldErrorCode =
  | 'NO_SUCH_FIELD'
  | 'NO_SUCH_ITEM'
  | 'AMBIGUOUS'
  | 'DUPLICATE'
  | 'NOT_WRITABLE'
  | 'BAD_DECLARATION'
  | 'BAD_TARGET'
  | 'DECODE'
  | 'ENCODE'
  | 'INJECT';

const BRAND = sharedSymbol('error');

/**
 * Every error of this library. Branch on `code`. `instanceof` also holds for another installed copy's errors.
 *
 * @example
 * try {
 *   getField(User, 'shoeSize');
 * } catch (error) {
 *   error instanceof FieldError && error.code; // => 'NO_SUCH_FIELD'
 * }
 */
export class FieldError extends Error {
  override name = 'FieldError';
  /** What went wrong, for programs. */
  readonly code: FieldErrorCode;

  constructor(code: FieldErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === FieldError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}

/** `Class.field`. */
export function labelOf(field: { readonly declaringClass: object; readonly name: string }): string {
  return `${className(field.declaringClass)}.${field.name}`;
}

/** A fault in the model. */
export function badDeclaration(message: string, options?: { cause?: unknown }): FieldError {
  return new FieldError('BAD_DECLARATION', message, options);
}

/** A wrong argument. */
export function badTarget(message: string, options?: { cause?: unknown }): FieldError {
  return new FieldError('BAD_TARGET', message, options);
}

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
