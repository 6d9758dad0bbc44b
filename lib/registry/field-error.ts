import { className } from '../language/wording.js';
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

/** Every error of this library. Branch on `code`. `instanceof` also holds for another installed copy's errors. */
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
