import { perLayout } from '../registry/caches.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { classIfPrototype } from '../registry/declarations.js';
import { className, FieldError, labelOf, show, showSome, suggest } from '../registry/field-error.js';
import type { FieldRef } from '../registry/field-ref.js';
import { layoutOf, type Layout } from '../registry/layout.js';
import type { Target } from '../registry/targets.js';

/** How a name is matched. */
export interface NameOptions {
  /** Also accept the name in another letter case. An exact match still wins. */
  readonly ignoreCase?: boolean;
}

type Index = ReadonlyMap<unknown, DeclaredField>;

function indexByKey(fields: readonly DeclaredField[]): Index {
  const index = new Map<unknown, DeclaredField>();
  for (const field of fields) {
    // Only #private fields and symbols can share a name. The nearest class's hides the other.
    for (const key of [field.key, field.name]) {
      const other = index.get(key);
      if (!other || field.declaringClass.prototype instanceof other.declaringClass) index.set(key, field);
    }
  }
  return index;
}

const instanceIndex = /* @__PURE__ */ perLayout((layout) => indexByKey(layout.instanceFields));
const staticIndex = /* @__PURE__ */ perLayout((layout) => indexByKey(layout.staticFields));

const asKey = (name: PropertyKey): string | symbol => (typeof name === 'number' ? String(name) : name);

/** The instance field with exactly this name or key. */
export function findInstanceField(layout: Layout, name: PropertyKey): DeclaredField | undefined {
  return instanceIndex(layout).get(asKey(name));
}

export function findStaticField(layout: Layout, name: PropertyKey): DeclaredField | undefined {
  return staticIndex(layout).get(asKey(name));
}

export function getInstanceField(layout: Layout, name: PropertyKey): DeclaredField {
  const field = findInstanceField(layout, name);
  if (field) return field;
  throw noSuchField(
    layout,
    name,
    layout.instanceFields,
    findStaticField(layout, name) ? 'instance field' : 'field',
  );
}

export function getStaticField(layout: Layout, name: PropertyKey): DeclaredField {
  const field = findStaticField(layout, name);
  if (field) return field;
  throw noSuchField(layout, name, layout.staticFields, 'static field');
}

function noSuchField(
  layout: Layout,
  name: unknown,
  known: readonly DeclaredField[],
  kind: string,
): FieldError {
  const names = known.map((field) => field.name);
  const hint =
    (typeof name === 'string' ? suggest(name, names) : undefined) ??
    `Declare it with @Field${names.length ? `, or use one of ${showSome(names)}` : ''}.`;
  return new FieldError('NO_SUCH_FIELD', `${className(layout.owner)} has no ${kind} ${show(name)}. ${hint}`);
}

/**
 * The field with this name or key, inherited or not, or `undefined`. An instance field hides a static one.
 * Several matches that differ only in case are `AMBIGUOUS`.
 *
 * @example
 * findField(User, 'NAME', { ignoreCase: true })?.name; // => 'name'
 * findField(User, 'shoeSize'); // => undefined
 */
export function findField<T extends object>(
  target: Target<T>,
  name: PropertyKey,
  options?: NameOptions,
): FieldRef<Target<T>> | undefined {
  target = classIfPrototype(target);
  const layout = layoutOf(target);
  const exact = findInstanceField(layout, name) ?? findStaticField(layout, name);
  if (exact || options?.ignoreCase !== true || typeof name !== 'string') return exact;

  const folded = name.toLowerCase();
  const loose = layout.fields.filter((field) => field.name.toLowerCase() === folded);
  const [first] = loose;
  if (loose.some((field) => field.name !== first?.name)) {
    throw new FieldError(
      'AMBIGUOUS',
      `${show(name)} could be ${loose.map(labelOf).join(' or ')}. Give the exact case.`,
    );
  }
  return first && findField(target, first.name);
}

/**
 * As `findField`, but a miss throws `NO_SUCH_FIELD`.
 *
 * @example
 * getField(User, 'name').get(new User('Ada')); // => 'Ada'
 */
export function getField<T extends object>(
  target: Target<T>,
  name: PropertyKey,
  options?: NameOptions,
): FieldRef<Target<T>> {
  target = classIfPrototype(target);
  const field = findField(target, name, options);
  if (field) return field;
  const layout = layoutOf(target);
  throw noSuchField(layout, name, layout.fields, 'field');
}

/**
 * The field with this name that this very class declares. An inherited one throws `NO_SUCH_FIELD`, as in Java.
 *
 * @example
 * // Given `class Admin extends User { @Field(Number) level = 1 }`
 * getDeclaredField(Admin, 'level').type; // => Number
 */
export function getDeclaredField<T extends object>(
  target: Target<T>,
  name: PropertyKey,
): FieldRef<Target<T>> {
  target = classIfPrototype(target);
  const layout = layoutOf(target);
  const own = [findInstanceField(layout, name), findStaticField(layout, name)].find(
    (field) => field?.declaringClass === layout.owner,
  );
  if (own) return own;
  throw new FieldError(
    'NO_SUCH_FIELD',
    `${className(layout.owner)} does not declare ${show(name)} but inherits ${labelOf(getField(target, name))}. Use getField.`,
  );
}
