// How an instance comes to be, whether it is read, patched or copied: by its class's `construct`, or else by `new`
// and assigning. Then it passes its class's `check`.
import type { Class, Constructor } from '../language/classes.js';
import { dropIfPromise } from '../language/drop-promise.js';
import { isPlainObject, isReadOnly, put, type Properties } from '../language/objects.js';
import { bareKeyOf, type FieldValues } from '../reflect/read-field.js';
import { settingsOf, type Settings } from '../registry/class-settings.js';
import { isWritableIn, notWritable, type DeclaredField } from '../registry/declared-field.js';
import { badDeclaration, className, reasonOf, show, type FieldError } from '../registry/field-error.js';
import { layoutOf, type Layout } from '../registry/layout.js';
import type { Journal } from './journal.js';

/** A field, and its key if it is an ordinary property that no getter or setter stands for. */
export interface FieldAccess {
  readonly field: DeclaredField;
  readonly property: string | symbol | undefined;
}

/** A class's own code did not go along. The caller words that: as an issue when reading, as an error when copying. */
export class Refusal {
  constructor(
    readonly by: 'construct' | 'check' | 'getter' | 'setter',
    readonly how: 'threw' | 'said no' | 'returned errors' | 'returned a promise',
    readonly cause?: unknown,
    /** For a getter or a setter. */
    readonly field?: DeclaredField,
  ) {}
}

/** Whether a field holds a value of its own, and is not computed. A getter alone does where `construct` is told to read it. */
export function isStored(layout: Layout, field: DeclaredField): boolean {
  return (
    isWritableIn(layout.owner, field) ||
    (field.options.decode === true && settingsOf(layout).constructed !== undefined)
  );
}

/** `make` is a compiled `new Owner()`. */
export function newInstance(owner: Class, make?: () => object): object {
  try {
    return make ? make() : new (owner as Constructor)();
  } catch (cause) {
    throw constructorFailed(owner, cause);
  }
}

export function constructorFailed(owner: Class, cause: unknown): FieldError {
  return badDeclaration(
    `new ${className(owner)}() threw (${reasonOf(cause)}). If it needs arguments, write @DataClass({ construct }), or for reading pass the create option.`,
    { cause },
  );
}

/** With a journal, this can be undone. */
export function assignField(
  { field, property }: FieldAccess,
  instance: object,
  value: unknown,
  journal?: Journal,
): Refusal | undefined {
  try {
    if (journal && property !== undefined) journal.writeProperty(field, property, instance, value);
    else if (journal) journal.write(field, instance, value);
    else if (property !== undefined) (instance as Properties)[property] = value;
    else field.set(instance, value);
    return undefined;
  } catch (cause) {
    return assignmentFailed(field, instance, cause);
  }
}

/** A setter that throws has refused the value. A frozen instance would refuse any. */
export function assignmentFailed(field: DeclaredField, instance: object, cause: unknown): Refusal {
  const { isPrivate, key } = field;
  if (!isPrivate && (isReadOnly(instance, key) || (!(key in instance) && !Object.isExtensible(instance))))
    throw notWritable(field);
  return new Refusal('setter', 'threw', cause, field);
}

/** The class's `construct`, or `undefined` if it is built with `new`. A parent's would build the parent, so that throws. */
export function findConstruct(layout: Layout): ((values: Properties) => unknown) | undefined {
  const { construct, constructed } = settingsOf(layout);
  if (construct || !constructed) return construct;
  throw badDeclaration(
    `${className(layout.owner)} extends ${className(constructed)}, whose construct cannot build it. Give it one of its own: @DataClass({ construct }).`,
  );
}

/** For a class that has a `construct`. `original` is the instance of which this is to be a copy. `watch` may put a `Proxy` around its argument. */
export function constructInstance(
  layout: Layout,
  values: FieldValues,
  original?: object,
  watch?: (values: Properties) => Properties,
): object | Refusal {
  const construct = findConstruct(layout) as (values: Properties) => unknown;
  const named = valuesByName(layout, values, original);
  const instance = runHook('construct', construct, watch?.(named) ?? named);
  if (instance instanceof Refusal || instance instanceof layout.owner) return instance;
  const name = className(layout.owner);
  throw badDeclaration(`The construct of ${name} gave ${show(instance)}. Return a new ${name}.`);
}

/**
 * The argument of `construct`: the values by field name, without the missing ones. A `#private` field is also there without
 * its `#`, and so is what the getters of `original` show. Those are not enumerable, since `Object.assign` could not write them.
 */
function valuesByName(layout: Layout, values: FieldValues, original?: object): Properties {
  const named: Properties = {};
  for (const [{ key }, value] of values) if (value !== undefined) put(named, key, value);
  for (const [field, value] of values)
    if (field.isPrivate && value !== undefined && !Object.hasOwn(named, bareKeyOf(field)))
      Object.defineProperty(named, bareKeyOf(field), { value });
  if (!original) return named;

  for (const field of layout.instanceFields)
    if (!isStored(layout, field) && !Object.hasOwn(named, field.key))
      Object.defineProperty(named, field.key, { get: () => field.get(original) });
  return named;
}

/** Runs the `check` of a class and of those above it, until one refuses. */
export function checkInstance({ checks }: Settings, instance: object): Refusal | undefined {
  for (const check of checks) {
    const verdict = runHook('check', check, instance);
    if (verdict instanceof Refusal) return verdict;
    // A check that answers and does not throw would otherwise let everything pass. A zero is what a first `count++` gives.
    if (verdict === false || verdict === null || verdict === '') return new Refusal('check', 'said no');
    if (isReport(verdict)) return new Refusal('check', 'returned errors');
    if (typeof verdict === 'string') warnOfText(layoutOf(instance).owner);
  }
  return undefined;
}

declare const console: { warn(text: string): void };
const warned = new WeakSet<Class>();

/** The text may be meant as a refusal. But a check that ends in an assignment returns text too, and must go on passing. */
function warnOfText(owner: Class): void {
  if (warned.has(owner)) return;
  warned.add(owner);
  console.warn(
    `declared-fields: The check of ${className(owner)} returned text, which lets the instance pass. To refuse it, throw. Otherwise return nothing.`,
  );
}

/** Whether a `check` has returned what it should have thrown: an error, a list of them, or a failed `safeParse`. */
function isReport(verdict: unknown): boolean {
  if (Array.isArray(verdict)) return verdict.length > 0;
  return verdict instanceof Error || (isPlainObject(verdict) && verdict.success === false);
}

function runHook<Given>(name: 'construct' | 'check', hook: (given: Given) => unknown, given: Given): unknown {
  try {
    const result = hook(given);
    return dropIfPromise(result) ? new Refusal(name, 'returned a promise') : result;
  } catch (cause) {
    return new Refusal(name, 'threw', cause);
  }
}
