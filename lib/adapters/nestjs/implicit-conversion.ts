// class-transformer converted the text in a body for `@Type(() => Number)` and under `enableImplicitConversion`.
// `coerce` would also trim all other text and match keys loosely, so only the values that need it are converted here.
import { isPlainObject } from '../../language/objects.js';
import type { FieldRef } from '../../registry/field-ref.js';
import type { TypeSource } from '../../registry/field-type.js';
import type { SerializeOptions } from '../../serialize.js';
import { tryReading } from '../../serialize/for-adapters.js';
import { DEEPEST, findPlanFor, shapeOf } from './input-shapes.js';

const COERCED = { coerce: true };

const fits = (type: TypeSource, value: unknown): boolean => !tryReading(type, value, {}).issues;

/** A copy of an input, with a number, a boolean or a date for each text that a field which `converts` would refuse. */
export function withTextConverted(
  root: TypeSource,
  input: unknown,
  options: SerializeOptions,
  converts: (field: FieldRef | undefined) => boolean,
): unknown {
  function convertText(type: TypeSource, text: string): unknown {
    if (fits(type, text)) return text;
    // The empty input of a form.
    if (text.trim() === '') return undefined;
    for (const target of [Number, Boolean, Date]) {
      const read = tryReading(target, text, COERCED);
      if (!read.issues && fits(type, read.value)) return read.value;
    }
    return text;
  }

  function convert(
    type: TypeSource | undefined,
    value: unknown,
    field: FieldRef | undefined,
    depth: number,
  ): unknown {
    if (type === undefined || depth > DEEPEST) return value;
    const shape = shapeOf(type);
    if ('element' in shape) {
      const element = (each: unknown): unknown => convert(shape.element, each, field, depth + 1) ?? each;
      return Array.isArray(value) ? value.map(element) : mapValues(value, element);
    }
    if (typeof value === 'string')
      return shape.kind !== 'byId' && converts(field) ? convertText(type, value) : value;
    const plan = isPlainObject(value) && findPlanFor(shape, value, options);
    if (!plan) return value;
    return mapValues(value, (each, key) => {
      const inner = plan.byKey.get(key)?.field;
      return convert(inner?.type, each, inner, depth + 1);
    });
  }

  return convert(root, input, undefined, 0) ?? input;
}

function mapValues(value: unknown, change: (each: unknown, key: string) => unknown): unknown {
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, change(each, key)]));
}
