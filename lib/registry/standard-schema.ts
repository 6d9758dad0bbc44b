import { isObject } from '../language/objects.js';

/** What the library needs of a Standard Schema, version 1: a type of Zod, Valibot, ArkType and others. */
export interface StandardSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
  };
}

/** Whether a class is one shows only once its fields are known. An ArkType schema is a function too, but has no prototype of its own. */
export function isStandardSchema(value: unknown): value is StandardSchema {
  return (
    (isObject(value) || (typeof value === 'function' && !Object.hasOwn(value, 'prototype'))) &&
    '~standard' in value
  );
}
