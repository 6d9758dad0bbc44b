import { isClass, parentOf, prototypeOf, type Class } from './classes.js';
import { declarationsOf, findOwnMetadata, type Declaration } from './declarations.js';
import { Binding, type DeclaredField } from './field-ref.js';
import { clock, shared, UNTRUSTED } from './shared-state.js';

/** The fields of one class, with inheritance and order resolved. A change to any of them makes a new layout. */
export interface Layout {
  /** When it was last known to be current. */
  epoch: number;
  /** Instance fields, then static ones. */
  readonly fields: readonly DeclaredField[];
  readonly instanceFields: readonly DeclaredField[];
  readonly staticFields: readonly DeclaredField[];
  readonly declaredFields: readonly DeclaredField[];
  /** The instance field that holds the id. The nearest class decides. */
  readonly idField: DeclaredField | undefined;
  readonly owner: Class;
  readonly parent: Layout | undefined;
  /** Before `order` is applied, which is what a subclass builds on. */
  readonly bindings: readonly Binding[];
}

const layouts = shared('layouts', () => new WeakMap<object, Layout>());
const NO_FIELDS: readonly DeclaredField[] = Object.freeze([]);

/** The current layout of a class or an instance. */
export function layoutOf(target: unknown): Layout {
  const prototype = prototypeOf(target);
  const layout = layouts.get(prototype);
  return layout !== undefined && layout.epoch === clock.epoch ? layout : revalidate(prototype);
}

/** Memoizes something that is derived from a class's fields, for as long as they stay the same. */
export function perLayout<Derived>(derive: (layout: Layout) => Derived): (layout: Layout) => Derived {
  const cache = new WeakMap<Layout, Derived>();
  return (layout) => {
    let derived = cache.get(layout);
    if (derived === undefined) cache.set(layout, (derived = derive(layout)));
    return derived;
  };
}

function revalidate(prototype: object): Layout {
  const above = parentOf(prototype);
  const owner: unknown = prototype.constructor;
  // A link made by Object.create(instance) is no class, and adds nothing.
  if (!isClass(owner) || owner.prototype !== prototype) return revalidate(above ?? Object.prototype);

  const parent = above === null ? undefined : layoutOf(prototype);
  const declarations = declarationsOf(owner);
  let layout = layouts.get(prototype);
  if (!layout || !declarations.isListed || layout.parent !== parent) {
    const own = [...declarations.instance.values(), ...declarations.static.values()];
    layouts.set(prototype, (layout = build(owner, own, parent, layout)));
    declarations.isListed = true;
  }
  // Asked from a class decorator, the class may yet receive its metadata object.
  layout.epoch = clock.isDefining && !findOwnMetadata(owner) ? UNTRUSTED : clock.epoch;
  return layout;
}

function build(
  owner: Class,
  own: Declaration[],
  parent: Layout | undefined,
  previous: Layout | undefined,
): Layout {
  const known = new Map(previous?.bindings.map((binding) => [binding.declaration, binding]));
  const instance = new Map<unknown, Binding>();
  const statics = new Map<unknown, Binding>();
  /** Takes the position of the binding that it overrides, and returns that one. */
  const place = (binding: Binding): Binding | undefined => {
    const { key, isStatic, isPrivate } = binding.declaration;
    const side = isStatic ? statics : instance;
    const overridden = isPrivate ? undefined : side.get(key);
    side.set(isPrivate ? binding : key, binding);
    return overridden;
  };

  parent?.bindings.forEach(place);
  let ownId: DeclaredField | undefined;
  for (const declaration of own) {
    const binding = known.get(declaration) ?? new Binding(declaration, owner, layoutOf);
    const overridden = place(binding);
    binding.inherit(overridden);
    if (declaration.isStatic) continue;
    if (declaration.facts.id !== undefined) ownId = binding.field;
    else if (overridden && overridden.field === parent?.idField) ownId ??= binding.field;
  }

  const instanceFields = sorted(instance);
  const staticFields = sorted(statics);
  const fields = staticFields.length ? Object.freeze(instanceFields.concat(staticFields)) : instanceFields;
  const isOwn = (field: DeclaredField): boolean => field.declaringClass === owner;
  return {
    epoch: UNTRUSTED,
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

function sorted(side: Map<unknown, Binding>): readonly DeclaredField[] {
  if (side.size === 0) return NO_FIELDS;
  const orderOf = (binding: Binding): number => binding.facts.options.order ?? 0;
  const bindings = [...side.values()].sort((a, b) => orderOf(a) - orderOf(b));
  return Object.freeze(bindings.map((binding) => binding.field));
}
