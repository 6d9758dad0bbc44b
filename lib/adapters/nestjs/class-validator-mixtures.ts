// Refuses a class that has moved halfway, where decoding it would lose a value or a rule that ValidationPipe had.
import type { ValidationPipeOptions } from '@nestjs/common';
import { isOrExtends, type Class, type Constructor } from '../../language/classes.js';
import { parentOf } from '../../language/objects.js';
import { findInstanceField } from '../../reflect/lookup.js';
import { settingsOf } from '../../registry/class-settings.js';
import type { DeclaredField } from '../../registry/declared-field.js';
import { sourcesOf } from '../../registry/derived-sources.js';
import { badDeclaration, className } from '../../registry/field-error.js';
import { layoutOf, type Layout } from '../../registry/layout.js';
import { wireFieldsOf, type SerializeOptions } from '../../serialize.js';
import { transformable } from '../../serialize/for-adapters.js';
import { kindOf } from '../../types/value-kind.js';
import { ignoredDecorator, probeDecoratedKeys, refusingDecorators } from '../class-transformer-decorators.js';
import { PropertyTrial, type Transformer } from '../class-transformer/trials.js';
import {
  RULES_FOR_PLAIN,
  validatorRulesOf,
  type Validator,
  type ValidatorRule,
} from './class-validator-package.js';
import { classesBuiltFor, innermostOf, isOutsideGroups } from './validation-values.js';

/** The packages and the options of one pipe. */
export interface ValidationSetup {
  readonly validator: Validator;
  readonly transformer: Transformer;
  readonly options: ValidationPipeOptions;
  readonly reading: SerializeOptions;
}

/** Throws `BAD_DECLARATION` with the next step. It does not look at the classes in the fields. */
export function checkMoved(layout: Layout, setup: ValidationSetup): void {
  const sources = sourcesAbove(layout);
  const rules = validatorRulesOf(setup.validator, layout.owner);
  for (const each of [...sources, layout]) checkUndeclared(each, setup);
  for (const { field, holders, isRead, isRequired } of wireFieldsOf(layout.owner, setup.reading)) {
    if (holders || !isRead || typeof field.key !== 'string' || field.isPrivate) continue;
    const declared = findInstanceField(layout, field.key) as DeclaredField;
    const own = rules.filter(({ propertyName }) => propertyName === field.key);
    const property = {
      layout,
      field: declared,
      label: `${className(layout.owner)}.${field.name}`,
      rules: own,
    };
    const origins = sources.filter((source) => findInstanceField(source, field.key));
    for (const holder of [layout, ...origins]) checkDecorators(declared, holder, setup);
    for (const origin of origins) checkDerived(property, origin, setup);
    checkNested(property, setup);
    checkRulesFit(property);
    checkGroups(property, setup);
    if (isRequired && field.options.required === undefined) checkRequired(property, setup);
  }
}

/** Refuses a field that its groups keep out, where class-validator's groups would have let its value in. */
export function checkLeftOut({ owner }: Layout, { validator, options, reading }: ValidationSetup): void {
  const namesGroups = options.strictGroups || (options.groups ?? options.transformOptions?.groups);
  const applying = options.groups?.length ? validatorRulesOf(validator, owner, options) : [];
  for (const field of layoutOf(owner).instanceFields) {
    if (field.options.decode === false || field.options.transient || !isOutsideGroups(field, reading))
      continue;
    const label = `${className(owner)}.${field.name}`;
    if (!namesGroups) {
      throw badDeclaration(
        `${label} has groups and this pipe names none, so it would lose a value that class-validator lets in. Take the groups off its @Field, or give the pipe groups: [] to leave such fields out.`,
      );
    }
    if (!applying.some(({ propertyName }) => propertyName === field.key)) continue;
    throw badDeclaration(
      `${label} has a class-validator rule in this pipe's groups, but its @Field is in none of them and would lose the value. Give the @Field and its rules the same groups.`,
    );
  }
}

/** A field that is read, with class-validator's decorators on it. */
interface RuledField {
  readonly layout: Layout;
  readonly field: DeclaredField;
  readonly label: string;
  readonly rules: readonly ValidatorRule[];
}

/** The classes from which this one, or one above it, was derived. */
function sourcesAbove({ owner, parent }: Layout): Layout[] {
  const own = sourcesOf(owner).map(layoutOf);
  return [...own, ...[...own, ...(parent ? [parent] : [])].flatMap(sourcesAbove)];
}

function checkUndeclared(layout: Layout, { validator, transformer, options }: ValidationSetup): void {
  const { owner } = layout;
  const isLeftOut = (key: string): boolean => !findInstanceField(layout, key) && !isComputed(owner, key);
  const ruled = (each: Layout): string[] =>
    validatorRulesOf(validator, each.owner).map(({ propertyName }) => propertyName);
  const key = ruled(layout).find(isLeftOut);
  if (key !== undefined) {
    let home = layout;
    while (home.parent && ruled(home.parent).includes(key)) home = home.parent;
    const name = className(home.owner);
    const step =
      home.declaredFields.length > 0
        ? 'Give it a @Field.'
        : `Move ${name} too: give each of its properties a @Field.`;
    throw badDeclaration(
      `${name}.${key} has a class-validator rule and no @Field, so decoding ${className(owner)} would lose its value. ${step}`,
    );
  }
  // A whitelist has always dropped the properties without a rule.
  if (options.whitelist || isBridged(layout)) return;
  const lost = [...ownKeysOfNew(layout), ...probeDecoratedKeys(owner, transformer)]
    .filter((each) => typeof each === 'string')
    .find(
      (each) =>
        isLeftOut(each) &&
        !isFile(owner, each) &&
        new PropertyTrial(transformer, owner, each).isFilled(options.transformOptions),
    );
  if (lost === undefined) return;
  throw badDeclaration(
    `${className(owner)}.${lost} has no @Field, so it would lose the value that ValidationPipe lets in without whitelist. Give it a @Field, with decode: false if no client may set it.`,
  );
}

/** A method or a getter takes no input, and its rules run all the same. */
function isComputed(owner: Class, key: string): boolean {
  for (let above = owner.prototype as object | null; above; above = parentOf(above)) {
    const descriptor = Object.getOwnPropertyDescriptor(above, key);
    if (descriptor) return descriptor.set === undefined && (descriptor.get ?? descriptor.value) !== undefined;
  }
  return false;
}

/** Whether `@ApiProperty` says that it stands for an upload, which an interceptor takes and no body holds. */
function isFile(owner: Class, key: string): boolean {
  const noted = Reflect.getMetadata('swagger/apiModelProperties', owner.prototype as object, key) as
    { format?: unknown; items?: { format?: unknown } } | undefined;
  return noted?.format === 'binary' || noted?.items?.format === 'binary';
}

function ownKeysOfNew(layout: Layout): string[] {
  try {
    return settingsOf(layout).constructed ? [] : Object.keys(new (layout.owner as Constructor)());
  } catch {
    // Decoding reports a constructor that throws.
    return [];
  }
}

/** The bridge has put decorators of its own on such a class. */
function isBridged({ owner, parent }: Layout): boolean {
  return transformable.has(owner.prototype as object) || (parent !== undefined && isBridged(parent));
}

function checkDecorators(field: DeclaredField, holder: Layout, { transformer }: ValidationSetup): void {
  refusingDecorators('decode')(field, holder);
  const trial = new PropertyTrial(transformer, holder.owner, field.name);
  if (trial.isTransformed()) throw ignoredDecorator(field, holder, '@Transform');
  if (!isBridged(holder) && trial.isDiverted()) throw ignoredDecorator(field, holder, '@Exclude or @Expose');
}

function checkDerived(
  { label, field, rules }: RuledField,
  source: Layout,
  { validator }: ValidationSetup,
): void {
  const { CONDITIONAL_VALIDATION, NESTED_VALIDATION, WHITELIST } = validator.ValidationTypes;
  const refuses = ({ type, propertyName }: ValidatorRule): boolean =>
    propertyName === field.key && ![CONDITIONAL_VALIDATION, NESTED_VALIDATION, WHITELIST].includes(type);
  if (rules.some(refuses) || !validatorRulesOf(validator, source.owner).some(refuses)) return;
  const name = className(source.owner);
  throw badDeclaration(
    `${label} has lost the class-validator rules of ${name}.${field.name}, since a derived class copies none. Say them in that @Field, or keep them with the matching mapped type, as in PartialClass(${name}, { extends: PartialType(${name}) }).`,
  );
}

function checkNested({ layout, field, label }: RuledField, { transformer }: ValidationSetup): void {
  if (!field.type) return;
  const { kind } = innermostOf(field.type);
  if (kind !== 'class' && kind !== 'json') return;
  const { made, isDiscriminated } = new PropertyTrial(transformer, layout.owner, field.name).nesting();
  if (isDiscriminated) {
    throw badDeclaration(
      `${label} goes by its @Field, which would ignore the discriminator of its @Type. Give the field a oneOf, or the base class a tagKey and each subclass a tag.`,
    );
  }
  if (kindOf(made) !== 'instance') return;
  const { owner } = layoutOf(made);
  if (classesBuiltFor(field.type).some((built) => isOrExtends(built, owner))) return;
  throw badDeclaration(
    `${label} goes by its @Field, which would ignore the properties and rules of its @Type, ${className(owner)}. Move ${className(owner)} first, and name it in the @Field.`,
  );
}

function checkRulesFit({ field, label, rules }: RuledField): void {
  const kind = field.type && innermostOf(field.type).kind;
  const misfit = rules.find(({ name = '' }) => kind && RULES_FOR_PLAIN[kind]?.includes(name));
  if (!misfit) return;
  throw badDeclaration(
    `${label} has class-validator's rule ${misfit.name}, which would see the decoded ${kind} and refuse every one. Remove the rule, since the @Field checks the input.`,
  );
}

function checkGroups(
  { layout, field, label, rules }: RuledField,
  { validator, options }: ValidationSetup,
): void {
  if (!options.whitelist || rules.length === 0 || field.options.groups) return;
  const applying = validatorRulesOf(validator, layout.owner, options);
  if (applying.some(({ propertyName }) => propertyName === field.key)) return;
  throw badDeclaration(
    `${label} has no class-validator rule in this pipe's groups, so whitelist dropped it, but its @Field would let it in. Give the @Field the groups of its rules, or add @Allow({ always: true }).`,
  );
}

/** For a field that only its data class makes required. */
function checkRequired({ layout, label, rules }: RuledField, { validator, options }: ValidationSetup): void {
  if (rules.some(({ type }) => type === validator.ValidationTypes.CONDITIONAL_VALIDATION)) {
    throw badDeclaration(
      `${label} has @IsOptional or @ValidateIf, but a data class requires it. Give its @Field required: false.`,
    );
  }
  if (!options.skipMissingProperties && !options.skipUndefinedProperties) return;
  throw badDeclaration(
    `${label} is required by its data class, though this pipe skips missing properties. Take PartialClass(${className(layout.owner)}) on this route, or say required: false or true in the @Field.`,
  );
}
