// What `console.log` shows of a data class. Node is given a masked copy, so that it keeps its own format and options.
import { getOrAdd } from '../language/maps.js';
import { isObject, isPlainObject, parentOf, type Properties } from '../language/objects.js';
import { perLayout } from './caches.js';
import { openForm } from './exposure.js';
import { layoutOf, type Layout } from './layout.js';
import { shared } from './shared-state.js';
import { isWithheldSomewhere } from './withheld-keys.js';

export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

const hiddenByKey = /* @__PURE__ */ perLayout(
  ({ instanceFields }) =>
    new Map(instanceFields.map(({ key, options }) => [key, openForm(options).encode === false])),
);

export function hasHiddenFields(layout: Layout): boolean {
  return [...hiddenByKey(layout).values()].includes(true);
}

/** One function for all installed copies, so that each knows it in the objects that it meets. */
export const inspectMasked = /* @__PURE__ */ shared(
  'inspect',
  () =>
    function inspect(this: object, depth: unknown, options: unknown): object {
      // chai also calls this, with a depth that it does not keep to.
      const isNode = isObject(options) && 'maxArrayLength' in options;
      return maskedCopy(this, isNode && typeof depth === 'number' ? depth : Infinity);
    },
);

/** Also masks the objects inside, whose classes need not be data classes. */
function maskedCopy(root: object, deepest: number): object {
  const first = blankFor(root);
  const copies = new Map([[root, { copy: first, depth: 0 }]]);
  // Iteration also visits the objects that it adds.
  for (const [source, { copy, depth }] of copies) {
    fill(copy, source, (value) =>
      isObject(value) && (copies.has(value) || (depth < deepest && needsMask(value)))
        ? getOrAdd(copies, value, () => ({ copy: blankFor(value), depth: depth + 1 })).copy
        : value,
    );
  }
  return first;
}

function needsMask(value: object): boolean {
  const own = (value as Properties)[INSPECT];
  if (own !== undefined) return own === inspectMasked;
  return isPlainObject(value) || isBareCollection(value) || layoutOf(value).instanceFields.length > 0;
}

function isBareCollection(value: object): boolean {
  return [Array, Set, Map].some(({ prototype }) => prototype === parentOf(value));
}

function blankFor(source: object): object {
  const blank = Array.isArray(source)
    ? []
    : source instanceof Set
      ? new Set()
      : source instanceof Map
        ? new Map()
        : {};
  const prototype = parentOf(source);
  if (isPlainObject(source) || isBareCollection(source))
    return Object.setPrototypeOf(blank, prototype) as object;
  // The copy must not be masked again, and has no `#private` fields for a getter of its tag.
  const link = Object.create(prototype, {
    [INSPECT]: { value: undefined },
    [Symbol.toStringTag]: { value: (source as Properties)[Symbol.toStringTag] },
  }) as object;
  return Object.setPrototypeOf(blank, link) as object;
}

function fill(copy: object, source: object, copyOf: (value: unknown) => unknown): void {
  if (source instanceof Set) for (const each of source) Set.prototype.add.call(copy, copyOf(each));
  if (source instanceof Map)
    for (const [key, each] of source) Map.prototype.set.call(copy, copyOf(key), copyOf(each));
  const hidden = hiddenByKey(layoutOf(source));
  const isInstance = !isPlainObject(source) && !isBareCollection(source);
  for (const key of Reflect.ownKeys(source)) {
    const descriptor: { value?: unknown; get?: () => unknown } =
      Object.getOwnPropertyDescriptor(source, key) ?? {};
    const { value, get } = descriptor;
    // A property that is not declared may have come from a mixin.
    const isHidden = hidden.get(key) ?? (isInstance && isWithheldSomewhere(key));
    const shown = (each: unknown): unknown => (isHidden && each !== undefined ? '(hidden)' : each);
    if (get) descriptor.get = () => shown(get.call(source));
    else if ('value' in descriptor) descriptor.value = copyOf(shown(value));
    Object.defineProperty(copy, key, descriptor);
  }
}
