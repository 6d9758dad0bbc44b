import type { Class } from '../language/classes.js';
import { isPlainObject } from '../language/objects.js';
import { isSame } from '../language/sameness.js';
import { addAll, declarationOf, declarationsOf } from '../registry/declarations.js';
import { isClosedForm } from '../registry/exposure.js';
import { hasWrittenFacts, NO_FACTS, stack, type Facts, type Id } from '../registry/facts.js';
import { badDeclaration, className, show } from '../registry/field-error.js';
import { checkFieldOptions, type FieldOptions } from '../registry/field-options.js';
import { layoutOf } from '../registry/layout.js';
import { expectClass } from '../registry/targets.js';
import type { AnyFieldDecorator, OnlyOnDecorator } from './decorator-types.js';
import { withId } from './item-id.js';
import { checkMember, findDescribe } from './protocols.js';

/** One field in `defineFields`. */
export interface FieldDefinition extends FieldOptions {
  /** `true` does what `@ItemId` does. For a static field it may be the item's id. */
  readonly id?: boolean | Id;
  /** Annotations with their values: `[Column({ length: 20 })]`. */
  readonly annotations?: readonly (AnyFieldDecorator | OnlyOnDecorator<never>)[];
}

/**
 * Declares fields without decorator syntax: for plain JavaScript, Node's type stripping and other people's classes.
 * Declares all of them or none, and overrides what the class already says of them.
 *
 * @example
 * class Post { id = 0; title = ''; }
 * defineFields(Post, { id: { type: Number, id: true }, title: { type: String } });
 * getFields(Post).map((field) => field.name); // => ['id', 'title']
 */
export function defineFields<Owner extends Class>(
  owner: Owner,
  definitions: Readonly<Record<string | symbol, FieldDefinition>>,
  options?: { readonly static?: boolean },
): Owner {
  expectClass(owner, 'defineFields');
  const prefix = `${className(owner)}.`;
  if (!isPlainObject(definitions)) {
    throw badDeclaration(
      `${className(owner)} has ${show(definitions)} as its fields. Write an object, such as { email: { type: String } }.`,
    );
  }
  const isStatic = options?.static === true;
  const keys = Reflect.ownKeys(definitions).filter(
    (key) => isStatic || !wouldOnlyExpose(owner, key, definitions[key]),
  );
  const added = keys.map((key) => {
    const label = prefix + String(key);
    if (isStatic && key === 'prototype') {
      throw badDeclaration(`${label} belongs to the language. Choose another name.`);
    }
    if (isStatic || key !== 'constructor') {
      checkMember('Field', label, Object.getOwnPropertyDescriptor(isStatic ? owner : owner.prototype, key));
    }
    return declarationOf(key, isStatic, readDefinition(definitions[key], label, isStatic));
  });
  addAll(declarationsOf(owner), added, prefix);
  return owner;
}

/** A list of annotations that happens to be empty is no `@Field`, and must not open a field that others have left closed. */
function wouldOnlyExpose(owner: Class, key: string | symbol, definition: unknown): boolean {
  if (!isPlainObject(definition) || Object.keys(definition).join() !== 'annotations') return false;
  return (
    isSame(definition.annotations ?? [], []) &&
    layoutOf(owner).instanceFields.some((field) => field.key === key && isClosedForm(field.options))
  );
}

function readDefinition(definition: unknown, label: string, isStatic: boolean): Facts {
  if (!isPlainObject(definition))
    return { ...NO_FACTS, options: checkFieldOptions(definition ?? null, label) };
  const { id = false, annotations = [], ...options } = definition;
  let facts: Facts = { ...NO_FACTS, options: checkFieldOptions(options, label) };
  if (id !== false) facts = withId(facts, id, label, isStatic);
  const annotated = (Array.isArray(annotations) ? annotations.map(findDescribe) : [undefined]).map(
    (describe) => {
      if (describe) return describe(label, isStatic);
      throw badDeclaration(
        `${label} has something other than a field's annotation in "annotations". Call each, in an array: [Column({ … })].`,
      );
    },
  );
  // Annotations alone stand for a field without `@Field`, which they need not expose.
  const stacked = annotated.length > 0 && !hasWrittenFacts(facts) ? annotated : [facts, ...annotated];
  return stacked.reduce((a, b) => stack(a, b, label));
}
