import { isOrExtends, type Class } from '../language/classes.js';
import { getOrAdd } from '../language/maps.js';
import { perLayout } from './caches.js';
import { settingsOf, type OwnSettings, type Tag } from './class-settings.js';
import { badDeclaration, className, FieldError, show } from './field-error.js';
import { layoutOf, type Layout } from './layout.js';
import { clock, shared } from './shared-state.js';

/** The classes of each family by tag, keyed by the prototype of its base. Each map only grows. */
const families = shared('tagged-classes', () => new WeakMap<object, Map<Tag, Class>>());

/** The tagged classes that a layout's class can stand for: itself and those below it. The map stays the same until one is added. */
export function variantsOf(layout: Layout): ReadonlyMap<Tag, Class> {
  const family = familyOf(settingsOf(layout).tagBase ?? layout.owner);
  const known = lastVariants(layout);
  if (known.family !== family || known.familySize !== family.size) {
    known.variants = new Map([...family].filter(([, each]) => isOrExtends(each, layout.owner)));
    known.family = family;
    known.familySize = family.size;
  }
  return known.variants;
}

const lastVariants = /* @__PURE__ */ perLayout(() => ({
  family: undefined as object | undefined,
  familySize: 0,
  variants: new Map<Tag, Class>(),
}));

/** Whether a class with a `tagKey` may stand for another class, so that only the tag can tell. */
export function isUnion(layout: Layout): boolean {
  const { tagKey, tag } = settingsOf(layout);
  return tagKey !== undefined && (tag === undefined || variantsOf(layout).size > 1);
}

/** Checks the `tagKey` and `tag` that a class is about to get, and gives the step that enters it in its family. */
export function prepareTag(owner: Class, { tagKey, tag }: Partial<OwnSettings>): () => void {
  const current = settingsOf(layoutOf(owner));
  const refuse = (problem: string): FieldError => badDeclaration(`${className(owner)} ${problem}`);
  const base = current.tagBase ?? (tagKey === undefined ? undefined : owner);
  if (tagKey !== undefined && tagKey !== (current.tagKey ?? tagKey))
    throw refuse(
      `has the tagKey ${show(current.tagKey)} already, from ${className(base ?? owner)}. Remove the second.`,
    );
  if (tag === undefined || tag === current.tag) return () => undefined;
  if (!base)
    throw refuse(
      `has a tag, but no tagKey to write it under. Give its base class one: @DataClass({ tagKey: 'kind' }).`,
    );
  if (current.tag !== undefined) throw refuse(`has the tag ${show(current.tag)} already. Keep one.`);
  const family = familyOf(base);
  // Text sources cannot tell 1 from "1".
  const other =
    family.get(String(tag)) ??
    family.get(tag) ??
    (String(Number(tag)) === tag ? family.get(Number(tag)) : undefined);
  if (other) {
    const mend =
      className(other) === className(owner)
        ? `If its file was reloaded, as Vite does on a save, have that of ${className(base)} reloaded with it. Else give one of them another.`
        : 'Give one of them another.';
    throw new FieldError(
      'DUPLICATE',
      `${className(other)} and ${className(owner)} both have the tag ${show(tag)}. ${mend}`,
    );
  }
  return () => {
    family.set(tag, owner);
    // What was found out about the classes that the base can hold is out of date.
    clock.epoch++;
  };
}

/** Lets a class that has taken the place of a tagged one, with its tag, stand for that tag. */
export function replaceInFamily(replacement: Class): void {
  const { tag, tagBase } = settingsOf(layoutOf(replacement));
  if (tag === undefined || !tagBase) return;
  // A new map, since the size of this one would not tell that it has changed.
  families.set(tagBase.prototype as object, new Map(familyOf(tagBase)).set(tag, replacement));
  clock.epoch++;
}

function familyOf(base: Class): Map<Tag, Class> {
  return getOrAdd(families, base.prototype as object, () => new Map<Tag, Class>());
}
