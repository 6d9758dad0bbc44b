import type { Class, Constructor } from '../../language/classes.js';
import { isObject } from '../../language/objects.js';
import type { Id } from '../../registry/facts.js';
import { badTarget, className, show } from '../../registry/field-error.js';
import { FAILED, type Run } from '../call/run.js';
import { callUser } from '../call/users-code.js';
import type { Converters } from '../plan/class-loops.js';
import type { Conversions, Convert } from '../plan/converter.js';
import type { WireField } from '../plan/plan.js';
import { comparableId, decodeId } from '../reading/ids.js';
import { Reference } from '../reading/linking.js';
import { mismatchWriter } from '../writing/choose-writing.js';
import { isShown } from '../writing/hidden-fields.js';
import { readLookalike } from '../writing/lookalikes.js';
import { originOf } from '../writing/origin-of.js';

/** For `byId`. */
export function byIdConversions(owner: Class, converters: Converters): Conversions {
  const loops = converters.loopsOf(owner);
  const name = className(owner);
  const mismatch = mismatchWriter(`an instance of ${name}`, converters, [owner]);

  const readReference = (wire: WireField, plain: unknown, run: Run, depth: number): unknown => {
    const id = decodeId(wire, plain, run, depth);
    if (id === FAILED) return FAILED;
    const { resolve } = run.options;
    const found =
      resolve && callUser('resolve', (given) => resolve(owner as Constructor, given), id as Id, run, depth);
    if (found === undefined || found === null)
      return new Reference(owner, comparableId(wire, id, run), wire.isSecret, depth);
    if (found === FAILED || found instanceof owner) return found;
    throw badTarget(`resolve must return an instance of ${name}, got ${show(found)}.`);
  };

  const decode: Convert = (plain, run, depth) => {
    const wire = loops.plan().id;
    if (!wire) return run.faulty(depth, `refers to ${name}, whose id is transient; remove that option`);
    const failures = run.failures;
    const found = readReference(wire, plain, run, depth);
    return found === FAILED && wire.isSecret ? run.concealSince(failures) : found;
  };

  const encode: Convert = (value, run, depth) => {
    const plan = loops.plan();
    const wire = plan.id;
    // A row may hold the id in place of the object.
    if (!isObject(value) && wire && isShown(wire.field, run)) return mismatch(value, run, depth);
    let id: unknown;
    try {
      if (wire && isShown(wire.field, run)) id = readLookalike(plan, wire, originOf(value as object), run);
    } catch (error) {
      return run.threw(depth, "its id's getter", error);
    }
    if (wire && id !== undefined && id !== null) return wire.converter.encode(id, run, depth);
    return run.fail(
      depth,
      `has an id of ${name} that is missing or hidden; hold a loaded object whose id may be written`,
    );
  };

  return { decode, encode };
}
