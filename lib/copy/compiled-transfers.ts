import { ABSENT, Journal } from '../instances/journal.js';
import { generate, literal } from '../language/generate.js';
import { isReadOnly } from '../language/objects.js';
import { unreadable } from '../reflect/read-field.js';
import { notWritable } from '../registry/declared-field.js';
import type { Transfer } from './transfers.js';

type CompiledTransfers = (from: object, to: object) => void;

/**
 * `copyFields` between ordinary properties. It keeps the old values in a list, and makes a journal of them only if
 * something throws. For each field it writes:
 *
 *     index = 2; isReading = true;
 *     value = from["city"];
 *     isReading = false;
 *     old = to["city"];
 *     before.push(old !== undefined || "city" in to ? old : ABSENT);
 *     to["city"] = value;
 */
export function compileTransfers(transfers: readonly Transfer[]): CompiledTransfers | undefined {
  const keys = transfers.flatMap(({ property, isPartial, skipsUndefined }) =>
    typeof property === 'string' && !isPartial && !skipsUndefined ? [literal(property)] : [],
  );
  if (keys.length < transfers.length) return undefined;
  const steps = keys.map(
    (key, index) => `index = ${index}; isReading = true;
      value = from[${key}];
      isReading = false;
      old = to[${key}];
      before.push(old !== undefined || ${key} in to ? old : ABSENT);
      to[${key}] = value;`,
  );
  function undo(error: unknown, index: number, isReading: boolean, to: object, before: unknown[]): unknown {
    const journal = new Journal();
    for (const [at, old] of before.entries())
      journal.noteProperty((transfers[at] as Transfer).field, to, old);
    const { origin, field } = transfers[index] as Transfer;
    if (isReading) return journal.undoFor(unreadable(origin, error));
    return journal.undoFor(isReadOnly(to, field.key) ? notWritable(field) : error);
  }
  return generate(
    { ABSENT, undo },
    `(from, to) => {
      const before = [];
      let index, isReading, value, old;
      try { ${steps.join('\n')} } catch (error) { throw undo(error, index, isReading, to, before); }
    }`,
  ) as CompiledTransfers | undefined;
}
