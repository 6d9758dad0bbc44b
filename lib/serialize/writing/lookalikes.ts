// A lookalike is an object that is written through a class that is not its own: a spread copy, a row, an entity.
import { hasGetter, propertyOf, type Properties } from '../../language/objects.js';
import { isSame } from '../../language/sameness.js';
import { findInstanceField } from '../../reflect/lookup.js';
import { isWritableIn, type DeclaredField } from '../../registry/declared-field.js';
import { layoutOf, type Layout } from '../../registry/layout.js';
import type { Run } from '../call/run.js';
import { bareKeyOf, type Plan, type WireField } from '../plan/plan.js';
import { isShown, withoutHidden } from './hidden-fields.js';

/** What a lookalike has for one field of a plan. */
export function readLookalike(plan: Plan, { field }: WireField, lookalike: object, run: Run): unknown {
  const layout = layoutOf(lookalike);
  plan.optionsHook?.(field, layout);
  const name = bareKeyOf(field);
  const own =
    field.isPrivate && lookalike instanceof field.declaringClass ? field : findByBareKey(layout, name);
  if (own && !isShown(own, run)) return undefined;
  if (own)
    return isSame(own.type, field.type)
      ? own.get(lookalike)
      : withoutHidden(own.get(lookalike), own.type, run);
  const value = propertyOf(lookalike, name);
  return value === undefined ? compute(plan, field, lookalike) : value;
}

/** What `toJSON` gave, with its values under field names where it has used wire names. */
export function underFieldNames(plan: Plan, json: Properties): Properties {
  const renamed = plan.written.filter(
    ({ field, wireName }) =>
      Object.hasOwn(json, wireName) &&
      !Object.hasOwn(json, field.key) &&
      !findInstanceField(plan.layout, wireName),
  );
  return {
    ...json,
    ...Object.fromEntries(renamed.map(({ field, wireName }) => [bareKeyOf(field), json[wireName]])),
  };
}

export function findByBareKey(layout: Layout, name: string | symbol): DeclaredField | undefined {
  return (
    findInstanceField(layout, name) ??
    (typeof name === 'string' ? findInstanceField(layout, `#${name}`) : undefined)
  );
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
