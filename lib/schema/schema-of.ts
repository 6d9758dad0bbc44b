import { checkType, type TypeSource, type ValueOf } from '../registry/field-type.js';
import { issuesOf, type DecodeIssue } from '../serialize/errors.js';
import { decode } from '../serialize/from-plain.js';
import { checkSerializeOptions, type SerializeOptions } from '../serialize/options.js';
import { FAILED, Run } from '../serialize/run.js';

/** A Standard Schema, version 1, whose `validate` is synchronous. */
export interface Schema<Output> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      plain: unknown,
    ) =>
      { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly DecodeIssue[] };
    /** For the compiler only. */
    readonly types?: { readonly input: unknown; readonly output: Output } | undefined;
  };
}

/** `fromPlain` as a Standard Schema, for NestJS and whatever else takes one. Its output is the instance. */
export function schemaOf<const Type extends TypeSource>(
  type: Type,
  options?: SerializeOptions,
): Schema<ValueOf<Type>> {
  const checked = checkType(type, 'schemaOf');
  if (options !== undefined) checkSerializeOptions(options);
  return {
    '~standard': {
      version: 1,
      vendor: 'declared-fields',
      validate(plain) {
        const run = new Run(options);
        const value = decode(checked, plain, run, options);
        return value === FAILED ? { issues: issuesOf(run) } : { value: value as ValueOf<Type> };
      },
    },
  };
}
