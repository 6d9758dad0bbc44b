// class-validator reports on an instance. The client knows only the plain data that it can send.
import type { ValidationError } from '@nestjs/common';
import { isJsonPrimitive, isObject } from '../../language/objects.js';
import { layoutOf } from '../../registry/layout.js';
import type { SerializeOptions } from '../../serialize.js';
import { planUnder, type Plan } from '../../serialize/for-adapters.js';
import { kindOf } from '../../types/value-kind.js';
import { mayQuoteValue, validatorRulesOf, type Validator } from './class-validator-package.js';
import { entriesIn, isMovedInstance, isOutsideGroups } from './validation-values.js';

/** What class-validator's own messages have before the property's name. */
const OPENING = /^(each value in )?(nested property )?/;

/**
 * The errors of a value under their wire names, and without those for lacking what no client can give.
 * `flattened` is the plan of a value whose keys stand in its holder.
 */
export function forClient(
  errors: readonly ValidationError[],
  value: unknown,
  reading: SerializeOptions,
  flattened?: Plan,
): ValidationError[] {
  if (errors.length === 0 || !isObject(value)) return [...errors];
  const plan = isMovedInstance(value) ? (flattened ?? planUnder(layoutOf(value).owner, reading)) : undefined;
  const entries = new Map(entriesIn(value));
  return errors.flatMap((error) => {
    const wire = plan?.wires.find(({ field }) => field.name === error.property);
    const held = wire ? wire.field.get(value) : entries.get(error.property);
    const isUnread = wire && (wire.field.options.decode === false || isOutsideGroups(wire.field, reading));
    if (isUnread && held === undefined) return [];
    error.children &&= forClient(error.children, held, reading, wire?.nested);
    if (wire?.nested) {
      const inner = error.children?.splice(0) ?? [];
      return error.constraints ? [error, ...inner] : inner;
    }
    if (wire) rename(error, wire.wireName);
    return error.constraints || error.children?.length ? [error] : [];
  });
}

function rename(error: ValidationError, name: string): void {
  const { property, constraints = {} } = error;
  for (const [rule, message] of Object.entries(constraints)) {
    const opening = OPENING.exec(message)?.[0] ?? '';
    if (message.startsWith(`${opening}${property} `))
      constraints[rule] = opening + name + message.slice(opening.length + property.length);
  }
  error.property = name;
}

/** Takes the value of a hidden field out of its error, and each message that quotes it. */
export function concealIfHidden(error: ValidationError, validator: Validator): void {
  const { target, property, constraints = {} } = error;
  if (kindOf(target) !== 'instance') return;
  const { owner, instanceFields } = layoutOf(target);
  if (!instanceFields.some(({ key, options }) => key === property && options.encode === false)) return;
  const parts = [error.value as unknown].flat().filter((part) => isJsonPrimitive(part) && part !== '');
  delete error.value;
  // A fixed message may hold the value by chance, as "password is too short" holds "pass".
  if (
    !validatorRulesOf(validator, owner).some((rule) => rule.propertyName === property && mayQuoteValue(rule))
  )
    return;
  for (const [rule, message] of Object.entries(constraints))
    if (parts.some((part) => message.includes(String(part)))) constraints[rule] = `${property} is not valid`;
}
