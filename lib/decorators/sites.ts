import { isClass } from '../language/classes.js';
import { isObject, type Properties } from '../language/objects.js';
import { badDeclaration, className, show, type FieldError } from '../registry/field-error.js';
import { isContext } from './protocols.js';

/** What a decorator stands on, under either protocol. */
export interface Site {
  /** `class`, `method`, `field`, `getter`, `setter`, `accessor` or `parameter`. */
  readonly kind: string;
  /** `Class.member`. A standard decorator is not told a member's class. */
  readonly label: string;
}

/** Reads what a compiler passes to a decorator. */
export function siteOf([target, key, descriptor]: unknown[]): Site {
  if (isContext(key)) return { kind: key.kind, label: String(key.name ?? className(target as object)) };
  const owner: unknown = isObject(target) ? target.constructor : target;
  if (!isClass(owner) || (isObject(target) && !Object.hasOwn(target, 'constructor')))
    return { kind: 'value of no class', label: show(target) };
  const label = className(owner) + (key === undefined ? '' : `.${typeof key === 'string' ? key : show(key)}`);
  if (typeof descriptor === 'number') return { kind: 'parameter', label: `An argument of ${label}` };
  return { kind: key === undefined && target === owner ? 'class' : memberKindOf(descriptor), label };
}

/** Babel passes a descriptor for a plain field too, which has an `initializer`. */
export function memberKindOf(descriptor: unknown): string {
  const { value, get, set, initializer } = Object(descriptor) as Properties;
  if (get ?? set) return get ? 'getter' : 'setter';
  return typeof value === 'function' && initializer === undefined ? 'method' : 'field';
}

export function wrongSite(name: string, { kind, label }: Site, right: 'class' | 'method'): FieldError {
  return badDeclaration(
    `${label} is ${kind === 'accessor' ? 'an' : 'a'} ${kind}. Put @${name} on a ${right}.`,
  );
}
