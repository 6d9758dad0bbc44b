import { isClass, type Class } from '../language/classes.js';
import { getOrAdd } from '../language/maps.js';
import { mergeOptions, override, stack, type Facts } from './facts.js';
import { badDeclaration } from './field-error.js';
import { clock, shared } from './shared-state.js';
import { inSourceOrder, type SourcePosition } from './source-order.js';
import { noteIfWithheld } from './withheld-keys.js';

/** Reads and writes a field that is not an ordinary property. */
export interface Access {
  readonly get: (target: object) => unknown;
  readonly set?: ((target: object, value: unknown) => void) | undefined;
}

/** One member of one class, and what was said about it there. */
export interface Declaration extends SourcePosition {
  readonly key: string | symbol;
  readonly isStatic: boolean;
  readonly isPrivate: boolean;
  readonly access: Access | undefined;
  facts: Facts;
}

/** A class's own declarations. */
export interface Declarations {
  instance: Map<string | symbol, Declaration>;
  static: Map<string | symbol, Declaration>;
  /** Whether a cached layout shows all of them. */
  isListed: boolean;
  /** The class, for when a mixin has copied another `constructor` onto its prototype. */
  owner?: Class;
}

/** Keyed by a class's prototype or, while the class is out of reach, by its metadata object. */
const store = shared('declarations', () => new WeakMap<object, Declarations>());

function storedUnder(holder: object): Declarations {
  return getOrAdd(store, holder, () => ({ instance: new Map(), static: new Map(), isListed: false }));
}

/** A declaration of an ordinary member that arrives in source order. */
export function declarationOf(
  key: PropertyKey,
  isStatic: boolean,
  facts: Facts,
  access?: Access,
): Declaration {
  const ownKey = typeof key === 'number' ? String(key) : key;
  return { key: ownKey, isStatic, isPrivate: false, access, facts, isAccessor: false, ticket: undefined };
}

/** The metadata object that belongs to this very class. swc does not chain them, so an inherited one says nothing. */
export function findOwnMetadata(owner: Class): object | null {
  return Object.hasOwn(owner, Symbol.metadata) ? owner[Symbol.metadata] : null;
}

/** The class whose prototype this is. If its `constructor` is another's, the class must have been seen before. */
export function findOwner(prototype: object): Class | undefined {
  const owner: unknown = prototype.constructor;
  return isClass(owner) && owner.prototype === prototype ? owner : store.get(prototype)?.owner;
}

/**
 * For the calls that ask about a class: code that was written for reflect-metadata passes its prototype. This knows only
 * those that a legacy decorator or a call has seen, since asking each instance for its `constructor` would triple a lookup.
 */
export function classIfPrototype<T>(target: T): T {
  return typeof target === 'function'
    ? target
    : ((store.get(target as object)?.owner as T | undefined) ?? target);
}

/** Lets `findOwner` find a class whose prototype does not lead back to it. */
export function noteOwner(owner: unknown): void {
  if (!isClass(owner) || findOwner(owner.prototype as object)) return;
  declarationsOf(owner);
  // Its instances and subclasses were taken for its parent's.
  clock.epoch++;
}

/** The declarations of a class, with those that were waiting on its metadata object. */
export function declarationsOf(owner: Class): Declarations {
  const declarations = storedUnder(owner.prototype as object);
  declarations.owner ??= owner;
  const metadata = findOwnMetadata(owner);
  const waiting = metadata && store.get(metadata);
  if (waiting) {
    store.delete(metadata);
    // Also without a field, since the annotations of the class and its methods come the same way.
    markChanged(declarations);
    for (const side of ['instance', 'static'] as const) {
      const later = declarations[side];
      declarations[side] = new Map();
      for (const each of [...inSourceOrder([...waiting[side].values()]), ...later.values()]) {
        mergeIn(declarations, each, override);
      }
    }
  }
  return declarations;
}

/** The declarations of a class that is still being defined and will get this metadata object. */
export function declarationsAwaiting(metadata: object): Declarations {
  if (!clock.isDefining) {
    // Nothing announces the end of a class definition, but it is over before the next microtask.
    clock.isDefining = true;
    void Promise.resolve().then(() => (clock.isDefining = false));
  }
  return storedUnder(metadata);
}

/** Adds what one decorator says. `prefix` is `Class.` where the class is known. */
export function addStacked(declarations: Declarations, declaration: Declaration, prefix: string): void {
  checkOneId(declarations, [declaration], prefix);
  // Decorators are applied from the last to the first.
  mergeIn(declarations, declaration, (below, above) => stack(above, below, prefix + String(declaration.key)));
}

/** Adds all or none. They win over what the class already says of the same members. */
export function addAll(declarations: Declarations, added: readonly Declaration[], prefix: string): void {
  checkOneId(declarations, added, prefix);
  for (const declaration of added) mergeIn(declarations, declaration, override);
}

function mergeIn(declarations: Declarations, added: Declaration, merge: (a: Facts, b: Facts) => Facts): void {
  const side = added.isStatic ? declarations.static : declarations.instance;
  const existing = side.get(added.key);
  if (existing) {
    existing.facts = merge(existing.facts, added.facts);
    existing.ticket ??= added.ticket;
  } else {
    side.set(added.key, added);
  }
  if (!added.isStatic) noteIfWithheld(added.key, mergeOptions(added.facts.implied, added.facts.options));
  markChanged(declarations);
}

/** Makes the class's layout stale, and with it all that was derived from that. */
export function markChanged(declarations: Declarations): void {
  // A class that nobody has listed is in no cache, so defining classes leaves the others' caches alone.
  if (declarations.isListed) clock.epoch++;
  declarations.isListed = false;
}

function checkOneId(declarations: Declarations, added: readonly Declaration[], prefix: string): void {
  const holdsId = (each: Declaration): boolean => !each.isStatic && each.facts.id !== undefined;
  if (!added.some(holdsId)) return;
  const keys = new Set([...declarations.instance.values(), ...added].filter(holdsId).map((each) => each.key));
  if (keys.size > 1) {
    throw badDeclaration(
      `${[...keys].map((key) => prefix + String(key)).join(' and ')} are both marked as the id. Keep one, or use a getter.`,
    );
  }
}
