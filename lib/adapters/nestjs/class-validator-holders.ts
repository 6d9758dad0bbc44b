// A class that has not moved may hold one that has. class-transformer builds both, and the inner one is then replaced.
import type { Class } from '../../language/classes.js';
import { isObject } from '../../language/objects.js';
import { settingsOf } from '../../registry/class-settings.js';
import { badDeclaration, className } from '../../registry/field-error.js';
import { layoutOf } from '../../registry/layout.js';
import { kindOf } from '../../types/value-kind.js';
import { PropertyTrial } from '../class-transformer/trials.js';
import type { ValidationSetup } from './class-validator-mixtures.js';
import { validatorRulesOf } from './class-validator-package.js';
import { entriesIn, isMovedInstance } from './validation-values.js';

/** An instance of a moved class, as class-transformer has made it. */
export interface HeldInstance {
  readonly instance: object;
  readonly holder: object;
  readonly path: readonly string[];
  /** `Class.property` of the nearest instance around it. */
  readonly label: string;
}

/** The outermost instances of moved classes in an entity, and the objects that lie outside them. */
export function findHeld(entity: object): { held: HeldInstance[]; unmoved: Set<object> } {
  const held: HeldInstance[] = [];
  const unmoved = new Set<object>();
  const visit = (holder: object, path: readonly string[], around: string): void => {
    unmoved.add(holder);
    for (const [key, instance] of entriesIn(holder)) {
      if (!isObject(instance) || unmoved.has(instance)) continue;
      const label = kindOf(holder) === 'instance' ? `${className(layoutOf(holder).owner)}.${key}` : around;
      if (isMovedInstance(instance)) held.push({ instance, holder, path: [...path, key], label });
      else visit(instance, [...path, key], label);
    }
  };
  visit(entity, [], 'The parameter');
  return { held, unmoved };
}

/** Puts the decoded values in the places of class-transformer's instances. */
export function replaceHeld(decoded: ReadonlyMap<HeldInstance, unknown>): void {
  const values = new Map<unknown, unknown>([...decoded].map(([{ instance }, value]) => [instance, value]));
  const replaced = (each: unknown): unknown => values.get(each) ?? each;
  for (const holder of new Set([...decoded.keys()].map((held) => held.holder))) {
    if (holder instanceof Set) {
      const elements = [...holder].map(replaced);
      holder.clear();
      for (const each of elements) holder.add(each);
    } else if (holder instanceof Map) {
      for (const [key, each] of holder) holder.set(key, replaced(each));
    } else {
      for (const [key, each] of Object.entries(holder))
        if (values.has(each)) Reflect.set(holder, key, replaced(each));
    }
  }
}

/** Without `transform` the handler gets plain data. This gives a copy of that with the decoded values in their places. */
export function plainWithHeld(
  plain: unknown,
  entity: object,
  decoded: ReadonlyMap<HeldInstance, unknown>,
): unknown {
  const copies = new Set<unknown>();
  const put = (into: unknown, path: readonly string[], value: unknown, label: string): unknown => {
    if (!isObject(into)) {
      throw badDeclaration(
        `${label} holds a class with declared fields, and is renamed or changed by class-transformer. Give the pipe transform: true, or move this class too.`,
      );
    }
    const [key, ...rest] = path;
    if (key === undefined) return value;
    const copy = copies.has(into) ? into : Array.isArray(into) ? [...(into as unknown[])] : { ...into };
    copies.add(copy);
    Reflect.set(copy, key, put(Reflect.get(copy, key), rest, value, label));
    return copy;
  };
  // A whitelist may have dropped some.
  const kept = new Set<unknown>(findHeld(entity).held.map(({ instance }) => instance));
  return [...decoded].reduce(
    (result, [{ path, label }, value]) => (kept.has(value) ? put(result, path, value, label) : result),
    plain,
  );
}

/** For when class-transformer has failed: refuses a class that holds one which only its `construct` can build. */
export function checkBuildable(root: Class, { validator, transformer }: ValidationSetup): void {
  const reached = new Set([root]);
  // Iteration also visits the classes that it adds.
  for (const holder of reached) {
    for (const { propertyName } of validatorRulesOf(validator, holder)) {
      const { made } = new PropertyTrial(transformer, holder, propertyName).nesting();
      if (kindOf(made) !== 'instance') continue;
      const layout = layoutOf(made);
      reached.add(layout.owner);
      if (!settingsOf(layout).constructed || !Object.isSealed(made)) continue;
      throw badDeclaration(
        `${className(holder)}.${propertyName} holds ${className(layout.owner)}, which is frozen or sealed, so class-transformer cannot fill it. Move ${className(holder)} too.`,
      );
    }
  }
}
