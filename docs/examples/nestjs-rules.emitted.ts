// class-validator's rules behind FieldsPipe. Copy this file, and use it in place of ValidationPipe, with the same options:
//
//   app.useGlobalPipes(new FieldsPipe(), new RulesPipe());
import {
  ValidationPipe,
  type ArgumentMetadata,
  type ValidationError,
  type ValidationPipeOptions,
} from '@nestjs/common';
import { describeType, getFields } from 'declared-fields';

/** Validates the very instance that the handler gets. Any other parameter is left to `ValidationPipe`. */
export class RulesPipe extends ValidationPipe {
  // NestJS 12 loads class-validator late, and its own `validate` works only after its own `transform` has waited for that.
  private readonly validator;

  constructor(options?: ValidationPipeOptions) {
    super(options);
    this.validator = this.loadValidator(options?.validatorPackage);
  }

  override async transform(value: unknown, metadata: ArgumentMetadata) {
    if (!isFromFieldsPipe(value, metadata)) return super.transform(value, metadata);
    if (metadata.type === 'custom' && !this.validateCustomDecorators) return value;
    const errors = await (Array.isArray(value) ? this.errorsIn(value) : this.errorsOf(value));
    if (errors.length > 0) throw await this.exceptionFactory(errors);
    return value;
  }

  private async errorsOf(value: unknown): Promise<ValidationError[]> {
    // Unknown keys are gone already, and a whitelist would delete the fields that have no rule.
    const options = { ...this.validatorOptions, whitelist: false, forbidUnknownValues: false };
    return hasFields(value) ? (await this.validator).validate(value, options) : [];
  }

  private async errorsIn(list: unknown[]): Promise<ValidationError[]> {
    const all = await Promise.all(list.map((each) => this.errorsOf(each)));
    return all.flatMap((children, index) =>
      children.length > 0 ? [{ property: String(index), children }] : [],
    );
  }
}

function isFromFieldsPipe(value: unknown, { metatype }: ArgumentMetadata): boolean {
  if ([value].flat().some(hasFields)) return true;
  if (!metatype || !(value === undefined || value instanceof metatype)) return false;
  return getFields(metatype).length > 0 || ['enum', 'codec', 'oneOf'].includes(describeType(metatype).kind);
}

function hasFields(value: unknown): value is object {
  return value instanceof Object && getFields(value).length > 0;
}
