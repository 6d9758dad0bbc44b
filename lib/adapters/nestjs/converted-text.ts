// Tested on @nestjs/core 11.2 and 12.7.
//
// With `transform`, ValidationPipe makes a number or a boolean of a named query or route parameter, and so `false` of
// "banana". A later pipe with `as` needs the text. A primitive has no identity to look that up by, and NestJS 11 runs each
// pipe in an asynchronous context of its own. But it runs them microtask after microtask, so the text is on show for a
// short turn, and requests that overlap take their turns one by one.
import type { ArgumentMetadata } from '@nestjs/common';

/** The microtasks of a turn. A pipe that waits for nothing takes about four. */
const TURN = 64;
const CONVERTED: readonly unknown[] = [Boolean, Number, String];

const onShow = new Map<string, { readonly sent: unknown; readonly converted: unknown }>();
const lastTurns = new Map<string, Promise<void>>();

/** Gives what a pipe has made of a value, once the pipes after it can look that value up. */
export async function handOn(
  converted: unknown,
  value: unknown,
  parameter: ArgumentMetadata,
): Promise<unknown> {
  const key = findKey(parameter);
  if (key === undefined) return converted;
  const sent = typeof value === 'string' ? value : unconverted(value, parameter);
  const start = lastTurns.get(key) ?? Promise.resolve();
  const turn = start.then(async () => {
    onShow.set(key, { sent, converted });
    for (let count = 0; count < TURN; count++) await start;
    onShow.delete(key);
  });
  lastTurns.set(key, turn);
  await start;
  return converted;
}

/** What the client sent, if a `FieldsValidationPipe` has just made this value of it. Any other value is given back. */
export function unconverted(value: unknown, parameter: ArgumentMetadata): unknown {
  const shown = onShow.get(findKey(parameter) ?? '');
  return shown && Object.is(shown.converted, value) ? shown.sent : value;
}

function findKey({ type, data, metatype }: ArgumentMetadata): string | undefined {
  const isConverted = (type === 'query' || type === 'param') && data && CONVERTED.includes(metatype);
  return isConverted ? `${type} ${CONVERTED.indexOf(metatype)} ${data}` : undefined;
}
