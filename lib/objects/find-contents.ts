import { threw } from '../reflect/read-field.js';
import { kindOf } from '../reflect/value-kind.js';
import { isObject } from '../registry/classes.js';
import { findValueContents } from './built-in-values.js';
import { classFactsOf } from './class-facts.js';
import { Piece, type Contents } from './contents.js';
import { findOwnContents } from './own-contents.js';
import type { CodecRule, CollectionRule, Rule } from './rules.js';

function atAnyDepth(): CollectionRule {
  const rule: CollectionRule = { kind: 'collection' };
  return Object.assign(rule, { element: rule, key: rule });
}

/** The rule for what a codec writes, where an opaque object stands for what its `toJSON` gives. */
const WRITTEN = /* @__PURE__ */ atAnyDepth();
/** The rule for what can be seen of a codec's value, where all opaque values are alike. */
const OUTLINE = /* @__PURE__ */ atAnyDepth();

/** The contents of a value under a rule; `undefined` if it is equal only to itself. */
export function findContents(value: unknown, rule: Rule | undefined): Contents | undefined {
  if (value === undefined || value === null) return undefined;
  if (value instanceof Piece) return value.contents;
  if (rule?.kind === 'codec') return findCodecContents(value, rule);
  if (rule === OUTLINE && isOpaque(value)) return { shape: OUTLINE, parts: [] };
  if (rule === WRITTEN && isOpaque(value)) {
    const json = attempt(() => (value as { toJSON?(): unknown }).toJSON?.());
    return json === undefined || isOpaque(json)
      ? undefined
      : { shape: WRITTEN, parts: [json], ruleAt: () => WRITTEN };
  }
  return findOwnContents(value, rule);
}

/** Whether this is an instance that is compared by its declared fields and nothing else. */
export function goesByFields(value: unknown, rule: Rule | undefined): value is object {
  return (
    !(rule?.kind === 'codec' && rule.codec.equals) &&
    isObject(value) &&
    classFactsOf(value).onlyFields !== undefined
  );
}

function findCodecContents(value: unknown, rule: CodecRule): Contents | undefined {
  const { codec } = rule;
  if (codec.equals)
    return { shape: codec, parts: [], whole: { value, equals: (a, b) => askCodec(rule, a, b) } };
  if (!holdsOpaque(value)) return findOwnContents(value);
  const written = attempt(() => codec.encode(value));
  if (written === undefined) return findOwnContents(value);
  // A difference that can be seen counts, even if the codec leaves it out.
  const outline = findOwnContents(value, OUTLINE);
  return { shape: codec, parts: [written, outline && new Piece(outline)], ruleAt: () => WRITTEN };
}

function askCodec({ codec, field }: CodecRule, a: unknown, b: unknown): boolean {
  try {
    return Boolean(codec.equals?.(a, b));
  } catch (cause) {
    throw threw(field, 'could not be compared', "Mend its codec's equals.", cause);
  }
}

/** A value that cannot be written, as under a codec that only decodes, can still be compared without that. */
function attempt(write: () => unknown): unknown {
  try {
    return write();
  } catch {
    return undefined;
  }
}

/** Whether this has an identity but no contents of its own, and is no enum constant. */
function isOpaque(value: unknown): boolean {
  if (typeof value === 'function' || typeof value === 'symbol') return true;
  return (
    kindOf(value) === 'instance' &&
    !classFactsOf(value as object).fields &&
    !findValueContents(value as object)
  );
}

/** Whether this is opaque, or a collection with an opaque value at some depth. Declared fields have their own types. */
function holdsOpaque(root: unknown): boolean {
  const values = new Set([root]);
  // Iteration also visits the values that it adds.
  for (const value of values) {
    if (!(value instanceof Piece) && isOpaque(value)) return true;
    if (isObject(value) && !classFactsOf(value).fields)
      findContents(value, undefined)?.parts.forEach((part) => values.add(part));
  }
  return false;
}
