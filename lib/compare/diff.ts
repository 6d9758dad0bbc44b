import { isObject } from '../language/objects.js';
import { badTarget, show } from '../registry/field-error.js';
import { Comparison } from './comparison.js';
import { DiffWalk, type Difference } from './diff-walk.js';
import { quickEquals } from './quick-equals.js';

/**
 * Where two objects differ, in field order. It descends into nested objects of one declared class; any other
 * value, such as an array, differs as a whole. Empty exactly when `equals` holds.
 *
 * With `elements: true` it also goes into collections, and matches their elements by `@ItemId`, else by index or key.
 * What was added has `before` undefined, and what was removed `after`.
 *
 * @example
 * diff(new User('Ada'), new User('Grace')); // => [{ path: 'name', before: 'Ada', after: 'Grace' }]
 * diff([1], [1, 2], { elements: true }); // => [{ path: '[1]', before: undefined, after: 2 }]
 */
export function diff<T>(before: T, after: T, options?: { readonly elements?: boolean }): Difference[] {
  const entersCollections = isObject(options) && wantsElements(options);
  return quickEquals(before, after)
    ? []
    : new DiffWalk(new Comparison(before, after), entersCollections).run();
}

function wantsElements({ elements = false, ...others }: { readonly elements?: unknown }): boolean {
  const [unknown] = Object.keys(others);
  if (typeof elements === 'boolean' && unknown === undefined) return elements;
  throw badTarget(`The one option of diff is { elements: true }, got ${show(unknown ?? elements)}.`);
}
