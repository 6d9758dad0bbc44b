// Runs class-validator over a value that has decoded instances in it.
import type { ValidationError, ValidationPipeOptions } from '@nestjs/common';
import { checkMappedType } from '../../derive/nestjs-mapped-types.js';
import { isStored } from '../../instances/building.js';
import { isObject, isPlainObject } from '../../language/objects.js';
import { perLayout } from '../../registry/caches.js';
import type { TypeSource } from '../../registry/field-type.js';
import { layoutOf } from '../../registry/layout.js';
import type { SerializeOptions } from '../../serialize.js';
import { findHeld } from './class-validator-holders.js';
import { checkLeftOut, checkMoved, type ValidationSetup } from './class-validator-mixtures.js';
import { validatorRulesOf } from './class-validator-package.js';
import { concealIfHidden, forClient } from './class-validator-reports.js';
import { ErrorTree } from './validation-errors.js';
import { classesBuiltFor, entriesIn, isCollectionValue, isMovedInstance } from './validation-values.js';

/** The keys of two errors of class-validator, which say that it knows no rule for a property or for an object. */
const NOT_WHITELISTED = 'whitelistValidation';
const UNKNOWN_VALUE = 'unknownValue';

/** The rules that one pipe runs. */
export class RuleRunner {
  private readonly checkedTypes = new WeakSet();
  /** Those that were checked for a parameter with groups of its own, from `schemaOf`. */
  private readonly checkedWithOwnGroups = new WeakSet();

  /** Whether a class has rules, and the properties that class-validator goes into. */
  private readonly rulesOf = perLayout(({ owner }) => {
    const { validator } = this.setup;
    const rules = validatorRulesOf(validator, owner);
    const nested = rules.filter(({ type }) => type === validator.ValidationTypes.NESTED_VALIDATION);
    return { hasRules: rules.length > 0, nested: new Set(nested.map(({ propertyName }) => propertyName)) };
  });

  /** Checks a moved class, and gives the fields in which further instances are built. */
  private readonly holdingFieldsOf = perLayout((layout) => {
    checkMoved(layout, this.setup);
    return layout.instanceFields.filter(
      (field) =>
        field.options.decode !== false &&
        !field.options.transient &&
        isStored(layout, field) &&
        classesBuiltFor(field.type).length > 0,
    );
  });

  constructor(private readonly setup: ValidationSetup) {}

  /** Refuses a type in which any class has moved halfway, whatever the input holds. */
  check(type: TypeSource, own: SerializeOptions | undefined): void {
    const checked = own?.groups ? this.checkedWithOwnGroups : this.checkedTypes;
    if (checked.has(type)) return;
    const reached = new Set(classesBuiltFor(type));
    // Iteration also visits the classes that it adds.
    for (const owner of reached) {
      checkMappedType(owner);
      if (!own?.groups) checkLeftOut(layoutOf(owner), this.setup);
      for (const field of this.holdingFieldsOf(layoutOf(owner)))
        for (const inner of classesBuiltFor(field.type)) reached.add(inner);
    }
    checked.add(type);
  }

  /** The errors of a value that was decoded under `reading`, or else made by the server. */
  async errorsOfDecoded(
    value: unknown,
    reading: SerializeOptions | undefined,
    options: ValidationPipeOptions,
  ): Promise<ValidationError[]> {
    const errors = await this.addUnreached(new ErrorTree(), value, false, options);
    return reading ? forClient(errors, value, reading) : errors;
  }

  /** The errors of an instance that has not moved. `unmoved` has the objects in it that were not decoded. */
  async errorsOfHolder(
    holder: object,
    unmoved: ReadonlySet<unknown>,
    options: ValidationPipeOptions,
  ): Promise<ValidationError[]> {
    // A whitelist would delete the declared fields that have no rule, so it only reports, and the deleting is done here.
    const reporting = { ...withTargets(options), forbidNonWhitelisted: true };
    const dropped: ValidationError[] = [];
    const counts = (error: ValidationError): boolean => {
      const { target, constraints = {} } = error;
      if (!(NOT_WHITELISTED in constraints || UNKNOWN_VALUE in constraints)) return true;
      if (!unmoved.has(target)) return false;
      if (options.forbidNonWhitelisted || UNKNOWN_VALUE in constraints) return true;
      dropped.push({ ...error });
      return false;
    };
    let errors = this.sift(await this.setup.validator.validate(holder, reporting), options, counts);
    if (dropped.length > 0) {
      for (const { target, property } of dropped) Reflect.deleteProperty(target as object, property);
      // A condition such as @ValidateIf must not go by a key that is not allowed.
      errors = this.sift(await this.setup.validator.validate(holder, reporting), options, counts);
    }
    return forClient(
      await this.addUnreached(new ErrorTree(errors), holder, true, options),
      holder,
      this.setup.reading,
    );
  }

  /** Runs the rules of each decoded instance to which no `@ValidateNested` leads. */
  private async addUnreached(
    tree: ErrorTree,
    root: unknown,
    isRootValidated: boolean,
    options: ValidationPipeOptions,
  ): Promise<ValidationError[]> {
    const found: [string[], object][] = [];
    const seen = new Set<object>();
    const visit = (value: unknown, path: string[], isReached: boolean): void => {
      if (!isObject(value) || seen.has(value)) return;
      seen.add(value);
      if (isCollectionValue(value)) {
        for (const [key, each] of entriesIn(value)) visit(each, [...path, key], isReached);
        return;
      }
      const { hasRules, nested } = this.rulesOf(layoutOf(isPlainObject(value) ? Object : value));
      if (!isMovedInstance(value)) {
        for (const [key, each] of entriesIn(value)) visit(each, [...path, key], isReached && nested.has(key));
        return;
      }
      if (hasRules && !isReached) found.push([path, value]);
      for (const field of this.holdingFieldsOf(layoutOf(value)))
        visit(field.get(value), [...path, field.name], nested.has(field.name));
    };
    visit(root, [], isRootValidated);

    const own = { ...withTargets(options), whitelist: false, forbidUnknownValues: false };
    const results = await Promise.all(
      found.map(async ([path, instance]) => ({
        path,
        errors: await this.setup.validator.validate(instance, own),
      })),
    );
    for (const { path, errors } of results) tree.addErrors(path, this.sift(errors, options));
    return tree.errors;
  }

  /** The errors that count, without what an `exceptionFactory` should not send: whole objects, and hidden values. */
  private sift(
    errors: readonly ValidationError[],
    options: ValidationPipeOptions,
    counts: (error: ValidationError) => boolean = () => true,
  ): ValidationError[] {
    const { target = false, value = false } = options.validationError ?? {};
    return errors.filter(counts).filter((error) => {
      const isWhole = Boolean(error.children?.length) || findHeld([error.value]).held.length > 0;
      concealIfHidden(error, this.setup.validator);
      if (isWhole && !value) delete error.value;
      error.children &&= this.sift(error.children, options, counts);
      if (!target) delete error.target;
      return error.constraints !== undefined || Boolean(error.children?.length);
    });
  }
}

function withTargets(options: ValidationPipeOptions): ValidationPipeOptions {
  return { ...options, validationError: { ...options.validationError, target: true } };
}
