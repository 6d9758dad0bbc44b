import type { Class } from '../../language/classes.js';
import {
  defineValue,
  isObject,
  isPlainObject,
  isRecord,
  propertyOf,
  type Properties,
} from '../../language/objects.js';
import { bareKeyOf } from '../../reflect/read-field.js';
import type { DeclaredField } from '../../registry/declared-field.js';
import type { FieldType } from '../../registry/field-type.js';
import { layoutOf } from '../../registry/layout.js';
import { findDescription, type TypeDescription } from '../../types/describe-type.js';
import { kindOf } from '../../types/value-kind.js';
import { looksLikeJson, type Run } from '../call/run.js';
import { loosen } from '../text/naming.js';
import { withAllowedKeys } from './allowed-keys.js';
import { hasToJson, originOf } from './to-json.js';

/** Whether a field goes out in this call. */
export function isShown(field: DeclaredField, run: Run): boolean {
  const { encode, transient, groups } = field.options;
  return encode !== false && transient !== true && run.includes(groups);
}

/** A value of this type that is about to go through another. Only an instance knows by itself what the first one hides. */
export function withoutHidden(value: unknown, type: FieldType | undefined, run: Run): unknown {
  const described =
    isObject(value) && layoutOf(value).instanceFields.length === 0 ? findDescription(type) : undefined;
  if (!described || !isObject(value)) return value;
  if (described.kind === 'schema') return withAllowedKeys(value, described.schema);
  const element = 'element' in described ? described.element : undefined;
  const fields = fieldsIn(type);
  if (fields.length === 0 && innermost(described)?.kind !== 'schema') return value;

  const inner = (each: unknown): unknown => withoutHidden(originOf(each), element ?? type, run);
  if (described.kind === 'nullable') return withoutHidden(value, element, run);
  if (hasToJson(value)) return withoutHidden(originOf((value as { toJSON(): unknown }).toJSON()), type, run);
  if (kindOf(value) === 'map')
    return new Map([...(value as Map<unknown, unknown>)].map(([key, each]) => [key, inner(each)]));
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)].map(inner);
  if (!isRecord(value)) return value;
  if (element) return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, inner(each)]));

  const cover = (isPlainObject(value) ? { ...value } : Object.create(value)) as Properties;
  // Getters, so that a cycle is followed no further than it is written. The hidden come last, and win.
  for (const field of fields.sort((a, b) => Number(isShown(b, run)) - Number(isShown(a, run)))) {
    const key = bareKeyOf(field);
    const get = (): unknown =>
      isShown(field, run) ? withoutHidden(propertyOf(value, key), field.type, run) : undefined;
    Object.defineProperty(cover, key, { get, enumerable: true, configurable: true });
  }
  // A row may have a hidden field under its key in plain data.
  const isHidden = hiddenKeyTest(fields, run);
  for (const key of Object.keys(value))
    if (isHidden(key) && !fields.some((field) => bareKeyOf(field) === key))
      defineValue(cover, key, undefined);
  return cover;
}

/** Tells the keys under which these fields could have a hidden value, however a naming has spelt them. */
function hiddenKeyTest(fields: readonly DeclaredField[], run: Run): (key: string) => boolean {
  const hidden = new Set(looseKeysOf(fields, run, '', []).flatMap(([key, isShown]) => (isShown ? [] : key)));
  return (key) => hidden.has(loosen(key));
}

function looseKeysOf(
  fields: readonly DeclaredField[],
  run: Run,
  prefix: string,
  around: readonly DeclaredField[],
): [key: string, isShown: boolean][] {
  return fields.flatMap((field) => {
    const { wireName, flatten = false } = field.options;
    const names = wireName === undefined ? [bareKeyOf(field)] : [bareKeyOf(field), wireName];
    const own = names.map((name): [string, boolean] => [loosen(prefix + String(name)), isShown(field, run)]);
    if (flatten === false || around.includes(field)) return own;
    const inner = looseKeysOf(fieldsIn(field.type), run, prefix + (flatten === true ? '' : flatten), [
      ...around,
      field,
    ]);
    return [...own, ...inner.map(([key, shows]): [string, boolean] => [key, shows && isShown(field, run)])];
  });
}

/** The fields of the classes that a type is made of. */
function fieldsIn(type: FieldType | undefined): DeclaredField[] {
  const described = innermost(findDescription(type));
  const isSingle = described?.kind === 'class' || described?.kind === 'byId';
  const classes = isSingle
    ? [described.owner]
    : described?.kind === 'oneOf'
      ? described.variants.values()
      : [];
  return [...classes].flatMap((owner) => layoutOf(owner).instanceFields);
}

/** What stands inside a type's collections, or the type itself. */
function innermost(described: TypeDescription | undefined): TypeDescription | undefined {
  return described && 'element' in described ? innermost(findDescription(described.element)) : described;
}

/** Whether text is unparsed JSON with the key of a field that one of these classes hides, or a class inside them. */
export function namesHiddenField(text: string, classes: readonly Class[], run: Run): boolean {
  if (!looksLikeJson(text)) return false;
  const fields = new Set(classes.flatMap(fieldsIn));
  // Iteration also visits the fields that it adds.
  for (const field of fields) for (const inner of fieldsIn(field.type)) fields.add(inner);
  const isHidden = hiddenKeyTest([...fields], run);
  return text.split('"').some(isHidden);
}
