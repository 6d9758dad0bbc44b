import { isRecord, type Properties } from '../../language/objects.js';
import { className, show, suggest } from '../../registry/field-error.js';
import { AMBIGUOUS, UNKNOWN_KEY, wrongType } from '../call/issues.js';
import { FAILED, type Failed, type Run } from '../call/run.js';
import { rejectsUnknown, type Plan, type WireField } from '../plan/plan.js';
import { loosen } from '../text/naming.js';
import { isNullMissing } from './null-as-missing.js';

/**
 * The input for one instance, with each value under its field's wire name. Problems with keys are recorded,
 * and the rest is still returned so that its values get checked too.
 */
export function openRecord(plan: Plan, plain: unknown, run: Run, depth: number): Properties | Failed {
  if (!isRecord(plain)) return run.expected(depth, wrongType('class'), 'an object', plain);
  if (!run.enter(plain, depth)) return FAILED;
  const isReady =
    !plan.needsKeyMatching && (!(run.coerce || rejectsUnknown(plan, run)) || isTidy(plan, plain, run.coerce));
  return isReady ? plain : matchKeys(plan, plain, run, depth);
}

/** Whether every key is a wire name and, under `coerce`, no text is empty or padded. */
function isTidy({ wires, byKey }: Plan, plain: Properties, isCoerced: boolean): boolean {
  if (plain.constructor !== Object) return false;
  let index = 0;
  for (const key in plain) {
    // Most input has its keys in the order in which they are written.
    if (key !== wires[index++]?.wireName && !byKey.has(key)) return false;
    const value = isCoerced ? plain[key] : undefined;
    if (typeof value === 'string' && (value === '' || value.trim() !== value)) return false;
  }
  return true;
}

function matchKeys(plan: Plan, plain: Properties, run: Run, depth: number): Properties | Failed {
  const values = Object.create(null) as Properties;
  for (const key of Object.keys(plain)) {
    const given = plain[key];
    const wire = given === undefined ? undefined : findWireField(plan, key, run, depth);
    if (run.isStopped) return FAILED;
    if (!wire?.isRead || !run.includes(wire.groups)) continue;
    const value = run.coerce ? readCell(wire, given, run) : given;
    if (value === undefined) continue;
    const earlier = values[wire.wireName];
    if (earlier !== undefined && earlier !== value) {
      if ((earlier === null || value === null) && isNullMissing(wire, run)) {
        values[wire.wireName] = earlier ?? value;
        continue;
      }
      run.refuse(
        depth + 1,
        AMBIGUOUS,
        'is given twice, under two names; keep one',
        undefined,
        `: also as ${show(key)}`,
      );
      run.within(depth, wire);
    }
    values[wire.wireName] = value;
  }
  return values;
}

/** A value from a text source. An empty cell is missing, or `null` for a field that must have one of the two. */
function readCell(wire: WireField, given: unknown, run: Run): unknown {
  if (typeof given !== 'string' || wire.converter.traits.schema) return given;
  const text = given.trim();
  const { nulls, rules } = wire.converter.traits;
  if (text !== '') return text;
  if (wire.primitive !== 'string') return wire.isRequired && nulls === 'declared' ? null : undefined;
  if (rules.every(({ isMet }) => isMet('' as never))) return text;
  // A text that may not be empty is left so to say that there is none. In an update, a missing one would stay as it was.
  if (!wire.isRequired && !wire.isPartial && !run.isPatch) return undefined;
  return nulls === 'declared' ? null : text;
}

function findWireField(plan: Plan, key: string, run: Run, depth: number): WireField | undefined {
  const exact = plan.byKey.get(key);
  if (exact) return exact;
  const failures = run.failures;
  const loose = run.coerce ? looseMatchesOf(plan, key) : [];
  if (loose.length === 1) return loose[0];
  if (loose.length > 1) {
    run.refuse(
      depth + 1,
      AMBIGUOUS,
      `is ambiguous: spell it as ${loose.map((wire) => show(wire.wireName)).join(' or ')}`,
    );
  } else if (rejectsUnknown(plan, run)) {
    const hint = suggest(key, keysOf(plan, run)) ?? 'Remove it.';
    run.failWith(depth + 1, {
      kind: UNKNOWN_KEY,
      text: `is not expected. ${hint}`,
      message: `is not a field of ${className(plan.owner)}. ${hint}`,
    });
  }
  if (run.failures > failures) run.rewordSince(failures);
  run.under(depth, key);
  return undefined;
}

/** The fields that a key which is none of theirs may mean under `coerce`. Queries and forms spell a list `ids[]`. */
function looseMatchesOf({ byKey, byLooseKey }: Plan, key: string): WireField[] {
  const matches = byLooseKey.get(loosen(key));
  if (matches || !key.endsWith('[]')) return [...(matches ?? [])];
  const name = key.slice(0, -2);
  const exact = byKey.get(name);
  return (exact ? [exact] : [...(byLooseKey.get(loosen(name)) ?? [])]).filter(
    ({ converter: { traits } }) => traits.isCollection || traits.schema !== undefined,
  );
}

/** What the input holds for a field under any of its spellings, whether the field is read or not. */
export function findGiven(plan: Plan, wire: WireField, plain: Properties, run: Run): unknown {
  const isItsKey = (key: string): boolean =>
    plan.byKey.has(key)
      ? plan.byKey.get(key) === wire
      : run.coerce && looseMatchesOf(plan, key).includes(wire);
  const key = Object.hasOwn(plain, wire.wireName) ? wire.wireName : Object.keys(plain).find(isItsKey);
  const given = key === undefined ? undefined : plain[key];
  return run.coerce ? readCell(wire, given, run) : given;
}

/** The wire names that this call reads, those of flattened classes included. */
export function keysOf(plan: Plan, run: Run): string[] {
  return plan.read.flatMap((wire) =>
    run.includes(wire.groups) ? (wire.nested ? keysOf(wire.nested, run) : wire.wireName) : [],
  );
}

/** Whether an opened record has anything for a flattened class. */
export function hasKeyOf(nested: Plan, source: Properties, run: Run): boolean {
  return keysOf(nested, run).some((key) => source[key] !== undefined);
}

/** As `hasKeyOf`, without the `null` of an outer join and the blank cells of a text source. */
export function hasValueOf(nested: Plan, source: Properties, run: Run): boolean {
  return keysOf(nested, run).some(
    (key) => source[key] !== undefined && source[key] !== null && !run.isBlank(source[key]),
  );
}

/** Whether a `null` means to clear a value. It does not where all keys have it and one refuses it, as after an outer join. */
export function clearsValueOf(nested: Plan, source: Properties, run: Run): boolean {
  const nulls = keysOf(nested, run).map((key) => source[key] === null);
  return nulls.includes(true) && (nulls.includes(false) || nested.read.every((wire) => wire.takesNull));
}

/** Whether the input must have something for a field. A flattened class none of whose fields is read could never be given. */
export function needsValue({ isRequired, nested }: WireField, run: Run): boolean {
  return isRequired && (!nested || keysOf(nested, run).length > 0);
}
