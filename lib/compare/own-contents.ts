import { isObject, type Properties } from '../language/objects.js';
import { readField } from '../reflect/read-field.js';
import { kindOf, type ValueKind } from '../types/value-kind.js';
import { classRulesOf } from './class-rules.js';
import type { CollectionRule, CompareRule } from './comparison-rules.js';
import { findValueContents, Piece, type Contents } from './contents.js';

/** The contents of a value that no codec speaks for; `undefined` if it is equal only to itself. */
export function findOwnContents(value: unknown, rule?: CollectionRule): Contents | undefined {
  if (!isObject(value)) return undefined;
  const { layout, fields, onlyFields } = classRulesOf(value);
  const kind = onlyFields ? undefined : kindOf(value);
  if (kind === 'enum') return undefined;
  const builtIn = kind && findBuiltInContents(value, kind, rule);
  if (!fields) return builtIn;

  const parts = fields.map(({ field }) => readField(field, value));
  if (builtIn) parts.push(new Piece(builtIn));
  return { shape: layout, parts, ruleAt: (index) => fields[index]?.rule };
}

function findBuiltInContents(value: object, shape: ValueKind, rule?: CollectionRule): Contents | undefined {
  const ruleAt = (): CompareRule | undefined => rule?.element;
  switch (shape) {
    case 'array':
      return { shape, parts: value as unknown[], ruleAt };
    case 'set':
      return { shape, parts: [...(value as Set<unknown>)], ruleAt, isUnordered: true };
    case 'plain': {
      const parts: unknown[] = [];
      for (const key of Object.keys(value).sort()) parts.push(key, (value as Properties)[key]);
      return { shape, parts, ruleAt: (index) => (index % 2 === 0 ? undefined : rule?.element) };
    }
    case 'map': {
      const inEntry = (index: number): CompareRule | undefined => (index === 0 ? rule?.key : rule?.element);
      const entries = [...(value as Map<unknown, unknown>)];
      const parts = entries.map((entry) => new Piece({ shape: 'entry', parts: entry, ruleAt: inEntry }));
      return { shape, parts, isUnordered: true };
    }
    case 'date':
      return { shape, parts: [(value as Date).getTime()] };
    default:
      return findValueContents(value);
  }
}
