// The steps that a class's loop takes for one field or one instance, shared by the compiled and the closure loops.
import { isObject, isReadOnly, type Properties } from '../../registry/classes.js';
import { notWritable } from '../../registry/declared-field.js';
import { FieldError } from '../../registry/field-error.js';
import { className, reasonOf, show } from '../../registry/messages.js';
import { FAILED, type Failed, type Run } from '../run.js';
import { dropIfPromise } from '../users-code.js';
import type { Plan, WireField } from './plan.js';

/** The value for a field, or `undefined` to leave it alone. A problem is recorded under the field. */
export function decodeField(wire: WireField, plain: unknown, run: Run, depth: number): unknown {
  if (plain === undefined || plain === null) {
    if (!wire.isRequired) return plain;
    run.fail(depth + 1, plain === null ? 'is required, got null' : 'is required');
    return run.within(depth, wire);
  }
  const value = wire.converter.decode(plain, run, depth + 1);
  return value === FAILED ? run.within(depth, wire) : value;
}

/** The plain value of a field, or `undefined` to leave it out. */
export function encodeField(wire: WireField, value: unknown, run: Run, depth: number): unknown {
  if (value === undefined || value === null) return value;
  const plain = wire.converter.encode(value, run, depth + 1);
  return plain === FAILED ? run.within(depth, wire) : plain;
}

export function getterFailed(wire: WireField, error: unknown, run: Run, depth: number): Failed {
  run.threw(depth + 1, 'its getter', error);
  return run.within(depth, wire);
}

/** Builds the instance through the `create` option, if it has an answer. */
export function createInstance(plan: Plan, plain: unknown, run: Run, depth: number): unknown {
  let instance: unknown;
  try {
    instance = run.create?.(plan.owner, plain as Properties);
  } catch (error) {
    return run.threw(depth, `create for ${className(plan.owner)}`, error);
  }
  if (instance === undefined) return construct(plan);
  // A promise from an asynchronous container would take the fields and lose them.
  if (isObject(instance) && instance instanceof plan.owner) return instance;
  dropIfPromise(instance);
  throw new FieldError(
    'BAD_TARGET',
    `create must return an instance of ${className(plan.owner)}, got ${show(instance)}.`,
  );
}

export function construct(plan: Plan): object {
  try {
    return new plan.owner();
  } catch (error) {
    throw constructorFailed(plan, error);
  }
}

export function constructorFailed(plan: Plan, cause: unknown): FieldError {
  return new FieldError(
    'BAD_DECLARATION',
    `new ${className(plan.owner)}() threw (${reasonOf(cause)}). If it needs arguments, pass the create option.`,
    { cause },
  );
}

/** A setter that throws has refused the data. A frozen instance would refuse any. */
export function assignmentFailed(
  wire: WireField,
  instance: object,
  error: unknown,
  run: Run,
  depth: number,
): Failed {
  const { isPrivate, key } = wire.field;
  if (!isPrivate && (isReadOnly(instance, key) || (!(key in instance) && !Object.isExtensible(instance)))) {
    throw notWritable(wire.field);
  }
  run.threw(depth + 1, 'its setter', error);
  return run.within(depth, wire);
}
