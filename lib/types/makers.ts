import type { Class } from '../language/classes.js';
import { isJsonPrimitive, isPlainObject } from '../language/objects.js';
import { badDeclaration, show, type FieldError } from '../registry/field-error.js';
import type { Keywords } from '../registry/field-options.js';
import type { CustomType, NullMarkOf, TypeSource, ValueOf } from '../registry/field-type.js';
import { frozenTree } from '../registry/option-rules.js';
import { customType, type Choice, type Codec, type Literal, type MadeType } from './made-type.js';
import { reuse } from './reuse.js';

function refuse(maker: string, expected: string, got: unknown): FieldError {
  return badDeclaration(`${maker} takes ${expected}, got ${show(got)}.`);
}

/** A list type that its caller can no longer change. Faults show when the type is first used, where the field is known. */
function settled(type: unknown): unknown {
  return Array.isArray(type) ? Object.freeze(type.map(settled)) : type;
}

/**
 * A `Set`, written as an array.
 *
 * @example
 * fromPlain(setOf(String), ['new', 'gift']); // => new Set(['new', 'gift'])
 */
export function setOf<const Element extends TypeSource>(
  element: Element,
): CustomType<Set<ValueOf<Element>>> & NullMarkOf<Element> {
  return reuse(['setOf', element], () => ({ kind: 'setOf', element: settled(element) }));
}

/**
 * An object with any keys and values of one type.
 *
 * @example
 * fromPlain(recordOf(User), { owner: { name: 'Ada' } }); // => { owner: new User('Ada') }
 */
export function recordOf<const Element extends TypeSource>(
  element: Element,
): CustomType<Record<string, ValueOf<Element>>> & NullMarkOf<Element> {
  return reuse(['recordOf', element], () => ({ kind: 'recordOf', element: settled(element) }));
}

/**
 * A `Map`, written as an object. The type of the values comes first; the keys are strings unless a second is given.
 *
 * @example
 * fromPlain(mapOf(Number), { apples: 3 }); // => new Map([['apples', 3]])
 * fromPlain(mapOf(String, Number), { 7: 'Ada' }); // => new Map([[7, 'Ada']])
 */
export function mapOf<const Element extends TypeSource, const Key extends TypeSource = StringConstructor>(
  element: Element,
  ...key: [key?: Key]
): CustomType<Map<ValueOf<Key>, ValueOf<Element>>> & NullMarkOf<Element> {
  // An `undefined` that was passed is an import cycle, and is refused when the type is first used.
  const keyType = key.length ? key[0] : String;
  return reuse(['mapOf', element, keyType], () => ({
    kind: 'mapOf',
    element: settled(element),
    key: keyType,
  }));
}

/**
 * The type, or `null`. With `required: true`, and in a data class, the key must be there and may be `null`.
 *
 * @example
 * fromPlain([nullable(Number)], [1, null]); // => [1, null]
 */
export function nullable<const Element extends TypeSource>(
  element: Element,
): CustomType<ValueOf<Element> | null> & { readonly declaresNull?: true } {
  return reuse(['nullable', element], () => ({ kind: 'nullable', element: settled(element) }));
}

/**
 * One of some literals.
 *
 * @example
 * fromPlain(enumOf(['draft', 'sent']), 'sent'); // => 'sent'
 */
export function enumOf<const Value extends Literal>(literals: readonly Value[]): CustomType<Value>;
/**
 * A member of a TypeScript enum, written as its value.
 *
 * @example
 * enum Level { Low = 1, High = 2 }
 * fromPlain(enumOf(Level), 2); // => Level.High
 */
export function enumOf<const Members extends Readonly<Record<string, Literal>>>(
  members: Members,
): CustomType<Members[keyof Members]>;
export function enumOf(source: unknown): CustomType {
  // As one text, so that a long list is one step. Only a valid list has a text that stands for it alone.
  const isValid =
    (Array.isArray(source) || isPlainObject(source)) && Object.values(source).every(isJsonPrimitive);
  return isValid
    ? reuse(['enumOf', JSON.stringify(source)], () => makeEnum(source))
    : customType(makeEnum(source));
}

function makeEnum(source: unknown): MadeType {
  const expected = 'a TypeScript enum or an array of strings, numbers and booleans';
  if (!Array.isArray(source) && !isPlainObject(source)) throw refuse('enumOf', expected, source);
  const members = Array.isArray(source)
    ? source.map((value: unknown) => [undefined, value] as const)
    : // A numeric enum also maps each value back to its name.
      Object.entries(source).filter(
        ([name, value]) =>
          !(typeof value === 'string' && typeof source[value] === 'number' && String(source[value]) === name),
      );
  if (members.length === 0) throw badDeclaration('enumOf got no values. List at least one.');
  const choices = members.map(([name, id]): Choice => {
    if (!isJsonPrimitive(id)) throw refuse('enumOf', expected, id);
    return Object.freeze({ id: id as Literal, name, item: id });
  });
  return { kind: 'enumOf', choices: Object.freeze(choices) };
}

/**
 * One of several classes, told apart by a tag that is written beside the fields.
 *
 * @example
 * class Card {}
 * class Cash {}
 * const Payment = oneOf('kind', { card: Card, cash: Cash });
 * fromPlain(Payment, { kind: 'cash' }) instanceof Cash; // => true
 */
export function oneOf<const Variants extends Readonly<Record<string, Class | (() => Class)>>>(
  tagKey: string,
  variants: Variants,
): CustomType<ValueOf<Variants[keyof Variants]>> {
  if (typeof tagKey !== 'string') throw refuse('oneOf', "the tag's key first", tagKey);
  const tags = isPlainObject(variants) ? Object.keys(variants) : [];
  if (tags.length === 0) throw refuse('oneOf', 'at least one class, as in { card: Card }', variants);
  return reuse(['oneOf', ...Object.values(variants), tagKey, ...tags], () => {
    const entries = Object.entries(variants).map((entry) => Object.freeze(entry));
    return { kind: 'oneOf', tagKey, variants: Object.freeze(entries) };
  });
}

/**
 * A reference, written as the object's `@ItemId`. It is read as what the option `resolve` gives, or else as the object
 * with that id in the same input.
 *
 * @example
 * // Given `class Stop { @ItemId(Number) id = 0; @Field(byId(() => Stop)) next?: Readonly<Stop> }`
 * const stops = fromPlain([Stop], [{ id: 1, next: 2 }, { id: 2 }]);
 * stops[0].next === stops[1]; // => true
 */
export function byId<const Owner extends Class | (() => Class)>(owner: Owner): CustomType<ValueOf<Owner>> {
  return reuse(['byId', owner], () => ({ kind: 'byId', owner }));
}

/**
 * A type with conversions of your own.
 *
 * @example
 * const Link = codec({ encode: (url: URL) => url.href, decode: (text) => new URL(String(text)) });
 * fromPlain(Link, 'https://example.com/about').pathname; // => '/about'
 */
export function codec<Value>(conversions: Codec<Value>): CustomType<Value> {
  const given = conversions as Partial<Codec<Value>> | undefined;
  if (typeof given?.encode !== 'function' || typeof given.decode !== 'function') {
    throw refuse('codec', 'an object with the functions encode and decode', conversions);
  }
  if (given.equals !== undefined && typeof given.equals !== 'function')
    throw refuse('codec', 'a function as equals', given.equals);
  if (given.jsonSchema !== undefined && !isPlainObject(given.jsonSchema))
    throw refuse('codec', 'an object of keywords as jsonSchema', given.jsonSchema);
  const bound = {
    encode: conversions.encode.bind(conversions),
    decode: conversions.decode.bind(conversions),
    ...(given.jsonSchema && { jsonSchema: frozenTree(given.jsonSchema) as Keywords }),
    ...(given.equals && { equals: given.equals.bind(conversions) }),
  };
  return customType({ kind: 'codec', codec: Object.freeze(bound) });
}
