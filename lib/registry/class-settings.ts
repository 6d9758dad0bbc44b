import type { Class } from '../language/classes.js';
import { findHolder, type Properties } from '../language/objects.js';
import { perLayout } from './caches.js';
import { declarationsOf, markChanged } from './declarations.js';
import { className, FieldError } from './field-error.js';
import type { CustomType } from './field-type.js';
import { hasHiddenFields, INSPECT, inspectMasked } from './inspection.js';
import { layoutOf, type Layout } from './layout.js';
import { shared } from './shared-state.js';
import { noteIfWithheld } from './withheld-keys.js';

/** How field names are spelt in plain data. */
export type Naming = 'snake_case' | 'kebab-case' | 'PascalCase';

/** What tells the classes of a union apart in plain data. */
export type Tag = string | number;

/** What one class says of itself as a data class. */
export interface OwnSettings {
  readonly strict?: boolean | undefined;
  readonly naming?: Naming | undefined;
  readonly unknown?: 'ignore' | 'reject' | undefined;
  readonly nullAsMissing?: boolean | undefined;
  readonly construct?: ((values: Properties) => unknown) | undefined;
  readonly beforeDecode?: ((plain: Properties) => unknown) | undefined;
  readonly check?: ((instance: object) => unknown) | undefined;
  readonly tagKey?: string | undefined;
  readonly tag?: Tag | undefined;
  readonly codec?: CustomType | undefined;
  readonly name?: string | undefined;
  readonly description?: string | undefined;
  /** The serializer's `toJSON`. It travels with the settings, since a derived class is made without the serializer. */
  readonly toJSON: (this: object) => unknown;
  /** The serializer's spelling of a key, which travels for the same reason. Not from 0.2.0. */
  readonly respell?: ((name: string, naming: Naming | undefined) => string) | undefined;
}

/** What holds for a class, with inheritance resolved. */
export interface Settings extends Partial<OwnSettings> {
  readonly isStrict: boolean;
  /** The nearest class that has a `construct`. Only if that is this class is `construct` set. */
  readonly constructed: Class | undefined;
  /** The class that set the `tagKey`. */
  readonly tagBase: Class | undefined;
  /** The nearest class that has a `tag`, and that tag. */
  readonly tagged: Class | undefined;
  readonly nearestTag: Tag | undefined;
  /** Each class's `check`, the base's first. */
  readonly checks: readonly ((instance: object) => unknown)[];
}

const ORDINARY: Settings = {
  isStrict: false,
  constructed: undefined,
  tagBase: undefined,
  tagged: undefined,
  nearestTag: undefined,
  checks: [],
};

/** Keyed by a class's prototype. */
const store = shared('class-settings', () => new WeakMap<object, OwnSettings>());

/** The settings of a layout's class. A change to them makes a new layout. */
export const settingsOf: (layout: Layout) => Settings = /* @__PURE__ */ perLayout((layout): Settings => {
  const above = layout.parent ? settingsOf(layout.parent) : ORDINARY;
  const own = store.get(layout.owner.prototype as object);
  const merged = {
    ...above,
    name: undefined,
    description: undefined,
    construct: undefined,
    tag: undefined,
    ...own,
  };
  return {
    ...merged,
    isStrict: merged.toJSON !== undefined && merged.strict !== false,
    constructed: own?.construct ? layout.owner : above.constructed,
    tagBase: above.tagBase ?? (own?.tagKey === undefined ? undefined : layout.owner),
    tagged: own?.tag === undefined ? above.tagged : layout.owner,
    nearestTag: own?.tag ?? above.nearestTag,
    checks: own?.check ? [...above.checks, own.check] : above.checks,
  };
});

/** Makes a class a data class. The settings win over those that it has, one by one. */
export function addSettings(owner: Class, added: OwnSettings): void {
  const prototype = owner.prototype as object;
  const settings = { ...store.get(prototype), ...added };
  // Other people's value classes keep their own ways in JSON.stringify.
  if (!settings.codec || layoutOf(owner).instanceFields.length > 0) {
    giveToJson(owner, settings);
    giveInspection(owner);
  }
  store.set(prototype, settings);
  // An older installed copy may have declared them.
  for (const { key, options } of layoutOf(owner).instanceFields) noteIfWithheld(key, options);
  markChanged(declarationsOf(owner));
}

/** An ORM's base class may bring a `toJSON` that writes every column, so only a data class's is kept. */
function giveToJson(owner: Class, { toJSON }: OwnSettings): void {
  const prototype = owner.prototype as object;
  const holder = findHolder(prototype, 'toJSON');
  if (holder === prototype || (holder && settingsOf(layoutOf(Object.create(holder))).toJSON)) return;
  if (!Reflect.defineProperty(prototype, 'toJSON', { value: toJSON, writable: true, configurable: true })) {
    throw new FieldError(
      'NOT_WRITABLE',
      `${className(owner)} is sealed, so it cannot get a toJSON. Seal it afterwards.`,
    );
  }
}

/** A base class's way of being shown is kept too, unless there is something to hide from it. */
function giveInspection(owner: Class): void {
  const prototype = owner.prototype as object;
  const holder = findHolder(prototype, INSPECT);
  if (holder === prototype) return;
  if (holder && (settingsOf(layoutOf(Object.create(holder))).toJSON || !hasHiddenFields(layoutOf(owner))))
    return;
  Reflect.defineProperty(prototype, INSPECT, { value: inspectMasked, writable: true, configurable: true });
}
