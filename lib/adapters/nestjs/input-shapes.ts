// For the steps that go through an input by its type, before it is read.
import type { Properties } from '../../language/objects.js';
import type { TypeSource } from '../../registry/field-type.js';
import type { SerializeOptions } from '../../serialize.js';
import { loosen, planUnder, type Plan } from '../../serialize/for-adapters.js';
import { describeType, type TypeDescription } from '../../types/describe-type.js';

/** Reading refuses what lies deeper than its `maxDepth`. These steps stop here, well before the call stack ends. */
export const DEEPEST = 256;

/** A type without its `nullable`. A field without a type takes any JSON. */
export function shapeOf(type: TypeSource | undefined): TypeDescription {
  const described = describeType(type ?? Object);
  return described.kind === 'nullable' ? shapeOf(described.element) : described;
}

/** The plan of the class that an object will be read as, if there is one. */
export function findPlanFor(
  shape: TypeDescription,
  input: Properties,
  options: SerializeOptions,
): Plan | undefined {
  if (shape.kind === 'class') return planUnder(shape.owner, options);
  if (shape.kind !== 'oneOf') return undefined;
  const given = Object.entries(input).find(([key]) => loosen(key) === loosen(shape.tagKey))?.[1];
  if (typeof given !== 'string' && typeof given !== 'number') return undefined;
  const variants = [...shape.variants];
  const variant =
    variants.find(([tag]) => tag === given) ??
    variants.find(([tag]) => loosen(String(tag)) === loosen(String(given)));
  return variant && planUnder(variant[1], options);
}
