import type { Class } from '../../language/classes.js';
import {
  defineValue,
  isObject,
  isPlainObject,
  isRecord,
  parentOf,
  propertyOf,
  type Properties,
} from '../../language/objects.js';
import { isSame } from '../../language/sameness.js';
import { bareKeyOf } from '../../reflect/read-field.js';
import type { DeclaredField } from '../../registry/declared-field.js';
import { isUnexposed } from '../../registry/exposure.js';
import type { FieldType } from '../../registry/field-type.js';
import { layoutOf } from '../../registry/layout.js';
import { classesOf, findDescription, findInnermost } from '../../types/describe-type.js';
import { kindOf } from '../../types/value-kind.js';
import { looksLikeJson, type Run } from '../call/run.js';
import { isPrimitiveForObject } from '../plan/schema-exports.js';
import { loosen } from '../text/naming.js';
import { withAllowedKeys } from './allowed-keys.js';
import { originOf } from './origin-of.js';
import { hasToJson } from './to-json.js';

/** Whether a field goes out in this call. */
export function isShown(field: DeclaredField, run: Run): boolean {
  const { encode, transient, groups } = field.options;
  return encode !== false && transient !== true && run.includes(groups);
}

/** Whether another class may have a field's value in this call, for a field that it declares itself. */
export function mayBeTaken(field: DeclaredField, run: Run): boolean {
  return isShown(field, run) || (isUnexposed(field) && run.includes(field.options.groups));
}

/** A value of this type that is about to go through another. Only an instance of the type knows by itself what that hides. */
export function withoutHidden(value: unknown, type: FieldType | undefined, run: Run): unknown {
  const described = isObject(value) ? findDescription(type) : undefined;
  if (!described || !isObject(value)) return value;
  if (described.kind === 'schema') return withAllowedKeys(value, described.schema);
  const element = 'element' in described ? described.element : undefined;
  const fields = fieldsIn(type);
  const leaf = element ? findInnermost(element) : described;
  if (fields.length === 0 && leaf?.kind !== 'schema') return value;

  const isInstance = layoutOf(value).instanceFields.length > 0;
  if (described.kind === 'nullable' || (isInstance && element)) return withoutHidden(value, element, run);
  if (isInstance)
    return classesIn(type).some((owner) => value instanceof owner)
      ? value
      : guardInstance(value, fields, run);
  const inner = (each: unknown): unknown => withoutHidden(originOf(each), element ?? type, run);
  if (hasToJson(value)) return withoutHidden(originOf((value as { toJSON(): unknown }).toJSON()), type, run);
  // One object in the place of a map or a record of them has its hidden fields as entries.
  const guardEntries = (entries: Iterable<[unknown, unknown]>): [unknown, unknown][] => {
    const isHidden = hiddenKeyTest(fields, run);
    return [...entries].flatMap(([key, each]): [unknown, unknown][] => {
      if (leaf?.kind === 'schema' && isPrimitiveForObject(each, leaf.schema)) return [];
      if (typeof key !== 'string' || (element && isMadeOfInstances(each))) return [[key, inner(each)]];
      return isHidden(key) ? [] : [[key, inner(guardValue(each, key, fields, run))]];
    });
  };
  if (kindOf(value) === 'map') return new Map(guardEntries(value as Map<unknown, unknown>));
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)].map(inner);
  if (!isRecord(value)) return value;
  const isOneElement =
    element && described.kind !== 'record' && Object.values(value).some((each) => typeof each !== 'object');
  if (isOneElement) return inner(value);
  return element
    ? Object.fromEntries(guardEntries(Object.entries(value)) as [string, unknown][])
    : guardRow(value, fields, run);
}

/** What these fields let out of a value under a key. Of two with one name, as in a `oneOf`, each has its say. */
function guardValue(
  value: unknown,
  key: string | symbol,
  fields: readonly DeclaredField[],
  run: Run,
): unknown {
  return fields
    .filter((field) => bareKeyOf(field) === key)
    .reduce(
      (left, field) => (mayBeTaken(field, run) ? withoutHidden(left, field.type, run) : undefined),
      value,
    );
}

function guardRow(row: Properties, fields: readonly DeclaredField[], run: Run): object {
  const cover = (isPlainObject(row) ? { ...row } : Object.create(row)) as Properties;
  // A row may have a hidden field under its key in plain data.
  for (const key of Object.keys(row).filter(hiddenKeyTest(fields, run))) defineValue(cover, key, undefined);
  // Getters, so that a cycle is followed no further than it is written.
  for (const key of fields.map(bareKeyOf)) {
    const get = (): unknown => guardValue(propertyOf(row, key), key, fields, run);
    // An unexposed value is there only for a class that asks for it by name.
    const enumerable = !fields.some((field) => bareKeyOf(field) === key && isUnexposed(field));
    Object.defineProperty(cover, key, { get, enumerable, configurable: true });
  }
  return cover;
}

/** An instance of an unrelated class stays one, so that it is still written by that class. */
function guardInstance(instance: object, fields: readonly DeclaredField[], run: Run): object {
  const isGuarded = (own: DeclaredField): boolean =>
    fields.some(
      (field) =>
        bareKeyOf(field) === bareKeyOf(own) && (!isShown(field, run) || !isSame(field.type, own.type)),
    );
  if (!layoutOf(instance).instanceFields.some((own) => isShown(own, run) && isGuarded(own))) return instance;
  return new Proxy(Object.create(parentOf(instance)) as object, {
    get: (_, key) => guardValue(Reflect.get(instance, key), key, fields, run),
    getOwnPropertyDescriptor: (_, key) => (Object.hasOwn(instance, key) ? { configurable: true } : undefined),
  });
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

/** The classes that a type is made of. */
function classesIn(type: FieldType | undefined): Class[] {
  const described = findInnermost(type);
  return described?.kind === 'byId' ? [described.owner] : classesOf(described);
}

function fieldsIn(type: FieldType | undefined): DeclaredField[] {
  return classesIn(type).flatMap((owner) => layoutOf(owner).instanceFields);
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

/** Whether an entry is the bare value of a field that one of these classes hides in this call, and so none of their instances. */
export function isHiddenValue(key: string, value: unknown, classes: readonly Class[], run: Run): boolean {
  if (classes.length === 0 || isRecord(value)) return false;
  const isBare = [value].flat().some((each) => each !== null && (!isObject(each) || each instanceof Date));
  return isBare && hiddenKeyTest(classes.flatMap(fieldsIn), run)(key);
}

/** Bounds the look into a collection that holds itself. */
const DEEPEST_LOOK = 8;

/** Whether all that it holds is in instances that declare their fields, and so hide their own. */
export function isMadeOfInstances(value: unknown, level = 0): boolean {
  const kind = kindOf(value);
  if (kind === 'primitive') return value === null || value === undefined;
  if (kind === 'instance') return layoutOf(value).instanceFields.length > 0;
  if (kind === 'date' || kind === 'enum' || level === DEEPEST_LOOK) return false;
  const held = kind === 'plain' ? Object.values(value as object) : [...(value as Set<unknown>).values()];
  return held.every((each) => isMadeOfInstances(each, level + 1));
}
