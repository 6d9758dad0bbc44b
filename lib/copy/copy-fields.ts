import { Journal } from '../instances/journal.js';
import { readField } from '../reflect/read-field.js';
import { perLayout } from '../registry/caches.js';
import { layoutOf } from '../registry/layout.js';
import { expectInstance } from '../registry/targets.js';
import { compileTransfers } from './compiled-transfers.js';
import { transfersBetween } from './transfers.js';

const transfersOf = /* @__PURE__ */ perLayout((source) =>
  perLayout((destination) => {
    const transfers = transfersBetween(source, destination);
    return { transfers, compiled: compileTransfers(transfers) };
  }),
);

/**
 * Copies the instance fields that both objects declare, shallowly, and returns `to`. It skips the fields that either
 * marks as transient, those that `to` has no setter for, and those that an instance of a partial class was not given.
 * If a write fails, nothing is changed.
 *
 * @example
 * // Given `class Badge { @Field(String) name = '' }`
 * copyFields(new User('Ada'), new Badge()).name; // => 'Ada'
 */
export function copyFields<To extends object>(from: object, to: To): To {
  expectInstance(from, 'copyFields');
  expectInstance(to, 'copyFields');
  const { transfers, compiled } = transfersOf(layoutOf(from))(layoutOf(to));
  if (compiled) {
    compiled(from, to);
    return to;
  }
  const journal = new Journal();
  try {
    for (const { origin, field, property, isPartial, skipsUndefined } of transfers) {
      if (isPartial && !(origin.key in from)) continue;
      const value = readField(origin, from);
      if (skipsUndefined && value === undefined) continue;
      if (property === undefined) journal.write(field, to, value);
      else journal.writeProperty(field, property, to, value);
    }
  } catch (error) {
    throw journal.undoFor(error);
  }
  return to;
}
