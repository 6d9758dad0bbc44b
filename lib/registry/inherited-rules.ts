import { isClass, isOrExtends } from '../language/classes.js';
import { openForm } from './exposure.js';
import { RULE_OPTIONS, type FieldOptions } from './field-options.js';
import { isCustomType, isListType, resolveType, type TypeSource } from './field-type.js';

/** The options that a subclass inherits when it gives this type. Rules were written for the old one, so another drops them. */
export function passedOn(inherited: FieldOptions, type: TypeSource | undefined): FieldOptions {
  const entries = Object.entries(openForm(inherited));
  const others = entries.filter(([name]) => !RULE_OPTIONS.has(name));
  const keepsRules =
    others.length === entries.length || !type || !inherited.type || mayBeSame(inherited.type, type);
  return keepsRules ? inherited : Object.freeze(Object.fromEntries(others));
}

/** When in doubt the rules stay, since one that does not fit is refused, and one that is lost is not noticed. */
function mayBeSame(a: TypeSource, b: TypeSource): boolean {
  try {
    return isSameType(a, b);
  } catch {
    return true;
  }
}

/** A subclass counts as its parent, and made types without elements go by their kind: each call makes a new one. */
function isSameType(first: unknown, second: unknown): boolean {
  const [a, b] = [partsOf(first), partsOf(second)];
  const isAlike =
    a.outer === b.outer ||
    (isClass(a.outer) && isClass(b.outer) && a.outer !== Object && isOrExtends(b.outer, a.outer));
  return isAlike && a.inner.every((each, index) => isSameType(each, b.inner[index]));
}

/** Looks through arrow functions, and through `nullable`, since `null` meets every rule. */
function partsOf(source: unknown): { readonly outer: unknown; readonly inner: readonly unknown[] } {
  const type = resolveType(source, 'A field');
  if (isListType(type)) return { outer: 'list', inner: type };
  if (!isCustomType(type)) return { outer: type, inner: [] };
  if (!('element' in type)) return { outer: type.kind, inner: [] };
  if (type.kind === 'nullable') return partsOf(type.element);
  return { outer: type.kind, inner: 'key' in type ? [type.element, type.key] : [type.element] };
}
