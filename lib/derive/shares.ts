// Which fields a derived class takes from each of its sources.
import type { Class } from '../language/classes.js';
import { isSame } from '../language/sameness.js';
import { findInstanceField } from '../reflect/lookup.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { sourcesOf } from '../registry/derived-sources.js';
import { FieldError, labelOf } from '../registry/field-error.js';
import { layoutOf, type Layout } from '../registry/layout.js';

/** What a derived class takes from one source. */
export interface Share {
  readonly source: Class;
  readonly layout: Layout;
  readonly chosen: readonly DeclaredField[];
  /** Those chosen that no earlier source has. */
  readonly fields: readonly DeclaredField[];
}

/** A field that several sources have from one class is taken from the first, and its default from the first that has one. */
export function sharesOf(
  sources: readonly Class[],
  isChosen: (field: DeclaredField) => boolean,
  name: string,
): Share[] {
  const taken = new Map<string | symbol, DeclaredField>();
  const isNew = (field: DeclaredField): boolean => {
    const other = taken.get(field.key);
    if (other && originalOf(other) !== originalOf(field)) {
      throw new FieldError(
        'DUPLICATE',
        `${name} would have both ${labelOf(other)} and ${labelOf(field)}. Leave one out with OmitClass.`,
      );
    }
    taken.set(field.key, field);
    return !other;
  };
  return sources.map((source) => {
    const layout = layoutOf(source);
    const chosen = layout.instanceFields.filter((field) => !field.isPrivate && isChosen(field));
    return { source, layout, chosen, fields: chosen.filter(isNew) };
  });
}

/** The field that a derived class has copied unchanged, followed back to its first declaration. */
function originalOf(field: DeclaredField): DeclaredField {
  const copied = sourcesOf(field.declaringClass)
    .map((source) => findInstanceField(layoutOf(source), field.key))
    .find((each) => each && isUnchangedCopy(field, each));
  return copied ? originalOf(copied) : field;
}

function isUnchangedCopy(copy: DeclaredField, field: DeclaredField): boolean {
  // A copy has the emitted type as a written one.
  const [a, b] = [copy, field].map((each) =>
    Object.entries({ type: each.options.type ?? each.type, ...each.options }).sort(([x], [y]) =>
      x.localeCompare(y),
    ),
  );
  return isSame(a, b);
}
