import {
  ValidationPipe,
  type ArgumentMetadata,
  type ValidationError,
  type ValidationPipeOptions,
} from '@nestjs/common';
import type { Class } from '../../language/classes.js';
import { getOrAdd } from '../../language/maps.js';
import { isObject } from '../../language/objects.js';
import { once } from '../../language/once.js';
import { badDeclaration, badTarget, className } from '../../registry/field-error.js';
import type { FieldRef } from '../../registry/field-ref.js';
import { checkType, type TypeSource } from '../../registry/field-type.js';
import { layoutOf } from '../../registry/layout.js';
import { checkCallOptions } from '../../registry/option-rules.js';
import type { SerializeOptions } from '../../serialize.js';
import { schemaSources, SERIALIZE_RULES, type Reading } from '../../serialize/for-adapters.js';
import { findOrigin, hasOrigins, keepKeysOf, watchOrigins } from '../class-transformer/origins.js';
import { PropertyTrial, type Transformer } from '../class-transformer/trials.js';
import {
  checkBuildable,
  findHeld,
  plainWithHeld,
  replaceHeld,
  type HeldInstance,
} from './class-validator-holders.js';
import type { ValidationSetup } from './class-validator-mixtures.js';
import type { Validator } from './class-validator-package.js';
import { RuleRunner } from './class-validator-run.js';
import { checkUnconverted, noteConverted } from './converted-text.js';
import { findParameterType, mayStayMissing, readInput, wasRead } from './fields-pipe.js';
import { withTextConverted } from './implicit-conversion.js';
import { isObjectClass, isOwnClass } from './own-classes.js';
import { Origins } from './read-origins.js';
import { ErrorTree } from './validation-errors.js';
import { isMovedInstance } from './validation-values.js';

/** For `FieldsValidationPipe`: the options of `ValidationPipe`, and those of `fromPlain` for the classes that have moved. */
export interface FieldsValidationPipeOptions extends ValidationPipeOptions, Omit<SerializeOptions, 'groups'> {
  /** The type to read, for a pipe on one parameter: `@Body(new FieldsValidationPipe({ as: [User] })) users: User[]`. */
  readonly as?: TypeSource | undefined;
}

/** What the pipe has once NestJS has loaded the two packages. */
interface Loaded {
  readonly setup: ValidationSetup;
  readonly runner: RuleRunner;
}

/** Ends a run of `ValidationPipe` that has met a moved class for the first time. */
class UnwatchedClass extends Error {}

/**
 * Takes the place of `ValidationPipe` while an app moves from class-validator. A class with declared fields is decoded,
 * and then its class-validator rules run. Any other parameter is treated as before.
 *
 * @example
 * app.useGlobalPipes(new FieldsValidationPipe({ whitelist: true, transform: true }));
 */
export class FieldsValidationPipe extends ValidationPipe {
  private readonly typeToRead: TypeSource | undefined;
  private readonly readingOptions: SerializeOptions;
  private readonly loadPackages: () => Promise<Loaded>;
  private readonly convertingFields = new WeakMap<FieldRef, boolean>();

  constructor(options: FieldsValidationPipeOptions = {}) {
    const isOurs = ([name]: [string, unknown]): boolean => name !== 'groups' && SERIALIZE_RULES.has(name);
    // ValidationPipe counts its options, and acts on that.
    const theirs: ValidationPipeOptions = Object.fromEntries(
      Object.entries(options).filter((each) => !isOurs(each)),
    );
    super(theirs);
    const { as, ...ours } = Object.fromEntries(Object.entries(options).filter(isOurs));
    const reading: SerializeOptions = {
      ...(theirs.whitelist && theirs.forbidNonWhitelisted && { unknown: 'reject' }),
      groups: [...(theirs.groups ?? []), ...(theirs.transformOptions?.groups ?? [])],
      ...ours,
    };
    checkCallOptions(SERIALIZE_RULES, reading);
    this.readingOptions = reading;
    this.typeToRead = 'as' in options ? checkType(as, 'The option as') : undefined;
    this.loadPackages = once(async () => {
      const validator = (await this.loadValidator(theirs.validatorPackage)) as unknown as Validator;
      const transformer = (await this.loadTransformer(theirs.transformerPackage)) as unknown as Transformer;
      if (!Reflect.has(validator, 'getMetadataStorage') || !Reflect.has(transformer, 'Type')) {
        throw badTarget(
          'FieldsValidationPipe cannot see the decorators of a class through its validatorPackage or transformerPackage. Give the whole packages, or leave the options out.',
        );
      }
      const setup = { validator, transformer, options: theirs, reading };
      return { setup, runner: new RuleRunner(setup) };
    });
  }

  /** Called by NestJS for each parameter. */
  override async transform(value: unknown, given: ArgumentMetadata): Promise<unknown> {
    const parameter = { ...given, metatype: this.expectedType ?? given.metatype };
    const { type: place, metatype } = parameter;
    const source = schemaSources.get(parameter.schema as object);
    const isCustom = place === 'custom' && this.validateCustomDecorators;
    const type =
      this.typeToRead ??
      source?.as ??
      findParameterType(isCustom ? { ...parameter, type: 'body' } : parameter);
    // What the server or a FieldsPipe has made is not decoded, and has rules all the same.
    const isFromServer = isCustom && isObject(value) && isMovedInstance(value);
    const isFromPipe = type === undefined && place !== 'custom' && wasRead(value);
    if (isFromServer || isFromPipe) return this.passRules(value);
    if (type !== undefined) return this.transformMoved(type, value, parameter, source);
    if (!metatype || !this.toValidate(parameter)) return super.transform(value, given);
    return isOwnClass(metatype) ? value : this.transformUnmoved(value, parameter);
  }

  protected override transformPrimitive(value: unknown, parameter: ArgumentMetadata): unknown {
    const converted: unknown = super.transformPrimitive(value, parameter);
    if (typeof value === 'string' && converted !== value) noteConverted(parameter);
    return converted;
  }

  private async transformMoved(
    type: TypeSource,
    value: unknown,
    parameter: ArgumentMetadata,
    options: SerializeOptions | undefined,
  ): Promise<unknown> {
    if (mayStayMissing(value, parameter)) return value;
    checkUnconverted(value, parameter);
    const { type: place, data: name } = parameter;
    // ValidationPipe takes a missing object for an empty one.
    const isMissing = (value === undefined || value === null) && isObjectClass(type);
    const read = this.decode(type, isMissing ? {} : value, place, await this.loadPackages(), options);
    if (read.issues) {
      const key = place !== 'custom' && name ? [name] : [];
      throw await this.exceptionFactory(
        new ErrorTree().addIssues(isObjectClass(type) ? [] : key, read.issues, key[0] ?? place).errors,
      );
    }
    await this.passRules(read.value);
    return isMissing && !this.isTransformEnabled ? value : read.value;
  }

  private async passRules(value: unknown): Promise<unknown> {
    const { runner } = await this.loadPackages();
    const errors = await runner.errorsOfDecoded(value, Origins.find(value)?.options, this.validatorOptions);
    if (errors.length > 0) throw await this.exceptionFactory(errors);
    return value;
  }

  /** Leaves the work to `ValidationPipe`, and steps in where that validates, if the entity holds a moved class. */
  private async transformUnmoved(value: unknown, parameter: ArgumentMetadata): Promise<unknown> {
    const restoreKeys = keepKeysOf(value);
    const decoded = new Map<HeldInstance, unknown>();
    let holder: object | undefined;
    const validate = async (entity: object, options: ValidationPipeOptions): Promise<ValidationError[]> => {
      const { held, unmoved } = findHeld(entity);
      if (held.length === 0) return this.validate(entity, options);
      // Asked before any waiting, during which another request may begin to watch.
      const unwatched = held
        .map(({ instance }) => layoutOf(instance).owner)
        .filter((owner) => !hasOrigins(owner));
      const loaded = await this.loadPackages();
      for (const owner of unwatched) watchOrigins(owner, loaded.setup.transformer);
      if (unwatched.length > 0) throw new UnwatchedClass();
      holder = entity;
      const errors = this.decodeHeld(held, decoded, parameter.type, loaded);
      if (errors.length > 0) return errors;
      replaceHeld(decoded);
      return loaded.runner.errorsOfHolder(entity, unmoved, options);
    };
    try {
      // Requests overlap, so each has a pipe of its own to carry its `validate`.
      const result: unknown = await super.transform.call(
        Object.create(this, { validate: { value: validate } }),
        value,
        parameter,
      );
      return holder && !this.isTransformEnabled ? plainWithHeld(result, holder, decoded) : result;
    } catch (error) {
      if (error instanceof TypeError)
        checkBuildable(parameter.metatype as Class, (await this.loadPackages()).setup);
      if (!(error instanceof UnwatchedClass)) throw error;
      restoreKeys();
      return this.transformUnmoved(value, parameter);
    }
  }

  /** Fills `decoded`, and gives the errors. */
  private decodeHeld(
    held: readonly HeldInstance[],
    decoded: Map<HeldInstance, unknown>,
    place: string,
    loaded: Loaded,
  ): ValidationError[] {
    const tree = new ErrorTree();
    for (const each of held) {
      const { owner } = layoutOf(each.instance);
      if (this.transformOptions && Reflect.get(this.transformOptions, 'ignoreDecorators')) {
        throw badDeclaration(
          `${each.label} holds ${className(owner)}, which cannot be decoded there under ignoreDecorators. Move this class too, or leave the option out.`,
        );
      }
      const origin = findOrigin(each.instance);
      // An initial value is no input, also when an earlier pipe has handed it on.
      if (!origin || (isMovedInstance(origin) && !wasRead(origin))) continue;
      const read = this.decode(owner, origin, place, loaded);
      if (read.issues) tree.addIssues(each.path, read.issues, place);
      else decoded.set(each, read.value);
    }
    return tree.errors;
  }

  private decode(
    type: TypeSource,
    input: unknown,
    place: string,
    { runner, setup }: Loaded,
    own?: SerializeOptions,
  ): Reading {
    runner.check(type, own);
    const options = { ...this.readingOptions, ...own };
    const read = readInput(type, input, place, options);
    if (!read.issues || options.coerce !== undefined) return read;
    const converts = (field: FieldRef | undefined): boolean =>
      Boolean(this.transformOptions?.enableImplicitConversion) ||
      (field !== undefined &&
        getOrAdd(this.convertingFields, field, () =>
          new PropertyTrial(setup.transformer, field.declaringClass, field.name).convertsText(),
        ));
    return read.issues.some(({ field }) => converts(field))
      ? readInput(type, input, place, options, (sent) => withTextConverted(type, sent, options, converts))
      : read;
  }
}
