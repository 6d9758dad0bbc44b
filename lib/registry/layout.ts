import type { Class } from '../language/classes.js';
import { parentOf } from '../language/objects.js';
import {
  declarationsOf,
  findOwner,
  findOwnMetadata,
  markChanged,
  noteOwner,
  type Declaration,
} from './declarations.js';
import { addLaterMethods, DeclaredField, type Inherited } from './declared-field.js';
import { resolveFacts, type Facts } from './facts.js';
import type { FieldType } from './field-type.js';
import { clock, shared, UNTRUSTED } from './shared-state.js';
import { prototypeOf } from './targets.js';

/** The fields of one class, with inheritance and order resolved. A change to any of them makes a new layout. */
export interface Layout {
  /** When it was last known to be current. */
  epoch: number;
  /** The same, but never set by 0.1.0 or 0.2.0, whose layouts are built again before they are used here. */
  checkedAt: number | undefined;
  /** Instance fields, then static ones. */
  readonly fields: readonly DeclaredField[];
  readonly instanceFields: readonly DeclaredField[];
  readonly staticFields: readonly DeclaredField[];
  readonly declaredFields: readonly DeclaredField[];
  /** The instance field that holds the id. The nearest class decides. */
  readonly idField: DeclaredField | undefined;
  readonly owner: Class;
  readonly parent: Layout | undefined;
  /** The entries before `order` is applied, which is what a subclass builds on. */
  readonly bindings: readonly Entry[];
}

/** A field's entry in its class's layout. Installed copies build on each other's, so its members stay. */
class Entry implements Inherited {
  readonly field: DeclaredField;
  facts: Facts;
  type: FieldType | undefined;

  constructor(
    readonly declaration: Declaration,
    owner: Class,
  ) {
    this.facts = declaration.facts;
    this.field = new DeclaredField(this, owner, layoutOf);
  }

  inherit(overridden: Entry | undefined): void {
    this.facts = resolveFacts(this.declaration.facts, overridden?.facts);
    this.type = undefined;
  }
}

const layouts = shared('layouts', () => new WeakMap<object, Layout>());
const NO_FIELDS: readonly DeclaredField[] = Object.freeze([]);

/** The current layout of a class or an instance. */
export function layoutOf(target: unknown): Layout {
  const prototype = prototypeOf(target);
  const layout = layouts.get(prototype);
  return layout !== undefined && layout.checkedAt === clock.epoch ? layout : revalidate(prototype, target);
}

function revalidate(prototype: object, target?: unknown): Layout {
  noteOwner(target);
  const above = parentOf(prototype);
  const owner = findOwner(prototype);
  // A link made by Object.create(instance) is no class, and adds nothing.
  if (!owner) return revalidate(above ?? Object.prototype);

  noteOwner(parentOf(owner));
  const parent = above === null ? undefined : layoutOf(prototype);
  const declarations = declarationsOf(owner);
  let layout = layouts.get(prototype);
  if (layout && layout.checkedAt === undefined) {
    for (const { field } of layout.bindings) addLaterMethods(field);
    markChanged(declarations);
  }
  if (!layout || !declarations.isListed || layout.parent !== parent) {
    const own = [...declarations.instance.values(), ...declarations.static.values()];
    layouts.set(prototype, (layout = build(owner, own, parent, layout)));
    declarations.isListed = true;
  }
  // Asked from a class decorator, the class may yet receive its metadata object.
  layout.epoch = layout.checkedAt = clock.isDefining && !findOwnMetadata(owner) ? UNTRUSTED : clock.epoch;
  return layout;
}

function build(
  owner: Class,
  own: Declaration[],
  parent: Layout | undefined,
  previous: Layout | undefined,
): Layout {
  const known = new Map(previous?.bindings.map((entry) => [entry.declaration, entry]));
  const instance = new Map<unknown, Entry>();
  const statics = new Map<unknown, Entry>();
  /** Takes the position of the entry that it overrides, and returns that one. */
  const place = (entry: Entry): Entry | undefined => {
    const { key, isStatic, isPrivate } = entry.declaration;
    const side = isStatic ? statics : instance;
    const overridden = isPrivate ? undefined : side.get(key);
    side.set(isPrivate ? entry : key, entry);
    return overridden;
  };

  parent?.bindings.forEach(place);
  let ownId: DeclaredField | undefined;
  for (const declaration of own) {
    const entry = known.get(declaration) ?? new Entry(declaration, owner);
    const overridden = place(entry);
    // An older copy's entry has an older method.
    Entry.prototype.inherit.call(entry, overridden);
    if (declaration.isStatic) continue;
    if (declaration.facts.id !== undefined) ownId = entry.field;
    else if (overridden && overridden.field === parent?.idField) ownId ??= entry.field;
  }

  const instanceFields = sorted(instance);
  const staticFields = sorted(statics);
  const fields = staticFields.length ? Object.freeze(instanceFields.concat(staticFields)) : instanceFields;
  const isOwn = (field: DeclaredField): boolean => field.declaringClass === owner;
  return {
    epoch: UNTRUSTED,
    checkedAt: UNTRUSTED,
    fields,
    instanceFields,
    staticFields,
    declaredFields: fields.every(isOwn) ? fields : Object.freeze(fields.filter(isOwn)),
    idField: ownId ?? parent?.idField,
    owner,
    parent,
    bindings: [...instance.values(), ...statics.values()],
  };
}

function sorted(side: Map<unknown, Entry>): readonly DeclaredField[] {
  if (side.size === 0) return NO_FIELDS;
  const orderOf = (entry: Entry): number => entry.facts.options.order ?? 0;
  const entries = [...side.values()].sort((a, b) => orderOf(a) - orderOf(b));
  return Object.freeze(entries.map((entry) => entry.field));
}
