import type { Class } from '../../language/classes.js';
import { findHolder, isObject } from '../../language/objects.js';
import { badDeclaration, badTarget, labelOf, show } from '../../registry/field-error.js';
import type { FieldRef } from '../../registry/field-ref.js';
import { layoutOf } from '../../registry/layout.js';
import { expectClass } from '../../registry/targets.js';

/** Loose enough for every library's way of typing a legacy property decorator. */
type ForeignDecorator = (target: never, key: never, descriptor: never) => unknown;

/**
 * Hands each field of a class, inherited ones too, to another library's legacy decorator. It works whichever
 * decorators the class itself was compiled with. Returns the class.
 *
 * @example
 * import { IsDefined, validateSync } from 'class-validator';
 * // Given `class Post { @Field(String, { required: true }) title!: string }`
 * decorateFields(Post, (field) => (field.options.required ? IsDefined() : undefined));
 * validateSync(new Post()).map((error) => error.property); // => ['title']
 */
export function decorateFields<Owner extends Class>(
  owner: Owner,
  choose: (field: FieldRef) => ForeignDecorator | undefined,
): Owner {
  expectClass(owner, 'decorateFields');
  if (typeof choose !== 'function') {
    throw badTarget(`decorateFields takes a function, (field) => decorator, got ${show(choose)}.`);
  }
  // All are chosen and checked before any is applied, since another library's decorator cannot be taken back.
  const chosen = layoutOf(owner).fields.flatMap((field) => {
    const decorator: unknown = choose(field);
    if (decorator === undefined) return [];
    if (typeof decorator === 'function' && !field.isPrivate) return [{ field, decorator }];
    const problem = field.isPrivate
      ? 'is private, and a legacy decorator cannot reach it. Use the private keyword'
      : `got ${show(decorator)} as its decorator. Return a function`;
    throw badDeclaration(`${labelOf(field)} ${problem}, or return undefined for it.`);
  });

  for (const { field, decorator } of chosen) {
    const target = field.isStatic ? owner : (owner.prototype as object);
    // As tsc does: accessors come with their descriptor, and one that is returned is installed.
    const holder = field.isStatic ? undefined : findHolder(target, field.key);
    const descriptor = holder && Object.getOwnPropertyDescriptor(holder, field.key);
    const result: unknown = Reflect.apply(decorator, undefined, [target, field.key, descriptor]);
    if (isObject(result)) Object.defineProperty(target, field.key, result);
  }
  return owner;
}
