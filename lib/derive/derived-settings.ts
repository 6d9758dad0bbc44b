import { isClass, type Class } from '../language/classes.js';
import { groupBy } from '../language/maps.js';
import { settingsOf, type Naming, type OwnSettings, type Settings } from '../registry/class-settings.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { badDeclaration, className, labelOf } from '../registry/field-error.js';
import { layoutOf, type Layout } from '../registry/layout.js';

/** Some fields, and the layout that they are taken from. */
interface Taken {
  readonly layout: Layout;
  readonly fields: readonly DeclaredField[];
}

/** The settings of a derived class, if it is a data class by its sources. */
export function derivedSettings(
  taken: readonly Taken[],
  parent: Class | undefined,
  name: string,
): OwnSettings | undefined {
  const layouts = taken.map(({ layout }) => layout);
  checkAgreement(layouts, name);
  const settings = layouts.map(settingsOf).find(({ toJSON }) => toJSON);
  if (!settings?.toJSON) return undefined;
  const { toJSON, respell, isStrict, unknown, nullAsMissing } = settings;
  const naming = parent
    ? namingBelow(
        layoutOf(parent),
        settings,
        taken.flatMap(({ fields }) => fields),
        name,
      )
    : settings.naming;
  return {
    toJSON,
    respell,
    strict: isStrict,
    naming,
    unknown,
    ...(nullAsMissing !== undefined && { nullAsMissing }),
  };
}

/** A class has one `naming`. Where the parent has another than the source, it is the one that changes no field's key. */
function namingBelow(
  parent: Layout,
  source: Settings,
  fields: readonly DeclaredField[],
  name: string,
): Naming | undefined {
  const above = settingsOf(parent);
  const respell = source.respell ?? above.respell;
  if (above.naming === undefined || above.naming === source.naming || !respell) return source.naming;
  const flattened = new Set<DeclaredField>();
  const dependsOnNaming = (field: DeclaredField): boolean => {
    const { transient, flatten = false, wireName } = field.options;
    if (transient === true) return false;
    if (flatten !== false) {
      // A class that is flattened into itself is refused when it is used.
      if (flattened.has(field) || !isClass(field.type)) return false;
      const nested = layoutOf(field.type);
      flattened.add(field);
      const depends = !settingsOf(nested).naming && nested.instanceFields.some(dependsOnNaming);
      flattened.delete(field);
      return depends;
    }
    const key = field.isPrivate ? field.name.slice(1) : field.name;
    return wireName === undefined && respell(key, above.naming) !== respell(key, source.naming);
  };
  const inherited = parent.instanceFields
    .filter(({ key }) => !fields.some((field) => field.key === key))
    .find(dependsOnNaming);
  if (!inherited) return source.naming;
  const own = fields.find(dependsOnNaming);
  if (!own) return above.naming;
  throw badDeclaration(
    `${name} can have one naming, which would change the key of ${labelOf(inherited)} or of ${labelOf(own)}. Give both classes the same naming, or those fields a wireName.`,
  );
}

function checkAgreement(layouts: readonly Layout[], name: string): void {
  for (const setting of ['isStrict', 'naming', 'unknown', 'nullAsMissing'] as const) {
    const [first, other] = groupBy(layouts, (layout) => settingsOf(layout)[setting]).values();
    if (!first || !other) continue;
    const [one, two] = [first, other].map(([layout]) => className((layout as Layout).owner));
    throw badDeclaration(
      `${name} joins ${one} and ${two}, whose "${setting === 'isStrict' ? 'strict' : setting}" differs. Give both the same with @DataClass.`,
    );
  }
}
