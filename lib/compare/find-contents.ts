import { isClass } from '../language/classes.js';
import { isObject } from '../language/objects.js';
import { readField, threw } from '../reflect/read-field.js';
import { layoutOf } from '../registry/layout.js';
import { kindOf } from '../types/value-kind.js';
import { classRulesOf } from './class-rules.js';
import { atAnyDepth, type CodecRule, type CompareRule, type IdRule } from './comparison-rules.js';
import { findValueContents, Piece, type Contents } from './contents.js';
import { findOwnContents } from './own-contents.js';

/** The rule for what a codec writes, where an opaque object stands for what its `toJSON` gives. */
const WRITTEN = /* @__PURE__ */ atAnyDepth();
/** The rule for what can be seen of a codec's value, where all opaque values are alike. */
const OUTLINE = /* @__PURE__ */ atAnyDepth();

/** The contents of a value under a rule; `undefined` if it is equal only to itself. */
export function findContents(value: unknown, rule: CompareRule | undefined): Contents | undefined {
  if (value === undefined || value === null) return undefined;
  if (value instanceof Piece) return value.contents;
  if (rule?.kind === 'id') return findIdContents(value, rule);
  const classRule = findClassRule(value);
  if (rule?.kind === 'codec') return findCodecContents(value, overrules(rule) ? rule : (classRule ?? rule));
  if (classRule) return findCodecContents(value, classRule);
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
export function goesByFields(value: unknown, rule: CompareRule | undefined): value is object {
  return !overrules(rule) && isObject(value) && classRulesOf(value).onlyFields !== undefined;
}

/** The rule of an instance whose class has a codec, which holds wherever it appears. */
export function findClassRule(value: unknown): CodecRule | undefined {
  return isObject(value) ? classRulesOf(value).codecRule : undefined;
}

/** Whether the rule counts for more than what a value's class says. */
function overrules(rule: CompareRule | undefined): boolean {
  return rule?.kind === 'id' || (rule?.kind === 'codec' && rule.codec.equals !== undefined);
}

/** Objects that have no id yet are not all the same one. */
function findIdContents(value: unknown, { id: compared }: IdRule): Contents | undefined {
  const id = isObject(value) ? readField(layoutOf(value).idField ?? compared.field, value) : undefined;
  return id === undefined || id === null
    ? undefined
    : { shape: 'id', parts: [id], ruleAt: () => compared.rule };
}

function findCodecContents(value: unknown, rule: CodecRule): Contents | undefined {
  const { codec } = rule;
  if (codec.equals)
    return { shape: codec, parts: [], whole: { value, equals: (a, b) => askCodec(rule, a, b) } };
  const own = findOwnContents(value);
  const isDeclared = isObject(value) && classRulesOf(value).fields !== undefined;
  // A field's codec may only stand for an object, as by its id, so declared fields give way to their class's alone.
  if (isDeclared && !isClass(rule.of)) return own;
  const written = (own ? holdsOpaque(own) : isOpaque(value)) ? attempt(() => codec.encode(value)) : undefined;
  if (written === undefined) return own;
  // A difference that can be seen counts, even if the codec leaves it out.
  const outline = own && !isDeclared ? findOwnContents(value, OUTLINE) : undefined;
  return { shape: codec, parts: [written, outline && new Piece(outline)], ruleAt: () => WRITTEN };
}

function askCodec({ codec, of }: CodecRule, a: unknown, b: unknown): boolean {
  try {
    return Boolean(codec.equals?.(a, b));
  } catch (cause) {
    throw threw(of, 'could not be compared', "Mend its codec's equals.", cause);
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
    !classRulesOf(value as object).fields &&
    !findValueContents(value as object)
  );
}

/** Whether a part without a rule is opaque, or a collection with an opaque value at some depth. */
function holdsOpaque({ parts, ruleAt }: Contents): boolean {
  const values = new Set(parts.filter((_, index) => !ruleAt?.(index)));
  // Iteration also visits the values that it adds.
  for (const value of values) {
    if (findClassRule(value)) continue;
    if (!(value instanceof Piece) && isOpaque(value)) return true;
    if (isObject(value) && !classRulesOf(value).fields)
      findContents(value, undefined)?.parts.forEach((part) => values.add(part));
  }
  return false;
}
