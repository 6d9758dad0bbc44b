// Under `coerce`, a Standard Schema that refuses text gets it once more, read as what its JSON Schema asks for.
import { isObject } from '../../language/objects.js';
import { isSame } from '../../language/sameness.js';
import type { FieldType } from '../../registry/field-type.js';
import { FAILED, type Run } from '../call/run.js';
import type { Converters } from '../plan/class-loops.js';
import { kindsIn, type SchemaPart } from '../plan/schema-exports.js';

/** The other values that this input may stand for, the likeliest first. */
export function readingsOf(
  plain: unknown,
  parts: readonly SchemaPart[],
  converters: Converters,
  run: Run,
): unknown[] {
  const kinds = kindsIn(parts);
  const readAs = (type: FieldType): unknown =>
    run.attempt(() => converters.converterOf(type, '').decode(plain, run, 0));
  const readings =
    typeof plain !== 'string'
      ? []
      : [
          kinds.has('number') || kinds.has('integer') ? readAs(Number) : FAILED,
          kinds.has('boolean') ? readAs(Boolean) : FAILED,
        ];
  const texts = !kinds.has('array') ? FAILED : typeof plain === 'string' ? readAs([String]) : plain;
  if (Array.isArray(texts)) {
    if (texts !== plain) readings.push(texts);
    const items = parts
      .flatMap((part) => part.withRelatives())
      .flatMap((part) => part.partsIn(part.keywords.items ?? part.keywords.prefixItems));
    const isFlat = texts.every((text) => !isObject(text)) && !kindsIn(items).has('array');
    const elements = texts.map(
      (text: unknown) => (isFlat ? readingsOf(text, items, converters, run)[0] : undefined) ?? text,
    );
    if (!isSame(elements, texts)) readings.push(elements);
  }
  return readings.filter((reading) => reading !== FAILED);
}
