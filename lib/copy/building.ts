// Making the instance for a copy: with `new` and assignments, or with the class's `construct`.
import { comparedFieldsOf, type ComparedField } from '../compare/comparison-rules.js';
import { isNo, isReport } from '../instances/check-verdicts.js';
import {
  checkConstructed,
  findConstruct,
  isStored,
  valuesByName,
  type FieldValues,
} from '../instances/constructing.js';
import { peek } from '../instances/journal.js';
import type { Constructor } from '../language/classes.js';
import { dropIfPromise } from '../language/drop-promise.js';
import type { Properties } from '../language/objects.js';
import { className, reasonOf } from '../language/wording.js';
import { threw } from '../reflect/read-field.js';
import { perLayout } from '../registry/caches.js';
import { settingsOf } from '../registry/class-settings.js';
import { findProperty, type DeclaredField } from '../registry/declared-field.js';
import { FieldError } from '../registry/field-error.js';
import type { Layout } from '../registry/layout.js';

/** A field that a copy takes over. */
export interface CopiedField {
  readonly compared: ComparedField;
  /** The key, if the field is an ordinary property that no getter stands for. */
  readonly property: string | symbol | undefined;
}

/** What copying needs to know of a class. */
export interface CopyPlan {
  readonly layout: Layout;
  readonly construct: ((values: Properties) => unknown) | undefined;
  /** The fields that are stored and not transient. */
  readonly fields: readonly CopiedField[];
}

export const copyPlanOf = /* @__PURE__ */ perLayout((layout): CopyPlan => ({
  layout,
  construct: findConstruct(layout),
  fields: comparedFieldsOf(layout)
    .filter(({ field }) => isStored(layout, field))
    .map((compared) => ({ compared, property: findProperty(layout.owner, compared.field) })),
}));

export function blankOf({ owner }: Layout, make?: () => object): object {
  try {
    return make ? make() : new (owner as Constructor)();
  } catch (cause) {
    throw new FieldError(
      'BAD_DECLARATION',
      `A copy needs new ${className(owner)}(), which threw (${reasonOf(cause)}). If it needs arguments, write @DataClass({ construct }).`,
      { cause },
    );
  }
}

/** Gives a copy's field its value, unless it has that already: a setter may refuse the value that it starts with. */
export function assign(field: DeclaredField, copy: object, value: unknown): void {
  try {
    if (!Object.is(peek(field, copy), value)) field.set(copy, value);
  } catch (cause) {
    if (cause instanceof FieldError) throw cause;
    throw threw(
      field,
      'refused its value in a copy',
      'Give another, or build the class with @DataClass({ construct }).',
      cause,
    );
  }
}

export function construct(
  { layout, construct: build }: CopyPlan,
  values: FieldValues,
  original: object,
): object {
  const instance = consult(layout, 'construct', () => build?.(valuesByName(values, original)));
  checkConstructed(layout, instance, values);
  return instance;
}

/** Throws unless the copy passes the `check` of its class and of those above it. */
export function checkCopy(layout: Layout, copy: object): void {
  for (const check of settingsOf(layout).checks) {
    const verdict = consult(layout, 'check', () => check(copy));
    if (isNo(verdict) || isReport(verdict))
      throw new FieldError(
        'BAD_TARGET',
        `The check of ${className(layout.owner)} refused the copy. Give other values.`,
      );
  }
}

/** Runs a hook of the class. */
function consult({ owner }: Layout, hook: string, work: () => unknown): unknown {
  const name = className(owner);
  let result: unknown;
  try {
    result = work();
  } catch (cause) {
    if (cause instanceof FieldError) throw cause;
    throw new FieldError('BAD_TARGET', `The ${hook} of ${name} refused the copy: ${reasonOf(cause)}`, {
      cause,
    });
  }
  if (dropIfPromise(result))
    throw new FieldError('BAD_DECLARATION', `The ${hook} of ${name} gave a promise. Make it synchronous.`);
  return result;
}
