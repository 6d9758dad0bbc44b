// Issues in class-validator's form, which is what the `exceptionFactory` of a `ValidationPipe` takes.
import type { ValidationError } from '@nestjs/common';
import { getOrAdd } from '../../language/maps.js';
import { shorten } from '../../registry/field-error.js';
import type { DecodeIssue } from '../../serialize.js';

/** The client chooses the keys of a path. */
const LONGEST_KEY = 200;

/** Gathers errors by their paths, with one error for each property. */
export class ErrorTree {
  private readonly lists = new Map<ValidationError[], Map<string, ValidationError>>();

  constructor(readonly errors: ValidationError[] = []) {}

  /** `whole` is the property for an issue that concerns the whole input. */
  addIssues(above: readonly string[], issues: readonly DecodeIssue[], whole: string): this {
    for (const { path, message, code = 'custom' } of issues) {
      const keys = [...above, ...path.map((key) => shorten(String(key), LONGEST_KEY))];
      const error = this.errorAt(keys.length > 0 ? keys : [whole]);
      const constraints = (error.constraints ??= {});
      const name = code in constraints ? `${code}${Object.keys(constraints).length + 1}` : code;
      // NestJS puts the keys above it in front.
      constraints[name] = keys.length > 0 ? `${error.property}: ${message}` : message;
    }
    return this;
  }

  addErrors(path: readonly string[], errors: readonly ValidationError[]): void {
    for (const error of errors)
      (path.length > 0 ? (this.errorAt(path).children ??= []) : this.errors).push(error);
  }

  private errorAt(path: readonly string[]): ValidationError {
    let error: ValidationError = { property: '', children: this.errors };
    for (const property of path) {
      const list = (error.children ??= []);
      const known = getOrAdd(this.lists, list, () => new Map(list.map((each) => [each.property, each])));
      error = getOrAdd(known, property, () => {
        const added = { property, children: [] };
        list.push(added);
        return added;
      });
    }
    return error;
  }
}
