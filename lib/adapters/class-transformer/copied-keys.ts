// Unless the class that it takes an object for has an allow-list, class-transformer has copied all the object's keys by
// the time of the hook. In a fresh result that shows. The target of `classToPlainFromExist` has keys of its own too.
import { instanceToPlain } from 'class-transformer';
import type { Class } from '../../language/classes.js';
import { getOrAdd } from '../../language/maps.js';
import type { Layout } from '../../registry/layout.js';
import { transformable } from '../../serialize/for-adapters.js';
import { decoratedKeysOf } from './field-rules.js';
import type { Call } from './hooks.js';
import { isWatched } from './lost-fields.js';

/** By result: what it had under each declared field that has been copied into it. */
const overwritten = new WeakMap<object, Map<string, PropertyDescriptor | undefined>>();

/** To be called before class-transformer copies a declared field by its own rules. */
export function noteCopy(result: object, key: string): void {
  getOrAdd(overwritten, result, () => new Map()).set(key, Object.getOwnPropertyDescriptor(result, key));
}

/** Whether class-transformer may have copied more than was exposed. `owner` is the class whose hook is running. */
export function hasCopied(call: Call, owner: Class, layout: Layout): boolean {
  const { source, result } = call;
  const isCopy = (key: string): boolean => Object.hasOwn(source, key) && !decoratedKeysOf(layout).has(key);
  if (!Object.keys(result).some(isCopy)) return false;
  if (!call.isExisting || overwritten.has(result) || !hasAllowList(owner, call)) return true;
  // The object may still have been taken for an unmarked subclass. Any field that it has would then have been noted.
  return (
    transformable.has(owner.prototype as object) &&
    !Object.keys(source).some((key) => isWatched(owner, key) && !isExcluded(key, call))
  );
}

function isExcluded(key: string, { options }: Call): boolean {
  return options.excludePrefixes?.some((prefix) => key.startsWith(prefix)) ?? false;
}

function hasAllowList(owner: Class, { options }: Call): boolean {
  const { strategy = 'exposeAll', excludeExtraneousValues = false } = options;
  const probe = { constructor: owner, ' probe': true };
  return (
    excludeExtraneousValues || !(' probe' in instanceToPlain(probe, { strategy, ignoreDecorators: true }))
  );
}

/** Takes the source's keys out of the result, and puts back what that had under its declared fields. */
export function undoCopy({ source, result }: Call): void {
  const before = overwritten.get(result);
  overwritten.delete(result);
  for (const key of Object.keys(source)) {
    const property = before?.get(key);
    if (property) Object.defineProperty(result, key, property);
    else Reflect.deleteProperty(result, key);
  }
}
