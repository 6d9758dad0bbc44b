import { isObject, type Properties } from '../../language/objects.js';
import { isId } from '../../registry/facts.js';
import { wrongType } from '../call/issues.js';
import type { Run } from '../call/run.js';
import type { Plan, WireField } from '../plan/plan.js';
import { Decoded } from './decode-field.js';
import { findGiven } from './input-keys.js';

/** An id in a form that `===` and a `Map` can compare. One that is an object goes by its plain form. */
export function comparableId(wire: WireField, id: unknown, run: Run): unknown {
  return isObject(id) ? JSON.stringify(run.attempt(() => wire.converter.encode(id, run, 0))) : id;
}

/** An id needs no type if its field is not read: it is then taken as it comes. */
export function decodeId({ field, converter }: WireField, plain: unknown, run: Run, depth: number): unknown {
  if (plain instanceof Decoded) return plain.value;
  if (field.type) return converter.decode(plain, run, depth);
  return isId(plain) ? plain : run.expected(depth, wrongType('byId'), 'an id', plain);
}

/** The comparable id that the input gives: `undefined` for none, `FAILED` for one of the wrong type. */
export function findGivenId(plan: Plan, plain: Properties, run: Run): unknown {
  const wire = plan.id;
  const given = wire && findGiven(plan, wire, plain, run);
  if (!wire || given === undefined || given === null) return given;
  return comparableId(
    wire,
    run.attempt(() => decodeId(wire, given, run, 0)),
    run,
  );
}

/** The comparable id that an instance has now, or `undefined`. */
export function findOwnId({ id }: Plan, instance: object, run: Run): unknown {
  try {
    return id && comparableId(id, id.field.get(instance) ?? undefined, run);
  } catch {
    // A getter that cannot compute the id yet.
    return undefined;
  }
}
