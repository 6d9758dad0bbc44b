// OpenAPI's `deepObject` spells a nested object as `near[town]=Rome`, and the default parsers of Express 5 and Fastify
// hand that on as one key. Only the keys of a field that can hold such parts are taken apart, so any other stays as it is.
import { getOrAdd } from '../../language/maps.js';
import { isPlainObject, type Properties } from '../../language/objects.js';
import type { TypeSource } from '../../registry/field-type.js';
import type { SerializeOptions } from '../../serialize.js';
import { loosen } from '../../serialize/for-adapters.js';
import type { TypeDescription } from '../../types/describe-type.js';
import { DEEPEST, findPlanFor, shapeOf } from './input-shapes.js';
import { isObjectClass } from './own-classes.js';

/** `a[b][c]` is the key `b[c]` inside `a`. A final `[]` is left to `coerce`. */
const BRACKETS = /^([^[]+)\[(?!\]$)([^[\]]*)\]((?:\[.*)?)$/s;
const WITH_PARTS = new Set(['class', 'oneOf', 'list', 'set', 'record', 'map', 'json', 'schema']);

/** A query that is read as a class, with an object or an array for the bracket keys of each field. */
export function withBracketsNested(type: TypeSource, query: unknown, options: SerializeOptions): unknown {
  const hasBrackets = isPlainObject(query) && Object.keys(query).some((key) => key.includes('['));
  return hasBrackets && isObjectClass(type) ? nest(shapeOf(type), query, options, 0) : query;
}

function nest(shape: TypeDescription, flat: Properties, options: SerializeOptions, depth: number): unknown {
  const shapeAt = partShapes(shape, flat, options);
  const values = new Map<string, unknown>();
  const groups = new Map<string, [string, unknown][]>();
  for (const [key, value] of Object.entries(flat)) {
    const [, head, inner = '', rest = ''] = BRACKETS.exec(key) ?? [];
    const isPart = head !== undefined && depth < DEEPEST && WITH_PARTS.has(shapeAt(head, key)?.kind ?? '');
    if (isPart) getOrAdd(groups, head, () => []).push([inner + rest, value]);
    else values.set(key, value);
  }
  for (const [head, entries] of groups) {
    const nested = nest(shapeAt(head) as TypeDescription, Object.fromEntries(entries), options, depth + 1);
    // A key that also has a value of its own is given twice, which reading refuses.
    values.set(head, values.has(head) ? [values.get(head), nested] : nested);
  }
  // `fromEntries` makes an ordinary key of `__proto__`, as `JSON.parse` does, and lists whole numbers in their order.
  const object = Object.fromEntries(values);
  const isList = shape.kind === 'list' || shape.kind === 'set';
  return isList && Object.keys(object).every((key) => /^\d+$/.test(key)) ? Object.values(object) : object;
}

/** Tells the type of what an object holds under a key. It gives none if a field has the `whole` key, brackets and all. */
function partShapes(
  shape: TypeDescription,
  flat: Properties,
  options: SerializeOptions,
): (key: string, whole?: string) => TypeDescription | undefined {
  if (shape.kind === 'json' || shape.kind === 'schema') return () => shape;
  if ('element' in shape) return () => shapeOf(shape.element);
  const plan = findPlanFor(shape, flat, options);
  return (key, whole) => {
    if (!plan || (whole !== undefined && plan.byLooseKey.has(loosen(whole)))) return undefined;
    const wire = plan.byKey.get(key) ?? [...(plan.byLooseKey.get(loosen(key)) ?? [])][0];
    return wire && shapeOf(wire.field.type);
  };
}
