import type { Class } from '../language/classes.js';
import { groupBy } from '../language/maps.js';
import { settingsOf, type OwnSettings } from '../registry/class-settings.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { badDeclaration, className } from '../registry/field-error.js';
import type { Layout } from '../registry/layout.js';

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
  const { toJSON, isStrict, unknown } = settings;
  return { toJSON, strict: isStrict, naming: settings.naming, unknown };
}

function checkAgreement(layouts: readonly Layout[], name: string): void {
  for (const setting of ['isStrict', 'naming', 'unknown'] as const) {
    const [first, other] = groupBy(layouts, (layout) => settingsOf(layout)[setting]).values();
    if (!first || !other) continue;
    const [one, two] = [first, other].map(([layout]) => className((layout as Layout).owner));
    throw badDeclaration(
      `${name} joins ${one} and ${two}, whose "${setting === 'isStrict' ? 'strict' : setting}" differs. Give both the same with @DataClass.`,
    );
  }
}
