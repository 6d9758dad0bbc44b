import { Refusal } from '../instances/building.js';
import { threw, unreadable } from '../reflect/read-field.js';
import { badDeclaration, badTarget, className, FieldError, reasonOf } from '../registry/field-error.js';
import type { Layout } from '../registry/layout.js';

/** The result of a step in copying an instance of this class, or the error for its refusal. */
export function unlessRefused<Result>({ owner }: Layout, result: Result | Refusal): Result {
  if (!(result instanceof Refusal)) return result;
  const { by, how, cause, field } = result;
  if (field && by === 'getter') throw unreadable(field, cause);
  if (cause instanceof FieldError) throw cause;
  if (field)
    throw threw(
      field,
      'refused its value in a copy',
      'Give another, or build the class with @DataClass({ construct }).',
      cause,
    );
  const hook = `The ${by} of ${className(owner)}`;
  if (how === 'returned a promise') throw badDeclaration(`${hook} gave a promise. Make it synchronous.`);
  if (how === 'threw') throw badTarget(`${hook} refused the copy: ${reasonOf(cause)}`, { cause });
  throw badTarget(`${hook} refused the copy. Give other values.`);
}
