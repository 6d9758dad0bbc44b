// With `transform`, ValidationPipe makes a number or a boolean of a named query or route parameter, and so `false` of
// "banana". A later pipe with `as` needs the text. A primitive has no identity to look that up by, and requests overlap,
// so the text goes along in the asynchronous context in which NestJS runs the pipes of that one parameter.
import type { ArgumentMetadata } from '@nestjs/common';

interface Conversion {
  readonly parameter: ArgumentMetadata;
  readonly sent: unknown;
  readonly converted: unknown;
}

/** What is used of Node's `AsyncLocalStorage`. */
interface ConversionStorage {
  enterWith(conversion: Conversion): void;
  getStore(): Conversion | undefined;
}

declare const process: {
  getBuiltinModule?(name: 'async_hooks'): { AsyncLocalStorage: new () => ConversionStorage };
};

let storage: ConversionStorage | undefined;

/** Notes conversions from now on. That slows every promise a little, so it waits for a pipe that may need them. */
export function watchConversions(): void {
  const hooks = storage ? undefined : process.getBuiltinModule?.('async_hooks');
  if (hooks) storage = new hooks.AsyncLocalStorage();
}

/** A pipe must call this before it first waits, or the later pipes are in another context. */
export function noteConversion(parameter: ArgumentMetadata, value: unknown, converted: unknown): void {
  if (!Object.is(value, converted))
    storage?.enterWith({ parameter, sent: unconverted(value, parameter), converted });
}

/** What the client sent, if a `FieldsValidationPipe` has made this value of it. Any other value is given back. */
export function unconverted(value: unknown, { type, data }: ArgumentMetadata): unknown {
  const last = storage?.getStore();
  const isIts = last !== undefined && last.parameter.type === type && last.parameter.data === data;
  return isIts && Object.is(last.converted, value) ? last.sent : value;
}
