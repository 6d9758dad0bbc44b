import { badDeclaration, reasonOf } from '../../registry/field-error.js';
import { RULE_OPTIONS, type FieldRules } from '../../registry/field-options.js';
import type { TypeDescription } from '../../types/describe-type.js';
import { INTEGER_ISSUE, type IssueKind } from '../call/issues.js';
import type { Run } from '../call/run.js';
import { FORMATS, lengthOf } from '../text/formats.js';

/** One rule, made ready for the values of one kind of type. */
export interface Rule {
  /** Takes a number, a string, or the size of a collection. */
  readonly isMet: (value: never) => boolean;
  /** What generated code may write after the value, as in `.length <= 20`, to see without a call that it is met. */
  readonly quickTest?: string;
  readonly kind: IssueKind;
  readonly text: string;
}

type Measure = 'value' | 'length' | 'size';

/** The rules that fit each measure, beside `message`. */
const FITTING: Readonly<Record<Measure, readonly string[]>> = {
  value: ['min', 'max', 'integer'],
  length: ['min', 'max', 'pattern', 'format'],
  size: ['min', 'max', 'each'],
};

/** What `min` and `max` bound in a type of this kind. */
export function measureOf(kind: TypeDescription['kind']): Measure | undefined {
  if (kind === 'number' || kind === 'string') return kind === 'number' ? 'value' : 'length';
  return ['list', 'set', 'map', 'record'].includes(kind) ? 'size' : undefined;
}

export function hasRules(options: FieldRules): boolean {
  return [...RULE_OPTIONS.keys()].some(
    (name) => name !== 'message' && options[name as keyof FieldRules] !== undefined,
  );
}

/** In the order in which they are tried. Throws `BAD_DECLARATION` for one that does not fit. */
export function rulesFor(rules: FieldRules, kind: TypeDescription['kind'], label: string): Rule[] {
  const measure = measureOf(kind);
  const fitting = [...(measure ? FITTING[measure] : []), 'message'];
  for (const name of RULE_OPTIONS.keys()) {
    if (rules[name as keyof FieldRules] === undefined || fitting.includes(name)) continue;
    const mend =
      measure === 'size'
        ? `For its elements, write each: { ${name}: … }`
        : `What fits there is ${fitting.join(', ')}`;
    throw badDeclaration(
      `${label} has the rule ${name}, which does not fit a type of the kind "${kind}". ${mend}.`,
    );
  }
  const { integer, pattern, format } = rules;
  const ready = measure ? boundsFor(rules, measure, label) : [];
  if (integer)
    ready.unshift({ isMet: Number.isSafeInteger, kind: INTEGER_ISSUE, text: 'must be a whole number' });
  if (format)
    ready.push({
      isMet: FORMATS[format][0],
      kind: { code: 'format', params: { format } },
      text: FORMATS[format][1],
    });
  if (pattern) {
    const unicode = withUnicode(pattern, label);
    const params = { pattern: pattern.source };
    ready.push({
      isMet: (text: string) => unicode.test(text),
      kind: { code: 'pattern', params },
      text: 'is not in the expected form',
    });
  }
  return ready;
}

function boundsFor({ min, max }: FieldRules, of: Measure, label: string): Rule[] {
  if (min !== undefined && max !== undefined && min > max)
    throw badDeclaration(
      `${label} has min ${min} above max ${max}, so no value could pass. Change one of them.`,
    );
  const isCount = (limit: number): boolean => Number.isInteger(limit) && limit >= 0;
  if (
    min === Infinity ||
    max === -Infinity ||
    (of !== 'value' && !(isCount(min ?? 0) && (max === Infinity || isCount(max ?? 0))))
  )
    throw badDeclaration(
      `${label} has a min or a max that no ${of} can be. Give ${of === 'value' ? 'a finite number' : 'a whole number from 0'}.`,
    );
  const bound = (code: 'min' | 'max', limit: number, isMet: Rule['isMet']): Rule => {
    const amount = `at ${code === 'min' ? 'least' : 'most'} ${limit}`;
    const noun = (of === 'length' ? 'character' : 'item') + (limit === 1 ? '' : 's');
    const counted = code === 'min' && limit === 1 ? 'must not be empty' : `must have ${amount} ${noun}`;
    // A code point takes one or two of a string's units, so most texts need no counting.
    const least = of === 'length' ? 2 * limit : limit;
    return {
      isMet,
      quickTest: `${of === 'length' ? '.length' : ''} ${code === 'min' ? `>= ${least}` : `<= ${limit}`}`,
      kind: { code, params: { limit, of } },
      text: of === 'value' ? `must be ${amount}` : counted,
    };
  };
  const rules: Rule[] = [];
  if (min !== undefined)
    rules.push(
      bound(
        'min',
        min,
        of === 'length'
          ? (text: string) => text.length >= 2 * min || lengthOf(text) >= min
          : (n: number) => n >= min,
      ),
    );
  if (max !== undefined)
    rules.push(
      bound(
        'max',
        max,
        of === 'length'
          ? (text: string) => text.length <= max || (text.length <= 2 * max && lengthOf(text) <= max)
          : (n: number) => n <= max,
      ),
    );
  return rules;
}

/** JSON Schema runs every pattern with the flag `u` and no other. */
function withUnicode({ source, flags }: RegExp, label: string): RegExp {
  if (flags !== '' && flags !== 'u')
    throw badDeclaration(
      `${label} has a pattern with the flags "${flags}", which JSON Schema lacks. Leave out all but u; in place of i, list both cases, as in [a-zA-Z].`,
    );
  try {
    return new RegExp(source, 'u');
  } catch (cause) {
    throw badDeclaration(
      `${label} has a pattern that the flag u forbids (${reasonOf(cause)}). Write it with that flag.`,
      { cause },
    );
  }
}

/** Whether a value meets all the rules. The first that it breaks is recorded. */
export function meets(rules: readonly Rule[], value: unknown, run: Run, depth: number): boolean {
  for (const { isMet, kind, text } of rules) {
    if (isMet(value as never)) continue;
    run.refuse(depth, kind, text);
    return false;
  }
  return true;
}
