// A class's loops without code generation. compiled-loops.ts unrolls the same steps.
import type { Properties } from '../../registry/classes.js';
import { clock } from '../../registry/shared-state.js';
import type { Convert, Host } from '../converters/converter.js';
import { isPrimitive } from '../converters/scalars.js';
import { put } from '../plain-objects.js';
import { FAILED } from '../run.js';
import { assignmentFailed, construct, createInstance, decodeField, encodeField } from './field-steps.js';
import { openRecord } from './input-keys.js';
import type { Plan, Slot } from './plan.js';

export function closureReader(plan: Plan, host: Host): Convert {
  const slots = plan.read;
  return (plain, run, depth, fit) => {
    if (host.epoch !== clock.epoch && fit !== 'exact') return host.decodeAfresh(plain, run, depth);
    const failures = run.failures;
    const source = openRecord(plan, plain, run, depth);
    if (source === FAILED) return FAILED;

    const values = new Array<unknown>(slots.length);
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index] as Slot;
      if (run.includes(slot.groups)) {
        const value = source[slot.wireName];
        values[index] = isPrimitive(slot.primitive, value) ? value : decodeField(slot, value, run, depth);
      }
    }
    if (run.failures !== failures || run.isStopped) return FAILED;

    const instance = run.create ? createInstance(plan, plain, run, depth) : construct(plan);
    if (instance === FAILED) return FAILED;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index] as Slot;
      const value = values[index];
      if (value === undefined) continue;
      try {
        if (slot.property === undefined) slot.field.set(instance, value);
        else (instance as Properties)[slot.property] = value;
      } catch (error) {
        return assignmentFailed(slot, instance as object, error, run, depth);
      }
    }
    return instance;
  };
}

export function closureWriter(plan: Plan, host: Host): Convert {
  const slots = plan.written;
  return (instance, run, depth, fit) => {
    if ((host.epoch !== clock.epoch || (instance as object).constructor !== plan.owner) && fit !== 'exact') {
      return host.encodeAfresh(instance, run, depth, fit);
    }
    if (!run.enter(instance as object, depth)) return FAILED;
    const result: Properties = {};
    for (const slot of slots) {
      if (!run.includes(slot.groups)) continue;
      const value =
        slot.property === undefined ? slot.field.get(instance) : (instance as Properties)[slot.property];
      const plain = isPrimitive(slot.primitive, value) ? value : encodeField(slot, value, run, depth);
      if (plain === FAILED) return FAILED;
      if (plain !== undefined) put(result, slot.wireName, plain);
    }
    return result;
  };
}
