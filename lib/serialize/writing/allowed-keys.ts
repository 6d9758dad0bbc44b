// A field whose type is a Standard Schema may hold more than that schema describes, as when it was filled from a database.
import { isObject, isPlainObject, propertyOf, type Properties } from '../../language/objects.js';
import type { Keywords } from '../../registry/field-options.js';
import type { StandardSchema } from '../../registry/standard-schema.js';
import { findExport, type SchemaPart } from '../plan/schema-exports.js';

/** Plain data without the keys that the schema's output forbids, at any depth. */
export function withAllowedKeys(plain: unknown, schema: StandardSchema): unknown {
  const root = isObject(plain) ? findExport(schema, 'output') : undefined;
  return root ? narrow(plain, [root]) : plain;
}

/** What a schema says of one key: the schemas for its value, that it says nothing, or that the key must not be there. */
type Verdict = readonly SchemaPart[] | 'open' | 'forbidden';

/** The value meets one of these schemas. */
function narrow(value: unknown, parts: readonly SchemaPart[]): unknown {
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  const entries = Object.entries(value).flatMap(([key, each]): [string, unknown][] => {
    const verdict = ofChoices(parts, value, key, []);
    if (verdict === 'forbidden') return [];
    return [[key, verdict === 'open' ? each : narrow(each, verdict)]];
  });
  return Array.isArray(value) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
}

/** A value that seems to fit none of the choices keeps what any of them allows. */
function ofChoices(
  parts: readonly SchemaPart[],
  holder: object,
  key: string,
  way: readonly Keywords[],
): Verdict {
  const ofKind = parts.filter((part) => mayFit(part, holder, false));
  const fitting = ofKind.filter((part) => mayFit(part, holder, true));
  const verdicts = (fitting.length > 0 ? fitting : ofKind).map((part) => ofPart(part, holder, key, way));
  if (verdicts.length === 0 || verdicts.includes('open')) return 'open';
  return listed(verdicts) ?? 'forbidden';
}

/** Of two closed objects that must both hold, each allows the other's keys, as in an intersection. `way` ends a ring of references. */
function ofPart(part: SchemaPart, holder: object, key: string, way: readonly Keywords[]): Verdict {
  if (way.includes(part.keywords)) return 'open';
  const further = [...way, part.keywords];
  const verdicts = [
    ofKeywords(part, holder, key),
    ofChoices(part.choices(), holder, key, further),
    ...part.conditions().map((each) => ofPart(each, holder, key, further)),
  ];
  const isClosed =
    verdicts.includes('forbidden') ||
    (!Array.isArray(holder) && part.keywords.unevaluatedProperties === false);
  return listed(verdicts) ?? (isClosed ? 'forbidden' : 'open');
}

function listed(verdicts: readonly Verdict[]): SchemaPart[] | undefined {
  const lists = verdicts.filter((verdict) => typeof verdict !== 'string');
  return lists.length > 0 ? lists.flat() : undefined;
}

function ofKeywords(part: SchemaPart, holder: object, key: string): Verdict {
  const {
    properties = {},
    patternProperties = {},
    additionalProperties,
    prefixItems = [],
    items,
  } = part.keywords;
  let held: unknown;
  if (Array.isArray(holder)) {
    held = (prefixItems as unknown[])[Number(key)] ?? (items === false ? undefined : items);
  } else {
    const [, byPattern] =
      Object.entries(patternProperties as Keywords).find(([pattern]) => new RegExp(pattern, 'u').test(key)) ??
      [];
    held = propertyOf(properties as Keywords, key) ?? byPattern ?? additionalProperties;
  }
  if (held === undefined) return 'open';
  return held === false ? 'forbidden' : part.partsIn(held === true ? {} : held);
}

/** Whether a value is of a schema's kind and, if `closely`, also has its required keys and its tags. */
function mayFit(part: SchemaPart, value: object, closely: boolean, depth = 0): boolean {
  const { type, required = [], properties = {} } = part.keywords;
  const inner = (each: SchemaPart): boolean => depth > 8 || mayFit(each, value, closely, depth + 1);
  const choices = part.choices();
  if (!part.conditions().every(inner) || (choices.length > 0 && !choices.some(inner))) return false;
  if (type !== undefined && ![type].flat().includes(Array.isArray(value) ? 'array' : 'object')) return false;
  if (!closely) return true;
  return (
    (required as string[]).every((key) => Object.hasOwn(value, key)) &&
    Object.entries(properties as Record<string, Keywords | boolean>).every(([key, each]) => {
      const allowed = typeof each === 'boolean' ? undefined : 'const' in each ? [each.const] : each.enum;
      return (
        !Array.isArray(allowed) || !Object.hasOwn(value, key) || allowed.includes((value as Properties)[key])
      );
    })
  );
}
