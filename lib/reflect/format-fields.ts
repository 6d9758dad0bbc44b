import type { DeclaredField } from '../registry/declared-field.js';
import { classIfPrototype } from '../registry/declarations.js';
import { isClosedForm, openForm } from '../registry/exposure.js';
import { className, show } from '../registry/field-error.js';
import { typeName } from '../registry/field-type.js';
import { layoutOf } from '../registry/layout.js';
import type { Target } from '../registry/targets.js';
import { kindOf } from '../types/value-kind.js';

/**
 * A text table of a class's fields, for people: name, type, declaring class, flags and, for an instance, values.
 * The value of an `encode: false` field is hidden. The layout is not meant to be parsed.
 *
 * @example
 * console.log(formatFields(new User('Ada')));
 */
export function formatFields(target: Target): string {
  target = classIfPrototype(target);
  const hasValues = typeof target !== 'function';
  const head = ['name', 'type', 'declared by', 'flags', ...(hasValues ? ['value'] : [])];
  const body = layoutOf(target).fields.map((field) => [
    JSON.stringify(field.name).slice(1, -1),
    field.type ? typeName(field.type) : '?',
    className(field.declaringClass),
    flagsOf(field).join(', '),
    ...(hasValues ? [valueOf(field, target)] : []),
  ]);
  const widths = head.map((title, column) =>
    body.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), title.length),
  );
  const line = (row: string[]): string =>
    row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
  return [head, widths.map((width) => '-'.repeat(width)), ...body]
    .map((row) => line(row).trimEnd())
    .join('\n');
}

function flagsOf(field: DeclaredField): string[] {
  const { transient, required, encode, decode } = openForm(field.options);
  const flags = {
    static: field.isStatic,
    id: field.isId,
    private: field.isPrivate,
    'read-only': !field.isWritable,
    transient,
    required,
    unexposed: isClosedForm(field.options),
    'no encode': encode === false,
    'no decode': decode === false,
  };
  return [
    ...Object.entries(flags).flatMap(([flag, isSet]) => (isSet ? [flag] : [])),
    ...field.annotations().map((annotation) => `@${annotation.name}`),
  ];
}

function valueOf(field: DeclaredField, target: object): string {
  if (openForm(field.options).encode === false) return '(hidden)';
  let value: unknown;
  try {
    value = field.get(target);
  } catch {
    return '(getter throws)';
  }
  switch (kindOf(value)) {
    case 'date':
      return (value as Date).toJSON() || 'Invalid Date';
    case 'array':
      return (value as unknown[]).length === 1 ? '[1 item]' : `[${(value as unknown[]).length} items]`;
    case 'enum':
      return String(value);
    default:
      return show(value);
  }
}
