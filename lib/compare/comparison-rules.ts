import { isClass, type Class } from '../language/classes.js';
import { stateFieldsOf } from '../reflect/lists.js';
import { perLayout } from '../registry/caches.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { labelOf } from '../registry/field-error.js';
import type { FieldType } from '../registry/field-type.js';
import { layoutOf } from '../registry/layout.js';
import { describe } from '../types/describe-type.js';
import type { Codec } from '../types/made-type.js';

/** How a type has its values compared. Most types have no rule, and their values go by what they are. */
export type CompareRule = CollectionRule | CodecRule | IdRule;

export interface CollectionRule {
  readonly kind: 'collection';
  element?: CompareRule | undefined;
  key?: CompareRule | undefined;
}

export interface CodecRule {
  readonly kind: 'codec';
  readonly codec: Codec<unknown>;
  /** Whose codec it is. */
  readonly of: DeclaredField | Class;
}

export interface IdRule {
  readonly kind: 'id';
  readonly id: ComparedField;
}

/** `made` ends the descent into a type that holds itself. */
function ruleOf(
  type: FieldType,
  field: DeclaredField,
  made: Map<FieldType, CompareRule>,
): CompareRule | undefined {
  const description = describe(type, labelOf(field));
  switch (description.kind) {
    case 'codec':
      // A class's codec is found from each instance.
      return isClass(type) ? undefined : { kind: 'codec', codec: description.codec, of: field };
    case 'byId':
      // `describe` refuses a class without an id field.
      return { kind: 'id', id: new ComparedField(layoutOf(description.owner).idField as DeclaredField) };
    case 'nullable':
      return ruleOf(description.element, field, made);
    case 'list':
    case 'set':
    case 'record':
    case 'map': {
      if (made.has(type)) return made.get(type);
      const rule: CollectionRule = { kind: 'collection' };
      made.set(type, rule);
      rule.element = ruleOf(description.element, field, made);
      if (description.kind === 'map') rule.key = ruleOf(description.key, field, made);
      return (rule.element ?? rule.key) && rule;
    }
    case 'string':
    case 'number':
    case 'boolean':
    case 'bigint':
    case 'date':
    case 'json':
    case 'schema':
    case 'class':
    case 'enum':
    case 'literals':
    case 'oneOf':
      return undefined;
  }
}

/** A field that counts in a comparison. */
export class ComparedField {
  #rule: CompareRule | undefined;
  #isResolved = false;

  constructor(readonly field: DeclaredField) {}

  get rule(): CompareRule | undefined {
    if (!this.#isResolved) this.#resolve();
    return this.#rule;
  }

  #resolve(): void {
    try {
      const { type } = this.field;
      this.#rule = type && ruleOf(type, this.field, new Map());
      this.#isResolved = true;
    } catch {
      // Comparing needs no types, so a field whose class has not loaded yet counts as untyped until it has.
    }
  }
}

/** The fields of a class that are compared, each with its rule. */
export const comparedFieldsOf = /* @__PURE__ */ perLayout((layout): readonly ComparedField[] =>
  stateFieldsOf(layout).map((field) => new ComparedField(field)),
);

/** A new rule that holds for the elements and keys of a collection too, at any depth. */
export function atAnyDepth(): CollectionRule {
  const rule: CollectionRule = { kind: 'collection' };
  return Object.assign(rule, { element: rule, key: rule });
}
