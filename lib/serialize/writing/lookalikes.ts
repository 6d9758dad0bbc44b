// A lookalike is an object that is written through a class that is not its own: a spread copy, a row, an entity.
import { hasGetter, isPlainObject, propertyOf, type Properties } from '../../language/objects.js';
import { isSame } from '../../language/sameness.js';
import { findInstanceField } from '../../reflect/lookup.js';
import { bareKeyOf, findByBareKey } from '../../reflect/read-field.js';
import { isWritableIn, type DeclaredField } from '../../registry/declared-field.js';
import { layoutOf, type Layout } from '../../registry/layout.js';
import type { Run } from '../call/run.js';
import type { Plan, WireField } from '../plan/plan.js';
import { mayBeTaken, withoutHidden } from './hidden-fields.js';

/** What a lookalike has for one field of a plan. */
export function readLookalike(plan: Plan, wire: WireField, lookalike: object, run: Run): unknown {
  const { field, wireName, nested } = wire;
  plan.optionsHook?.(field, layoutOf(lookalike));
  const name = bareKeyOf(field);
  const isOwnPrivate = field.isPrivate && lookalike instanceof field.declaringClass;
  const own = isOwnPrivate ? field : findByBareKey(layoutOf(lookalike), name);
  if (own) return readOwn(own, field, lookalike, run);
  let value = propertyOf(lookalike, name);
  if (value === undefined && nested) value = gatherFlattened(nested, lookalike, run);
  // What a `toJSON` gives is plain data already, and may have the keys of that.
  if (
    value === undefined &&
    !nested &&
    run.insideJson > 0 &&
    isPlainObject(lookalike) &&
    !isFieldName(wireName, [plan.layout])
  )
    value = propertyOf(lookalike, wireName);
  return value === undefined ? compute(plan, field, lookalike) : value;
}

/** A field of the lookalike's own class, for another field. What that class hides stays hidden. */
function readOwn(own: DeclaredField, field: DeclaredField, lookalike: object, run: Run): unknown {
  if (!mayBeTaken(own, run)) return undefined;
  return isSame(own.type, field.type) ? own.get(lookalike) : withoutHidden(own.get(lookalike), own.type, run);
}

/** The values of a flattened class by field name, if a row has any of its keys beside its own. */
function gatherFlattened(plan: Plan, row: object, run: Run): Properties | undefined {
  const entries = plan.written.flatMap(({ field, wireName, nested }) => {
    if (!nested && isFieldName(wireName, plan.nesting?.around ?? [])) return [];
    const own = findInstanceField(layoutOf(row), wireName);
    const value = nested
      ? gatherFlattened(nested, row, run)
      : own
        ? readOwn(own, field, row, run)
        : propertyOf(row, wireName);
    return value === undefined ? [] : [[bareKeyOf(field), value] as const];
  });
  // An outer join gives null for each column of what is not there.
  return entries.some(([, value]) => value !== null) ? Object.fromEntries(entries) : undefined;
}

/** Whether a key is the name of a field of these classes, which may be a hidden one. */
function isFieldName(key: string, layouts: readonly Layout[]): boolean {
  return layouts.some((layout) => findByBareKey(layout, key));
}

/** Runs the class's getter, if the field has one, on a view that has the lookalike's values and the class's methods. */
function compute(plan: Plan, field: DeclaredField, lookalike: object): unknown {
  const prototype = plan.layout.owner.prototype as object;
  if (field.isPrivate || !hasGetter(prototype, field.key)) return undefined;
  const view = new Proxy(Object.create(prototype) as object, {
    get(blank, key, self): unknown {
      const value = propertyOf(lookalike, key);
      if (typeof value === 'function' && !(key in blank)) return value.bind(lookalike);
      return value === undefined || typeof value === 'function' ? Reflect.get(blank, key, self) : value;
    },
  });
  try {
    return Reflect.get(prototype, field.key, view);
  } catch (error) {
    // With a setter it is a stored value, kept where no lookalike has it. So it is merely missing.
    if (isWritableIn(plan.owner, field)) return undefined;
    throw error;
  }
}
