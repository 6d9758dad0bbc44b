// class-validator reports on an instance. The client knows only the plain data that it can send.
import type { ValidationError } from '@nestjs/common';
import { isObject } from '../../language/objects.js';
import { layoutOf } from '../../registry/layout.js';
import type { SerializeOptions } from '../../serialize.js';
import { planUnder, type Plan } from '../../serialize/for-adapters.js';
import { entriesIn, isMovedInstance, isOutsideGroups } from './validation-values.js';

/** The errors of a value, without those for lacking what no client can give. */
export function forClient(
  errors: readonly ValidationError[],
  value: unknown,
  reading: SerializeOptions,
): ValidationError[] {
  if (errors.length === 0 || !isObject(value)) return [...errors];
  const plan: Plan | undefined = isMovedInstance(value)
    ? planUnder(layoutOf(value).owner, reading)
    : undefined;
  const entries = new Map(entriesIn(value));
  return errors.flatMap((error) => {
    const wire = plan?.wires.find(({ field }) => field.name === error.property);
    const held = wire ? wire.field.get(value) : entries.get(error.property);
    const isUnread = wire && (wire.field.options.decode === false || isOutsideGroups(wire.field, reading));
    if (isUnread && held === undefined) return [];
    error.children &&= forClient(error.children, held, reading);
    return error.constraints || error.children?.length ? [error] : [];
  });
}
