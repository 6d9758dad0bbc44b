import type { Class } from '../language/classes.js';
import type { Annotated } from './annotated.js';
import type { FieldOptions } from './field-options.js';
import type { FieldType } from './field-type.js';

/** One declared field. A declaration is the same object however it was reached, so it can key a `Map`. */
export interface FieldRef<Owner = object, Value = unknown> extends Annotated {
  /** `'email'`; `'#balance'` for a private field; `'Symbol(tag)'` for a symbol key. */
  readonly name: string;
  /** The property key. A private field has none, and gives its name. */
  readonly key: string | symbol;
  /** The class that declared the field, or last redeclared it. */
  readonly declaringClass: Class;
  /** The `type` option with arrow functions called, else the compiler's `design:type` if that is specific. */
  readonly type: FieldType | undefined;
  /** The options, merged with those of the declarations that this one overrides. */
  readonly options: FieldOptions;
  /** Whether the class holds the value, and not each instance. */
  readonly isStatic: boolean;
  /** Whether it is marked with `@ItemId`. */
  readonly isId: boolean;
  /** Whether it is a `#private` field. TypeScript's `private` leaves no trace at run time. */
  readonly isPrivate: boolean;
  /** `false` for a getter without a setter. TypeScript's `readonly` leaves no trace at run time. */
  readonly isWritable: boolean;
  /** Reads the field. A static field reads its declaring class, whatever the target. */
  get(target: Owner): Value;
  /** Writes the field, or throws `NOT_WRITABLE`. A static field writes its declaring class. */
  set(target: Owner, value: Value): void;
}
