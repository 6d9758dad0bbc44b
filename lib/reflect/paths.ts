import { expectClass, expectInstance, isClass, isObject, type Class } from '../registry/classes.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { FieldError } from '../registry/field-error.js';
import { isListType } from '../registry/field-type.js';
import { layoutOf } from '../registry/layout.js';
import { className, labelOf, reasonOf } from '../registry/messages.js';
import { getOnSide } from './lookup.js';
import type { CheckedPath, FieldPath, PathEnd, PathLinks, ValueAt } from './path-types.js';
import { readField } from './read-field.js';

type Key = string | symbol;

/** One step of a path. Past a link of unknown type, only the value at hand can tell the field. */
interface Step {
  readonly key: Key;
  readonly field: DeclaredField | undefined;
  readonly next: Step | undefined;
}

/**
 * A path through nested declared fields that follows a rename. Optional links need no `?.`.
 *
 * @example
 * getPath(User, (user) => user.address.city).name; // 'address.city'
 */
export function getPath<T extends object, Value>(
  owner: Class<T>,
  select: (object: PathLinks<T>) => PathEnd<Value>,
): FieldPath<T, Value>;
/** A path from dotted text. The compiler checks a literal; any text is checked against the declared fields. */
export function getPath<T extends object, Path extends string>(
  owner: Class<T>,
  path: Path & CheckedPath<T, Path>,
): FieldPath<T, ValueAt<T, Path>>;
export function getPath(owner: Class, path: unknown): FieldPath {
  expectClass(owner, 'getPath');
  const keys = typeof path === 'string' ? path.split('.') : record(owner, path);
  const first = plan(owner, keys);
  const name = keys.map(String).join('.');
  const caller = `The path ${className(owner)}.${name}`;
  return Object.freeze({
    name,
    get(target: object): unknown {
      expectInstance(target, caller);
      let value: unknown = target;
      for (let step = first; step; step = step.next) {
        if (value === undefined || value === null) return undefined;
        value = readField(fieldAt(step, value), value);
      }
      return value;
    },
    set(target: object, value: unknown): void {
      expectInstance(target, caller);
      if (first) write(first, target, value);
    },
  });
}

/** The keys that a selector reads on the way to its result. */
function record(owner: Class, select: unknown): Key[] {
  const trails = new Map<unknown, Key[]>();
  const recorder = (keys: Key[]): object => {
    const proxy = new Proxy({}, { get: (_, key) => recorder([...keys, key]) });
    trails.set(proxy, keys);
    return proxy;
  };
  let cause: unknown;
  try {
    const keys = trails.get((select as (object: object) => unknown)(recorder([])));
    if (keys?.length) return keys;
  } catch (error) {
    cause = error;
  }
  throw new FieldError(
    'BAD_TARGET',
    `A path through ${className(owner)} is dotted text, or a function that only reads fields: (o) => o.address.city.`,
    { cause },
  );
}

function plan(owner: Class, keys: readonly Key[]): Step | undefined {
  let current: Class | undefined = owner;
  const fields = keys.map((key): DeclaredField | undefined => {
    const field: DeclaredField | undefined = current && getOnSide(layoutOf(current), false, key);
    current = field && (isListType(field.type) ? Array : findLinkClass(field));
    return field;
  });
  return keys.reduceRight<Step | undefined>(
    (next, key, index) => ({ key, field: fields[index], next }),
    undefined,
  );
}

function findLinkClass({ type }: DeclaredField): Class | undefined {
  return isClass(type) && type !== Object ? type : undefined;
}

function fieldAt(step: Step, holder: unknown): DeclaredField {
  return step.field ?? getOnSide(layoutOf(isObject(holder) ? holder : Object(holder)), false, step.key);
}

/** A new link is attached last, so a refused write leaves nothing behind. */
function write(step: Step, holder: unknown, value: unknown): void {
  const field = fieldAt(step, holder);
  if (!step.next) {
    field.set(holder, value);
    return;
  }
  const existing = readField(field, holder);
  const link = existing ?? createLink(field);
  write(step.next, link, value);
  if (!Object.is(link, existing)) field.set(holder, link);
}

function createLink(field: DeclaredField): object {
  const owner = findLinkClass(field);
  if (!owner) {
    throw new FieldError(
      'BAD_DECLARATION',
      `${labelOf(field)} is empty and its class is unknown, so it cannot be created. Set it first, or write @Field(() => Type) ${field.name}.`,
    );
  }
  try {
    return Reflect.construct(owner, []) as object;
  } catch (cause) {
    throw new FieldError(
      'BAD_TARGET',
      `${labelOf(field)} is empty and new ${className(owner)}() failed (${reasonOf(cause)}). Set it first.`,
      { cause },
    );
  }
}
